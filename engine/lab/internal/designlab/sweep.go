package designlab

import (
	"math"
	"slices"
	"time"

	"airfield/engine/design"
	"airfield/engine/lab/internal/kit"
	"airfield/engine/solve"
)

var costByLimit = kit.Experiment{
	ID: "cost-by-limit", Name: "Tighter limits, dearer networks", OnScene: true, Run: sweepLimit,
	About: "This field with one sending limit for all nodes, lowered until not even fractions of links can keep it. Iterative relaxation stays cheap by going over the limit.",
}

func sweepLimit(study *kit.Study) error {
	const (
		most  = 40
		ratio = 0.96 // between one limit and the next
	)
	n, err := newNetwork(study.Field)
	if err != nil {
		return err
	}
	slice := func() design.Options { return design.Options{Budget: study.Budget.Slice(400 * time.Millisecond)} }
	p := n.problem
	p.MaxOut = nil
	limit := 0.0
	if free, err := design.Solve(p, slice()); err == nil && free.Solution != nil {
		limit = 1.05 * slices.Max(n.loads(bought(free.Solution.Copies))[0].energy)
	}
	var limits, best, rounded, overload kit.Numbers
	summary := "Every point of the optimum is proved."
	report := func(done float64) {
		var marks kit.Numbers
		if n.Params.Has("maxOut") {
			marks = kit.Numbers{n.Params.Float("maxOut")}
		}
		study.Report(kit.Findings{Done: done, Summary: summary, Charts: []kit.Chart{{
			Title: "Cost against the sending limit", XLabel: "Sending limit", YLabel: "Cost", Marks: marks,
			Series: []kit.Series{{Name: "Within the limit", Style: kit.Line, X: limits, Y: best}, {Name: "Iterative relaxation", Style: kit.Dots, X: limits, Y: rounded}},
		}, {
			Title: "How far iterative relaxation goes over", XLabel: "Sending limit", YLabel: "Highest load ÷ limit", Marks: marks,
			Series: []kit.Series{{Name: "Iterative relaxation", Style: kit.Dots, X: limits, Y: overload}},
		}}})
	}
	for step := 0; step < most && limit > 0; step, limit = step+1, limit*ratio {
		p.MaxOut = slices.Repeat([]float64{limit}, p.Nodes)
		relaxed, _ := design.Relax(p, design.Relaxation{Tradeoff: n.tradeoff()}, design.Options{Budget: study.Budget})
		exact, _ := design.Solve(p, slice())
		if study.Budget.Spent() {
			return nil
		}
		if relaxed.Solution == nil {
			break
		}
		if exact.Status != solve.Optimal && exact.Status != solve.Infeasible {
			summary = "At some limits, the search stopped before it had a proof."
		}
		if exact.Solution == nil {
			exact.Value = math.NaN()
		}
		// The limits fall, but a chart's x values rise.
		prepend := func(list kit.Numbers, x float64) kit.Numbers { return append(kit.Numbers{x}, list...) }
		limits, best, rounded, overload = prepend(limits, limit), prepend(best, exact.Value), prepend(rounded, relaxed.Value), prepend(overload, max(relaxed.Violation, 1))
		report(float64(step+1) / (most + 1))
	}
	if len(limits) == 0 {
		summary = "This chart needs a field that has a network when sending is not limited."
	}
	report(1)
	return nil
}
