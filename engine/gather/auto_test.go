package gather

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/solve"
)

func TestSolveMatchesExhaustiveSearch(t *testing.T) {
	for seed := range 1500 {
		p := smallProblem(seeded(seed))
		if r := mustMatchExhaustive(t, Solve, p); r.Value > 0 && !r.Solution.LeastEnergy {
			t.Fatalf("seed %d: the energy is not proved least", seed)
		}
	}
}

// variedProblem is an implicit network with any range, radio and number of sources.
func variedProblem(n, seed int) Problem {
	p := RandomProblem(n, seeded(seed))
	p.Batteries[0] /= float64(1 + seed%7)
	if seed%2 == 0 {
		p.Range = 200 / math.Sqrt(float64(n))
	}
	if seed%3 == 0 {
		p.Sources = []int{0, 1, 2}
	}
	if seed%5 < 2 {
		p.Radio = Radio{Alpha: 2.5, Amplifier: 0.2, Send: 30, Receive: 20}
	}
	return p
}

func TestSolveAgreesWithTheEdgeProgram(t *testing.T) {
	for seed := range 90 {
		p := variedProblem([]int{9, 11, 40, 110}[seed%4*min(1, 30/(seed+1))], seed)
		p.Whole = len(p.Points) < 12 && seed > 10
		got, want := mustSolve(t, Solve, p), mustSolve(t, EdgeProgram, listed(p))
		if got.Status != solve.Optimal || want.Status != solve.Optimal || !near(got.Value, want.Value) {
			t.Fatalf("seed %d: got %+v, want %+v", seed, got.Outcome, want.Outcome)
		}
		if !p.Whole && got.Value > 0 && !near(floats.Dot(got.Solution.Prices, p.Batteries), got.Value) {
			t.Fatalf("seed %d: the batteries' worth is not the flow", seed)
		}
	}
}

func TestEveryMethodIsSoundAtAnyStop(t *testing.T) {
	for seed := range 12 {
		p := triangulated(6+seed, seeded(seed))
		if seed%4 == 0 {
			p = variedProblem(12, seed)
		}
		p.Whole = seed%3 > 0
		optimum := mustSolve(t, Solve, p).Value
		for name, m := range methods {
			for checks := 0; checks < 200; checks += 1 + checks/3 {
				see := func(r Result) {
					if err := unsound(p, r, optimum); err != nil {
						t.Fatalf("%s, seed %d, %d checks: %v", name, seed, checks, err)
					}
				}
				r, err := m(p, Options{Budget: solve.Checks(checks), Progress: see})
				if isRefusal(err) {
					break
				}
				if err != nil {
					t.Fatal(name, err)
				}
				see(r)
			}
		}
	}
}

func TestLargeNetworksAreSoundAtAnyStop(t *testing.T) {
	p := variedProblem(400, 1)
	optimum := mustSolve(t, Solve, p).Value
	for _, q := range []Problem{p, listed(p)} {
		for checks := 0; checks < 400; checks += 1 + checks/2 {
			r, err := Solve(q, Options{Budget: solve.Checks(checks)})
			if err = errors.Join(err, unsound(q, r, optimum)); err != nil {
				t.Fatal(checks, err)
			}
		}
	}
}

func TestScaleDoesNotMatter(t *testing.T) {
	for _, whole := range []bool{false, true} {
		base := variedProblem(14, 7)
		base.Whole = whole
		want := mustSolve(t, Solve, base).Value
		for _, scale := range []float64{1e-60, 1e-6, 1e13} {
			p := base
			p.Points, p.Batteries = slices.Clone(p.Points), slices.Clone(p.Batteries)
			for v := range p.Points {
				p.Points[v], p.Batteries[v] = r2.Scale(scale, r2.Add(p.Points[v], r2.Vec{X: 5e5, Y: 5e6})), p.Batteries[v]*scale*scale
			}
			if r := mustSolve(t, Solve, p); r.Status != solve.Optimal || !near(r.Value, want) {
				t.Errorf("scale %v: got %+v, want %v", scale, r.Outcome, want)
			}
		}
	}
}

func TestBatteriesOfVeryDifferentSizes(t *testing.T) {
	for seed := range 600 {
		p, rng := variedProblem(6+seed%9, seed), seeded(-seed)
		for v := range p.Batteries {
			p.Batteries[v] *= []float64{0, 1e-3, 1, 1e3, 1e6}[rng.IntN(5)]
		}
		if r := mustSolve(t, Solve, p); r.Status != solve.Optimal {
			t.Errorf("seed %d: %+v", seed, r.Outcome)
		}
	}
}

// Energies span many orders of magnitude here. Some fields need the model scaled anew as it grows.
func TestSteepPathLossIsProved(t *testing.T) {
	for seed := range 900 {
		p := variedProblem(5+seed%61, seed)
		p.Radio.Alpha = float64(6 + seed%3*2)
		if r := mustSolve(t, Solve, p); r.Status != solve.Optimal {
			t.Errorf("seed %d: %+v", seed, r.Outcome)
		}
	}
}

func TestDegenerateFields(t *testing.T) {
	field := func(battery, reach float64, xs ...float64) Problem {
		p := Problem{Sources: []int{0}, Sink: len(xs) - 1, Whole: true, Range: reach, Radio: Radio{Alpha: 2, Amplifier: 1}}
		for _, x := range xs {
			p.Points, p.Batteries = append(p.Points, r2.Vec{X: x}), append(p.Batteries, battery)
		}
		return p
	}
	for name, c := range map[string]struct {
		p       Problem
		packets float64
		err     string
	}{
		"empty":            {p: field(1, inf), err: "the sink"},
		"one node":         {p: field(1, inf, 0), err: "not the sink"},
		"all coincident":   {p: field(1, inf, 3, 3, 3), err: "without spending"},
		"negative battery": {p: field(-1, inf, 0, 1), err: "node 0: the battery"},
		"countless":        {p: field(1e30, inf, 0, 1), err: "fractional"},
		"not a number":     {p: field(1, inf, 0, math.NaN()), err: "node 1: the position"},
		"disconnected":     {p: field(9, 1, 0, 1, 5)},
		"zero batteries":   {p: field(0, inf, 0, 1, 2)},
		"collinear":        {p: field(4, 1, 0, 1, 2, 3), packets: 4},
		"twins":            {p: field(2, 1, 0, 0, 1, 1, 2), packets: 4},
		"just fits":        {p: field(0.03, 0.1, 0.1, 0.2, 0.1+0.2), packets: 3},
		"billions":         {p: field(3e9, 1, 0, 1, 2), packets: 3e9},
	} {
		for method, m := range methods {
			if method == "tree-decomposition" && c.packets > 1e6 {
				continue // it would refuse, but only once its table is full
			}
			r, err := m(c.p, Options{})
			if err == nil && c.err == "" {
				if err = unsound(c.p, r, c.packets); err == nil && !near(r.Value, c.packets) {
					err = fmt.Errorf("%v packets", r.Value)
				}
			}
			if !isRefusal(err) && ((err == nil) != (c.err == "") || !strings.Contains(fmt.Sprint(err), c.err)) {
				t.Errorf("%s, %s: %v", name, method, err)
			}
		}
	}
}

func BenchmarkFractional200(b *testing.B) {
	for seed := 0; b.Loop(); seed++ {
		mustSolve(b, Solve, RandomProblem(200, seeded(seed%10)))
	}
}

func BenchmarkFractional10000(b *testing.B) {
	for seed := 0; b.Loop(); seed++ {
		mustSolve(b, Solve, RandomProblem(10_000, seeded(seed)))
	}
}

// BenchmarkWhole500 gives each network two seconds to come within one packet or
// 1% of its bound. It reports the share that do, and the widest gap that is left.
func BenchmarkWhole500(b *testing.B) {
	reached, widest := 0.0, 0.0
	for seed := 0; b.Loop(); seed++ {
		p, enough := RandomProblem(500, seeded(seed)), false
		p.Whole = true
		progress := func(r Result) { enough = enough || r.Bound-r.Value <= max(1, r.Bound/100) }
		r, err := Solve(p, Options{Budget: solve.Until(func() bool { return enough }).Slice(2 * time.Second), Progress: progress})
		if err != nil {
			b.Fatal(err)
		}
		if widest = max(widest, 1-r.Value/r.Bound); enough {
			reached++
		}
	}
	b.ReportMetric(100*reached/float64(b.N), "%reached")
	b.ReportMetric(100*widest, "%gap")
}
