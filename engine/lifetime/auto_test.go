package lifetime

import (
	"math/rand/v2"
	"testing"

	"airfield/engine/solve"
)

func TestAutoMatchesExhaustiveSearch(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	for range 600 {
		p := smallProblem(rng, 1+rng.IntN(5))
		if r := solved(t, Auto, p, nil, exhaustive(p)); r.Status != solve.Optimal {
			t.Fatalf("%+v on %+v", r.Outcome, p)
		}
	}
}

// The thesis reaches 50 to 90% of the bound on these instances.
func TestAutoComesCloseToTheBoundOnTheThesisInstances(t *testing.T) {
	for _, neighbours := range []int{5, 10} {
		for nodes := 20; nodes <= 50; nodes += 10 {
			share := 0.0
			for seed := range uint64(10) {
				p := thesisProblem(t, nodes, neighbours, 10, seed)
				bound, _, _ := Fractional(p, nil)
				share += solved(t, Auto, p, solve.Checks(300), -1).Value / float64(int(bound)) / 10
			}
			if share < 0.93 {
				t.Errorf("%d nodes, %d neighbours: only %.3f of the bound", nodes, neighbours, share)
			}
		}
	}
}

func TestAutoHandlesMillionsOfRoundsWithFewTrees(t *testing.T) {
	for i, task := range tasks {
		for _, sends := range []float64{1e6, 1e9} {
			p := thesisProblem(t, 30, 10, sends, uint64(i))
			p.Task = task
			r := solved(t, Auto, p, solve.Checks(2000), -1)
			if r.Value < sends/10 || r.Bound-r.Value > 10+1e-8*r.Bound || len(r.Solution.Trees) > len(p.Arcs) {
				t.Errorf("%s: %+v with %d trees", task, r.Outcome, len(r.Solution.Trees))
			}
		}
	}
}
