package sinr

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"airfield/engine/solve"
)

var cliqueNumbers = []struct {
	graph string
	size  float64
}{{"johnson8-2-4", 4}, {"johnson8-4-4", 14}, {"hamming6-4", 4}, {"MANN_a9", 16}, {"keller4", 11}, {"brock200_2", 12}, {"C125.9", 34}}

// dimacs reads a graph as the gain matrix of its complement (Lemma 2.18), whose
// feasible sets are the graph's cliques.
func dimacs(t testing.TB, graph string) Problem {
	folder := os.Getenv("AIRFIELD_DATA")
	if folder == "" {
		t.Skip("AIRFIELD_DATA is not set")
	}
	text, err := os.ReadFile(filepath.Join(folder, "dimacs", graph+".clq"))
	if err != nil {
		t.Fatal(err)
	}
	p := Problem{Beta: 2}
	for line := range strings.Lines(string(text)) {
		var format string
		var a, b int
		if _, err := fmt.Sscanf(line, "p %s %d", &format, &a); err == nil {
			for range a {
				p.Gain = append(p.Gain, slices.Repeat([]float64{1}, a))
			}
		} else if _, err := fmt.Sscanf(line, "e %d %d", &a, &b); err == nil {
			p.Gain[a-1][b-1], p.Gain[b-1][a-1] = 0, 0
		}
	}
	return p
}

func TestMaxSetFindsCliqueNumbers(t *testing.T) {
	for _, c := range cliqueNumbers {
		if r := soundSet(t, MaxSet, dimacs(t, c.graph), nil, c.size); r.Status != solve.Optimal {
			t.Errorf("%s: status %s", c.graph, r.Status)
		}
	}
}

func BenchmarkClique(b *testing.B) {
	for _, c := range cliqueNumbers {
		b.Run(c.graph, func(b *testing.B) { benchmarkSet(b, MaxSet, dimacs(b, c.graph)) })
	}
}
