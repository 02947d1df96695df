package lifetime

import (
	"math/rand/v2"
	"testing"

	"airfield/engine/solve"
)

func TestBottleneckIsExact(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for trial := range 300 {
		p := smallProblem(rng, 1+rng.IntN(20))
		p.Single, p.Task = true, []Task{Unicast, Convergecast}[trial%2]
		if r := solved(t, Bottleneck, p, nil, exhaustive(p)); r.Status != solve.Optimal {
			t.Fatalf("%+v on %+v", r.Outcome, p)
		}
	}
}

func TestBottleneckCountsTies(t *testing.T) {
	for battery, want := range map[float64]float64{0.3: 3, 0.2999: 2, 1e7: 1e8} {
		p := Problem{Batteries: []float64{battery, 0}, Arcs: []Arc{{0, 1, 0.1}}, Task: Unicast, Single: true, Sink: 1}
		if r := solved(t, Bottleneck, p, nil, -1); r.Value != want || r.Status != solve.Optimal {
			t.Errorf("a battery of %v: %+v, want %v", battery, r.Outcome, want)
		}
	}
}
