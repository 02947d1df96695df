package design

import (
	"math"
	"math/rand/v2"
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
