package sinr

import (
	"slices"
	"testing"

	"airfield/engine/solve"
)

func TestMaxSetAgreesWithExhaustiveSearch(t *testing.T) {
	for seed := range 1000 {
		p := smallProblem(seed, 12)
		if r := soundSet(t, MaxSet, p, nil, slices.Max(feasibleSets(p))); r.Status != solve.Optimal {
			t.Fatalf("seed %d: status %s", seed, r.Status)
		}
	}
}
