package backbone

import (
	"errors"
	"testing"

	"airfield/engine/solve"
)

func TestNearestIsValidButOftenLoses(t *testing.T) {
	losses := 0
	for seed := range uint64(150) {
		for _, p := range []Problem{smallProblem(seed), smallFairProblem(seed)} {
			r, optimum := must(Nearest(p, Options{})), exhaustive(p)
			if requireSound(t, p, r, optimum); !near(r.Value, optimum) {
				losses++
			}
		}
	}
	if losses < 50 {
		t.Errorf("the baseline lost only %d times in 300", losses)
	}
}

func TestSearchIsExact(t *testing.T) {
	for seed := range uint64(120) {
		p := smallFairProblem(seed)
		p.K = min(p.K, 3)
		optimum := exhaustive(p)
		r := must(Search(p, watching(t, p, optimum, nil)))
		if requireSound(t, p, r, optimum); r.Status != solve.Optimal {
			t.Fatalf("seed %d: %+v", seed, r.Outcome)
		}
		requireSound(t, p, must(Search(p, Options{Budget: solve.Checks(2)})), optimum)
	}
}

func TestSearchRefusesLargeFields(t *testing.T) {
	for _, n := range []int{40, 500} {
		p := uniformProblem(1, n, 8)
		p.Objective = Fair
		if _, err := Search(p, Options{}); !errors.Is(err, ErrTooLarge) {
			t.Errorf("%d nodes: %v", n, err)
		}
	}
}
