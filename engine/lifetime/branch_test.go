package lifetime

import (
	"math"
	"math/rand/v2"
	"testing"
)

// Local search finds most optima first and would hide a prover that cuts them
// off, so here the prover works alone.
func TestProverDecidesBothSidesOfTheOptimum(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 4))
	for trial := range 900 {
		p, optimum := smallProblem(rng, 1+rng.IntN(5)), 0
		if trial%6 > 0 {
			optimum = exhaustive(p)
		} else {
			task, single := p.Task, p.Single
			p = thesisProblem(t, 7+rng.IntN(4), 5, 8, uint64(trial))
			p.Task, p.Single = task, single
			optimum = int(solved(t, Auto, p, nil, -1).Value)
		}
		for target, want := range map[int]verdict{optimum: reached, optimum + 1: impossible} {
			r, _ := start(p, Options{})
			if r.bottleneck(); target == 0 || target > r.bound {
				continue
			}
			prices := r.newRelaxation(func(*cast) float64 { return 1 }).solve().prices
			r.solution = &Solution{}
			if got := r.newProver(target, prices).advance(math.MaxInt); got != want {
				t.Fatalf("trial %d: verdict %d on %d rounds, of which %d are possible\n%+v", trial, got, target, optimum, p)
			}
			if err := Check(p, *r.solution); err != nil {
				t.Fatal(err)
			}
		}
	}
}
