package channel

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"airfield/engine/lp"
)

// printedLP solves constraints (7) to (12) as the paper states them.
func printedLP(p Problem) float64 {
	m := lp.New(lp.Maximize)
	for _, demand := range p.Demands {
		m.AddRow(-lp.Inf, demand)
	}
	for b, s := range p.Stations {
		choice := m.AddRow(-lp.Inf, 1)
		for _, chosen := range p.Links {
			if chosen.Station != b {
				continue
			}
			share := m.AddColumn(0, 0, 1, lp.Entry{Index: choice, Value: 1})
			budget := m.AddRow(-lp.Inf, 0, lp.Entry{Index: share, Value: -s.Budget})
			for _, l := range p.Links {
				if l.Station == b && l.Capacity >= chosen.Capacity {
					flow := m.AddColumn(1, 0, lp.Inf, lp.Entry{Index: budget, Value: 1}, lp.Entry{Index: l.Client, Value: 1})
					m.AddRow(-lp.Inf, 0, lp.Entry{Index: flow, Value: 1}, lp.Entry{Index: share, Value: -min(chosen.Capacity, p.Demands[l.Client])})
				}
			}
		}
	}
	m.Solve(nil)
	return m.Objective()
}

// expectation is the mean satisfied demand over all draws of a lottery.
func expectation(p Problem, odds [][]Chance, b int) (mean float64) {
	if b == len(odds) {
		r, _ := Solve(p, Options{})
		return r.Value
	}
	p.Stations = slices.Clone(p.Stations)
	for _, chance := range odds[b] {
		p.Stations[b].Width = chance.Width
		mean += chance.Probability * expectation(p, odds, b+1)
	}
	return mean
}

func TestRoundSolvesThePrintedLP(t *testing.T) {
	for seed := range uint64(40) {
		p := field(seed, 5, 16, 80, seed%2 == 0)
		_, lottery, _ := Round(p, rand.New(rand.NewPCG(seed, 0)), Options{})
		if want := printedLP(p); !near(lottery.Bound, want) {
			t.Errorf("seed %d: the LP's value is %g, want %g", seed, lottery.Bound, want)
		}
	}
}

func TestRoundKeepsItsGuarantee(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 1))
	for range 1500 {
		p := small(rng)
		optimum := exhaustive(p)
		r, strong, _ := Round(p, rng, Options{})
		judge(t, p, r, optimum)
		if mean := expectation(p, strong.Odds, 0); r.Solution == nil || mean < (1-1/math.E)*strong.Bound {
			t.Fatalf("%s: a mean of %g against an LP of %g in %+v", r.Status, mean, strong.Bound, p)
		}
		r, weak, _ := RoundWeak(p, rng, Options{})
		if judge(t, p, r, optimum); weak.Bound < strong.Bound && !near(weak.Bound, strong.Bound) {
			t.Fatalf("the weak LP has %g and the strong one %g in %+v", weak.Bound, strong.Bound, p)
		}
	}
}
