package sinr

import (
	"slices"
	"testing"

	"airfield/engine/solve"
)

func TestILPAgreesWithExhaustiveSearch(t *testing.T) {
	for seed := range 600 {
		p := smallProblem(seed, 11)
		if r := soundSet(t, ILP, p, nil, slices.Max(feasibleSets(p))); r.Status != solve.Optimal {
			t.Fatalf("seed %d: status %s", seed, r.Status)
		}
	}
}
