package lifetime

import (
	"context"
	"fmt"
	"testing"
	"time"

	"airfield/engine/solve"
)

// BenchmarkThesisInstances gives Auto a second on each of ten seeds, and reports
// the mean share of the rounded-down LP bound and how many it proves optimal.
func BenchmarkThesisInstances(b *testing.B) {
	for _, neighbours := range []int{5, 10} {
		for nodes := 20; nodes <= 50; nodes += 10 {
			b.Run(fmt.Sprintf("%dx%d", nodes, neighbours), func(b *testing.B) {
				var share, proved float64
				for b.Loop() {
					share, proved = 0, 0
					for seed := range uint64(10) {
						p := thesisProblem(b, nodes, neighbours, 10, seed)
						bound, _, _ := Fractional(p, nil)
						r, _ := Auto(p, Options{Budget: solve.Within(context.Background(), time.Second)})
						if share += r.Value / float64(int(bound)) / 10; r.Status == solve.Optimal {
							proved++
						}
					}
				}
				b.ReportMetric(100*share, "%bound")
				b.ReportMetric(proved, "proved")
			})
		}
	}
}

// In this field of 50 nodes with 10 neighbours nearly every battery runs out,
// which is the hard case for the bound.
func hardField(b *testing.B, sends float64) Problem { return thesisProblem(b, 50, 10, sends, 0) }

func BenchmarkFirstAnswer50(b *testing.B) {
	p := hardField(b, 10)
	for b.Loop() {
		answered := false
		options := Options{Budget: solve.Until(func() bool { return answered }), Progress: func(Result) { answered = true }}
		if _, err := Auto(p, options); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkBound50(b *testing.B) {
	p := hardField(b, 10)
	for b.Loop() {
		if _, _, err := Fractional(p, nil); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkRelax50(b *testing.B) {
	for _, sends := range []float64{100, 1e6} {
		b.Run(fmt.Sprintf("sends=%.0f", sends), func(b *testing.B) {
			p := hardField(b, sends)
			for b.Loop() {
				if _, err := Relax(p, nil, Options{}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
