package gather

import (
	"testing"

	"airfield/engine/solve"
)

// mustMatchFractional holds a method to the fractional optimum.
func mustMatchFractional(t *testing.T, m method, p Problem) {
	t.Helper()
	p.Whole = false
	if want, err := Solve(p, Options{}); err == nil {
		if got := mustSolve(t, m, p); got.Status != solve.Optimal || !near(got.Value, want.Value) {
			t.Fatalf("got %+v, want %v\n%+v", got.Outcome, want.Value, p)
		}
	}
}

func TestSolveTreeMatchesExhaustiveSearch(t *testing.T) {
	for seed := range 400 {
		rng := seeded(seed)
		n := 4 + rng.IntN(6)
		var edges [][2]int
		for v := 1; v < n; v++ {
			edges = append(edges, [2]int{rng.IntN(v), v})
		}
		p := onEdges(rng, n, edges)
		p.Sources = []int{n - 1, n - 2, 0}[:1+seed%3]
		mustMatchExhaustive(t, SolveTree, p)
		mustMatchFractional(t, SolveTree, p)
	}
}

func TestSolveTreeRefusesACycle(t *testing.T) {
	p := Problem{Batteries: []float64{1, 1, 1}, Sources: []int{0}, Sink: 1, Arcs: []Arc{{0, 1, 1}, {0, 2, 1}, {2, 1, 1}}}
	if _, err := SolveTree(p, Options{}); !isRefusal(err) {
		t.Fatal(err)
	}
}
