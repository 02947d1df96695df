package backbonelab

import (
	"fmt"
	"math"
	"time"

	"airfield/engine/backbone"
	"airfield/engine/lab/internal/kit"
	"airfield/engine/solve"
)

var servedByK = kit.Experiment{
	ID: "served-by-k", Name: "More backbones, more served", OnScene: true, Run: sweepK,
	About: "This field with 1, 2, 3, … backbones: the optimum, the greedy algorithm with its guarantee, and the nearest-backbone baseline.",
}

// sweepPoints is about how many values of k a sweep tries.
const sweepPoints = 24

func sweepK(study *kit.Study) error {
	n := newNetwork(study.Field)
	p := n.problem
	last := min(len(p.Nodes), max(2*p.K, 8))
	if n.fair() {
		last = min(last, len(p.Nodes)-1)
	}
	var ks, best, bound, greedy, promised, nearest kit.Numbers
	unproved := 0
	findings := func(done float64) kit.Findings {
		series := []kit.Series{{Name: "Optimum", Style: kit.Line, X: ks, Y: best}}
		summary := "Every point of the optimum is proved."
		if unproved > 0 {
			series[0].Name = "Best found"
			series = append(series, kit.Series{Name: "Bound", Style: kit.Dashed, X: ks, Y: bound})
			summary = fmt.Sprintf("For %d of %d values of k, the search stopped before it had a proof.", unproved, len(ks))
		}
		if !n.fair() {
			series = append(series, kit.Series{Name: "Greedy", Style: kit.Line, X: ks, Y: greedy}, kit.Series{Name: "Greedy's guarantee", Style: kit.Dashed, X: ks, Y: promised})
		}
		series = append(series, kit.Series{Name: "Nearest backbone", Style: kit.Line, X: ks, Y: nearest})
		if len(ks) == 0 {
			summary = "Add some nodes to see this chart."
		}
		chart := kit.Chart{Title: n.unit() + " against k", XLabel: "Backbones k", YLabel: n.unit(), Series: series, Marks: kit.Numbers{float64(n.problem.K)}}
		return kit.Findings{Done: done, Summary: summary, Charts: []kit.Chart{chart}}
	}
	slice := func() backbone.Options { return backbone.Options{Budget: study.Budget.Slice(400 * time.Millisecond)} }
	for p.K = 1; p.K <= last; p.K += 1 + last/(sweepPoints+1) {
		optimum, err := backbone.Solve(p, slice())
		if err != nil {
			return err
		}
		baseline, err := backbone.Nearest(p, backbone.Options{Budget: study.Budget})
		if err != nil {
			return err
		}
		picked, options := math.NaN(), slice()
		if result, err := backbone.Greedy(p, options, nil); err == nil && !options.Budget.Spent() {
			picked = result.Value
		}
		if study.Budget.Spent() {
			return nil
		}
		if optimum.Status != solve.Optimal {
			unproved++
		}
		if !optimum.HasBound {
			optimum.Bound = math.NaN()
		}
		ks, best, bound = append(ks, float64(p.K)), append(best, optimum.Value), append(bound, optimum.Bound)
		greedy, promised, nearest = append(greedy, picked), append(promised, guarantee(p.K)*optimum.Value), append(nearest, baseline.Value)
		study.Report(findings(float64(p.K) / float64(last+1)))
	}
	study.Report(findings(1))
	return nil
}
