package channel

import (
	"math/rand/v2"
	"testing"

	"airfield/engine/solve"
)

func solveFully(t *testing.T, p Problem, optimum float64) Result {
	t.Helper()
	r, err := Solve(p, Options{Progress: func(r Result) { judge(t, p, r, optimum) }})
	if err != nil || r.Status != solve.Optimal {
		t.Fatalf("status %s, error %v in %+v", r.Status, err, p)
	}
	judge(t, p, r, optimum)
	return r
}

func TestSolveAgainstExhaustiveSearch(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 3000 {
		p := small(rng)
		solveFully(t, p, exhaustive(p))
	}
}

func TestSolveFieldsAndStopAnywhere(t *testing.T) {
	branched := 0
	for seed := range uint64(120) {
		p := field(seed, 4, 8, 70, seed%2 == 0)
		optimum := exhaustive(p)
		if solveFully(t, p, optimum).Stats["nodes"] > 1 {
			branched++
		}
		for checks := 0; checks < 100; checks += 1 + checks/2 {
			r, _ := Solve(p, Options{Budget: solve.Checks(checks)})
			if judge(t, p, r, optimum); r.Solution == nil {
				t.Fatalf("seed %d: no solution after %d checks", seed, checks)
			}
			r, _, _ = Round(p, rand.New(rand.NewPCG(seed, 0)), Options{Budget: solve.Checks(checks)})
			judge(t, p, r, optimum)
			r, _, _ = RoundWeak(p, rand.New(rand.NewPCG(seed, 0)), Options{Budget: solve.Checks(checks)})
			judge(t, p, r, optimum)
		}
	}
	if branched < 10 {
		t.Errorf("only %d problems needed branching", branched)
	}
}
