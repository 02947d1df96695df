package design

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"airfield/engine/solve"
)

// keepsPromise runs Relax and checks its guarantee.
func keepsPromise(t *testing.T, p Problem, tradeoff Tradeoff, optimum float64) Result {
	t.Helper()
	r, err := Relax(p, Relaxation{Tradeoff: tradeoff}, Options{})
	if err != nil || r.Status == solve.Unknown || r.Stats["forcedArcs"] > 0 {
		t.Fatalf("%+v, error %v in %+v", r.Outcome, err, p)
	}
	if r.Status == solve.Optimal && math.IsNaN(optimum) {
		optimum = r.Value
	}
	judge(t, p, r, optimum)
	if r.Solution == nil {
		return r
	}
	g := tradeoff.Guarantee(p)
	if r.Value > g.Cost*r.Bound*(1+1e-7) {
		t.Fatalf("cost %g is over %g times the bound %g in %+v", r.Value, g.Cost, r.Bound, p)
	}
	outOnly, inOnly := p, p
	outOnly.MaxIn, inOnly.MaxOut = nil, nil
	_, out, _ := Check(outOnly, *r.Solution)
	_, in, _ := Check(inOnly, *r.Solution)
	if out > max(g.Out, 1)*(1+1e-7) || in > max(g.In, 1)*(1+1e-7) {
		t.Fatalf("violations %g and %g break %+v in %+v", out, in, g, p)
	}
	return r
}

func TestRelaxAgainstExhaustiveSearch(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 1))
	for trial := range 300 {
		p := small(rng)
		optimum := exhaustive(p)
		keepsPromise(t, p, Tradeoff(trial%3), optimum)
		keepsPromise(t, withOracle(p), Tradeoff(trial%3), optimum)
	}
}

func TestRelaxTightFields(t *testing.T) {
	relaxed := 0
	for seed := range uint64(324) {
		k, sides := 1+int(seed%3), seed/9%3
		bound := 900 * float64(k*k)
		p := field(seed, 16, Connectivity(seed/3%3), k, [...]float64{bound, none, bound}[sides], [...]float64{none, bound, bound}[sides])
		rng := rand.New(rand.NewPCG(seed, 1))
		for i := range p.Arcs {
			p.Arcs[i].Cost = rng.Float64()
		}
		if keepsPromise(t, p, Tradeoff(seed/27%3), math.NaN()).Status == solve.Relaxed {
			relaxed++
		}
	}
	if relaxed < 50 {
		t.Errorf("only %d designs exceeded a bound", relaxed)
	}
}

func TestRelaxWorkDoesNotGrowWithK(t *testing.T) {
	for seed := range uint64(20) {
		for _, k := range []int{10, 1000, 1_000_000, MaxK} {
			p := field(seed, 20, Connectivity(seed%2), k, 900*float64(k), none)
			for i := range p.Arcs {
				p.Arcs[i].Copies, p.Arcs[i].Cost = k, p.Arcs[i].Cost*float64(seed/2%2)
			}
			if r := keepsPromise(t, p, LowDegree, math.NaN()); r.Stats["iterations"] > 10 || r.Stats["pivots"] > 5000 {
				t.Errorf("seed %d, k %d: %v", seed, k, r.Stats)
			}
		}
	}
}

// outDegrees lists the weighted out-degrees of a design.
func outDegrees(p Problem, s *Solution) []float64 {
	degrees := make([]float64, p.Nodes)
	for i, a := range p.Arcs {
		degrees[a.From] += float64(s.Copies[i]) * a.Weight
	}
	return degrees
}

func TestRelaxUnitWeightsHaveAnAdditiveGuarantee(t *testing.T) {
	for seed := range uint64(60) {
		k := 1 + int(seed%3)
		p := field(seed, 16, Out, k, float64(k), [...]float64{none, float64(k)}[seed%2])
		for i := range p.Arcs {
			p.Arcs[i].Weight = 1
		}
		rule := LowDegree.Guarantee(p).Rules[0]
		r := keepsPromise(t, p, LowDegree, math.NaN())
		if most := slices.Max(outDegrees(p, r.Solution)); most > rule.Alpha*float64(k)+float64(rule.DeltaOut-1) {
			t.Errorf("seed %d: degree %g under a bound of %d and %+v", seed, most, k, rule)
		}
	}
}

func TestRelaxKeepsHeavyArcsOnRequest(t *testing.T) {
	// Each of two relays can afford half of the arc to node 3.
	p := Problem{Nodes: 4, K: 1, MaxOut: []float64{none, 1, 1, 0}, Arcs: []Arc{
		{From: 0, To: 1}, {From: 0, To: 2}, {From: 1, To: 3, Weight: 2}, {From: 2, To: 3, Weight: 2},
	}}
	if r, _ := Relax(p, Relaxation{}, Options{}); r.Status != solve.Infeasible {
		t.Errorf("without heavy arcs: %s", r.Status)
	}
	r, _ := Relax(p, Relaxation{KeepHeavyArcs: true}, Options{})
	if judge(t, p, r, none); r.Violation != 2 {
		t.Errorf("with heavy arcs: %+v", r.Outcome)
	}
}
