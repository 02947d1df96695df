package gather

import (
	"math"
	"testing"

	"airfield/engine/solve"
)

func TestRoundRandomlyIsRightOnAverage(t *testing.T) {
	const draws = 400
	p := triangulated(20, seeded(3))
	mean, relaxed := 0.0, 0
	for seed := range draws {
		r := mustSolve(t, func(p Problem, o Options) (Result, error) { return RoundRandomly(p, seeded(seed), nil, o) }, p)
		mean += (r.Value - r.Stats["relaxation"]) / draws
		if _, err := Check(p, r.Solution.Flows, 1); (err != nil) != (r.Status == solve.Relaxed) {
			t.Fatalf("seed %d: %s, but %v", seed, r.Status, err)
		}
		if r.Status == solve.Relaxed {
			relaxed++
		}
		if n := float64(len(p.Points)); r.Violation > 2*math.Log(n)/math.Log(math.Log(n)) {
			t.Fatalf("seed %d: overdrawn %v times", seed, r.Violation)
		}
	}
	if math.Abs(mean) > 0.15 || relaxed == 0 {
		t.Fatalf("off by %v on average, with %d relaxed", mean, relaxed)
	}
}
