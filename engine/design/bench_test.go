package design

import (
	"testing"

	"airfield/engine/solve"
)

// The benchmarks cycle through ten complete graphs on 30 nodes, strongly connected
// with k = 2.
func benchmark(b *testing.B, bound float64, run func(Problem) Result) {
	var problems []Problem
	for seed := range uint64(10) {
		problems = append(problems, field(seed, 30, Strong, 2, bound, bound))
	}
	for i := 0; b.Loop(); i++ {
		if r := run(problems[i%len(problems)]); r.Solution == nil {
			b.Fatalf("%s: %s", r.Status, r.Reason)
		}
	}
}

func BenchmarkFirstAnswer30(b *testing.B) {
	benchmark(b, 20000, func(p Problem) (first Result) {
		found := solve.Until(func() bool { return first.Solution != nil })
		_, _ = Solve(p, Options{Budget: found, Progress: func(r Result) { first = r }})
		return first
	})
}

func BenchmarkProof30(b *testing.B) {
	benchmark(b, 4000, func(p Problem) Result {
		r, _ := Solve(p, Options{})
		return r
	})
}

func BenchmarkRelax30(b *testing.B) {
	benchmark(b, 4000, func(p Problem) Result {
		r, _ := Relax(p, Relaxation{}, Options{})
		return r
	})
}
