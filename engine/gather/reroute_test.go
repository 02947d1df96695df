package gather

import (
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/solve"
)

func TestRerouteLosesNothingWithThreeBatteries(t *testing.T) {
	relaxed := 0
	for seed := range 300 {
		p := triangulated(5+seed/4, seeded(seed))
		// By Proposition 8.12, the bunches that a node is in are consecutive.
		last, bunch := map[int]int{}, 0
		r := mustSolve(t, func(p Problem, o Options) (Result, error) {
			return Reroute(p, func(s Step) {
				bunch++
				for _, a := range s.Others {
					if before, seen := last[a.From]; seen && before < bunch-1 {
						t.Fatalf("seed %d: node %d is in bunches %d and %d, but in none between", seed, a.From, before, bunch)
					}
					last[a.From] = bunch
				}
			}, o)
		}, p)
		if r.Value != roundDown(r.Stats["relaxation"]) || r.Violation > 3 {
			t.Fatalf("seed %d: %+v", seed, r.Outcome)
		}
		if r.Status == solve.Relaxed {
			relaxed++
		}
	}
	if relaxed < 30 {
		t.Fatalf("only %d cases needed the advantage", relaxed)
	}
}

func TestRerouteNamesTheFailedPrecondition(t *testing.T) {
	complete, twoSources, enclosed := RandomProblem(8, seeded(1)), triangulated(30, seeded(1)), triangulated(60, seeded(1))
	complete.Whole, twoSources.Sources = true, []int{0, 1}
	enclosed.Batteries = slices.Repeat([]float64{1e5}, 60)
	enclosed.Sink = slices.IndexFunc(enclosed.Points, func(p r2.Vec) bool { return r2.Norm(r2.Sub(p, r2.Vec{X: 50, Y: 50})) < 20 })
	stacked := triangulated(30, seeded(1))
	stacked.Points[stacked.Arcs[0].To] = stacked.Points[stacked.Arcs[0].From]
	for want, p := range map[string]Problem{"same place": stacked, "cross": complete, "single source": twoSources, "one face": enclosed, "whole packets": RandomProblem(3, seeded(1))} {
		if _, err := Reroute(p, nil, Options{}); !isRefusal(err) || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", want, err)
		}
	}
}
