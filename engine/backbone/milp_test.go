package backbone

import (
	"errors"
	"testing"

	"airfield/engine/solve"
)

func TestMILPMatchesExhaustiveSearch(t *testing.T) {
	for seed := range uint64(200) {
		for _, p := range []Problem{smallProblem(seed), smallFairProblem(seed)} {
			optimum := exhaustive(p)
			r := must(MILP(p, watching(t, p, optimum, nil)))
			if requireSound(t, p, r, optimum); r.Status != solve.Optimal {
				t.Fatalf("seed %d: %+v", seed, r.Outcome)
			}
			requireSound(t, p, must(MILP(p, Options{Budget: solve.Checks(int(seed % 9))})), optimum)
		}
	}
}

func TestMILPRefusesLargeFields(t *testing.T) {
	if _, err := MILP(uniformProblem(1, 500, 50), Options{}); !errors.Is(err, ErrTooLarge) {
		t.Error(err)
	}
}
