package gather

import (
	"testing"

	"airfield/engine/solve"
)

func TestRoundAdditiveLosesLessThanOnePacketAnArc(t *testing.T) {
	for seed := range 100 {
		p := variedProblem(6+seed/3, seed)
		p.Whole = true
		var fractional *Solution
		r, err := RoundAdditive(p, func(s Step) {
			if s.Kind == Relaxed {
				fractional = s.Flow()
			}
		}, Options{})
		if err != nil || r.Status == solve.Relaxed {
			t.Fatal(seed, err, r.Outcome)
		}
		if _, err := Check(p, r.Solution.Flows, 1); err != nil {
			t.Fatal(seed, err)
		}
		if fractional != nil && r.Value <= r.Stats["relaxation"]-float64(len(fractional.Flows)) {
			t.Fatalf("seed %d: %+v on %d arcs", seed, r.Outcome, len(fractional.Flows))
		}
	}
}
