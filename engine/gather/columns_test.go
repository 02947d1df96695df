package gather

import (
	"errors"
	"testing"

	"airfield/engine/solve"
)

func TestColumnsReachTheFractionalOptimum(t *testing.T) {
	for seed := range 40 {
		p := variedProblem(8+seed/2, seed)
		want := mustSolve(t, Solve, p)
		for _, pricing := range []Pricing{Basic, Alternating, Combined} {
			r := mustSolve(t, columnMethod(pricing), p)
			if err := unsound(p, r, want.Value); err != nil || r.Value < 0.999*want.Value || pricing != Combined && r.Status != solve.Optimal {
				t.Fatalf("seed %d, pricing %d: %v: got %+v, want %v", seed, pricing, err, r.Outcome, want.Value)
			}
			if pricing == Alternating && !near(r.Stats["energy"], want.Stats["energy"]) {
				t.Fatalf("seed %d: CG_A spends %v, and auto %v", seed, r.Stats["energy"], want.Stats["energy"])
			}
		}
	}
}

func TestIntegerHeuristicIsSoundAndTraced(t *testing.T) {
	for seed := range 300 {
		p := smallProblem(seeded(seed))
		optimum, _ := exhaustive(p)
		var last Step
		columns := 0
		r, err := GenerateColumns(p, Pricing(seed%3), func(s Step) {
			if last = s; s.Kind == FlowColumn || s.Kind == EnergyColumn {
				columns++
			}
		}, Options{})
		if errors.Is(err, ErrFreePath) {
			continue
		}
		if err = errors.Join(err, unsound(p, r, optimum)); err != nil || optimum > 0 && r.Value == 0 {
			t.Fatalf("seed %d: %v: %+v", seed, err, r.Outcome)
		}
		if last.Value != r.Value || columns != int(r.Stats["columns"]) {
			t.Fatalf("seed %d: the trace has %d columns and ends at %v, but the result is %+v", seed, columns, last.Value, r.Outcome)
		}
	}
}
