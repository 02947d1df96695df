package arborescence

import (
	"math"
	"math/rand/v2"
	"testing"
)

func spans(arcs []Arc, parent []int, root int) bool {
	for v := range parent {
		for steps := 0; v != root; steps++ {
			if steps == len(parent) || arcs[parent[v]].To != v {
				return false
			}
			v = arcs[parent[v]].From
		}
	}
	return true
}

// eachTree tries every choice of entering arcs for the nodes from v on.
func eachTree(arcs []Arc, parent []int, root, v int, visit func()) {
	switch v {
	case len(parent):
		if spans(arcs, parent, root) {
			visit()
		}
	case root:
		eachTree(arcs, parent, root, v+1, visit)
	default:
		for i, a := range arcs {
			if a.To == v {
				parent[v] = i
				eachTree(arcs, parent, root, v+1, visit)
			}
		}
	}
}

func TestAgainstExhaustiveSearch(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for trial := range 2000 {
		n := 1 + rng.IntN(7)
		arcs := make([]Arc, rng.IntN(4*n+2))
		for i := range arcs {
			arcs[i] = Arc{rng.IntN(n), rng.IntN(n)}
		}
		s := New(n, arcs)
		for range 2 {
			root := rng.IntN(n)
			cost, reduced := make([]float64, len(arcs)), make([]float64, len(arcs))
			for i := range cost {
				if cost[i] = float64(rng.IntN(12) - 2); cost[i] == 9 {
					cost[i] = math.Inf(1)
				}
			}
			parent, total, ok := s.Solve(root, cost)
			if ok {
				s.ReducedCosts(cost, reduced)
			}
			best, tree := math.Inf(1), make([]int, n)
			eachTree(arcs, tree, root, 0, func() {
				sum, extra := 0.0, 0.0
				for v, a := range tree {
					if v != root {
						sum, extra = sum+cost[a], extra+reduced[a]
					}
				}
				best = min(best, sum)
				if ok && sum < total+extra {
					t.Fatalf("trial %d: a tree costs %v, below %v + %v", trial, sum, total, extra)
				}
			})
			if ok != (best < math.Inf(1)) || ok && (total != best || !spans(arcs, parent, root)) {
				t.Fatalf("trial %d: got %v, %v, %v; the least cost is %v", trial, parent, total, ok, best)
			}
		}
	}
}

func BenchmarkSolve50Nodes500Arcs(b *testing.B) {
	rng := rand.New(rand.NewPCG(1, 1))
	arcs, cost := make([]Arc, 500), make([]float64, 500)
	for i := range arcs {
		arcs[i], cost[i] = Arc{i / 10, (i/10 + 45 + i%10) % 50}, rng.Float64()
	}
	s := New(50, arcs)
	for b.Loop() {
		s.Solve(0, cost)
	}
}
