package backbone

import (
	"testing"

	"airfield/engine/solve"
)

func TestSolveMatchesExhaustiveSearch(t *testing.T) {
	for seed := range uint64(600) {
		for _, p := range []Problem{smallProblem(seed), smallFairProblem(seed)} {
			optimum := exhaustive(p)
			r := must(Solve(p, watching(t, p, optimum, nil)))
			if requireSound(t, p, r, optimum); r.Status != solve.Optimal {
				t.Fatalf("seed %d: %+v", seed, r.Outcome)
			}
			requireSound(t, p, must(Quick(p, Options{Budget: solve.Checks(3)})), optimum)
		}
	}
}
