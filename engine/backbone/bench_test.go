package backbone

import (
	"fmt"
	"testing"
)

// benchmark times a method on ten fields in turn.
func benchmark(b *testing.B, method string, objective Objective, nodes, k int) {
	b.Run(fmt.Sprintf("nodes=%d/k=%d", nodes, k), func(b *testing.B) {
		var problems []Problem
		for seed := range uint64(10) {
			p := uniformProblem(seed, nodes, k)
			p.Objective = objective
			problems = append(problems, p)
		}
		for i := 0; b.Loop(); i++ {
			must(methods[method](problems[i%len(problems)], Options{}))
		}
	})
}

func BenchmarkFirstAnswer(b *testing.B) {
	benchmark(b, "quick", Served, 100, 14)
	benchmark(b, "quick", Served, 1000, 100)
}

func BenchmarkGreedy(b *testing.B) {
	benchmark(b, "greedy", Served, 100, 14)
	benchmark(b, "greedy", Served, 1000, 100)
}

func BenchmarkProof(b *testing.B) {
	benchmark(b, "solve", Served, 50, 8)
	benchmark(b, "solve", Served, 100, 14)
}

func BenchmarkFairProof(b *testing.B) {
	benchmark(b, "solve", Fair, 15, 5)
	benchmark(b, "solve", Fair, 50, 8)
}
