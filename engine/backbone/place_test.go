package backbone

import (
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/solve"
)

func TestAssignMatchesExhaustiveSearch(t *testing.T) {
	for seed := range uint64(250) {
		random := rand.New(rand.NewPCG(seed, 3))
		for _, p := range []Problem{smallProblem(seed), smallFairProblem(seed)} {
			places := make([]r2.Vec, p.K)
			for i := range places {
				places[i] = r2.Vec{X: 120*random.Float64() - 10, Y: 70 * random.Float64()}
			}
			best := exhaustive(p, places...)
			r := must(Assign(p, places, watching(t, p, best, nil)))
			requireSound(t, p, r, best)
			if r.Status != solve.Evaluated || r.HasBound {
				t.Fatalf("seed %d: %+v", seed, r.Outcome)
			}
			for i, b := range r.Solution.Backbones {
				if b.At != places[i] {
					t.Fatalf("seed %d: backbone %d moved", seed, i)
				}
			}
			requireSound(t, p, must(Assign(p, places, Options{Budget: solve.Checks(int(seed % 5))})), best)
		}
	}
}
