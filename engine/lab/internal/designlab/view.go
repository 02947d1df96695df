package designlab

import (
	"fmt"
	"slices"

	"airfield/engine/design"
	"airfield/engine/figure"
	"airfield/engine/lab/internal/kit"
	"airfield/engine/solve"
)

// A presentation is a result on its way to the page.
type presentation struct {
	*network
	design.Result
	// optimum and unlimited, if set, give the designs to compare with: the best
	// within the limits, and the best without them.
	optimum, unlimited func() design.Result
	// stranded lists the nodes that make the problem infeasible, and tooSparse
	// says that they would even without limits.
	stranded  []int
	tooSparse bool
}

func (p *presentation) view(how kit.Viewing) kit.View {
	if p.Solution == nil {
		return p.viewWithout()
	}
	arcs := bought(p.Solution.Copies)
	loads := p.loads(arcs)
	v := kit.View{Headline: fmt.Sprintf("Cost %s, with %s", kit.Num(p.Value), kit.Count(len(arcs), "link"))}
	v.Figure = p.draw(arcs, loads, how.Overview)
	v.NodeNotes, v.LinkNotes, v.Tables = p.nodeNotes(loads), p.linkNotes(), []kit.Table{p.table(loads)}
	p.offerSliders(&v)
	for _, l := range loads {
		busiest := slices.Index(l.energy, slices.Max(l.energy))
		v.Facts = append(v.Facts, kit.Fact{Label: "Most energy " + l.verb, Value: kit.Num(l.energy[busiest]) + " at node " + p.ID(busiest)})
	}
	switch {
	case len(p.Points) == 1:
		v.Hint = "Add more nodes: one node needs no links."
	case p.optimum != nil:
		p.compareWithPromise(&v, loads)
	case !p.limited:
		v.Hint = "Set a sending limit below the most energy sent, and the network must find another way."
	case p.unlimited != nil && p.Status == solve.Optimal && p.unlimited().Status == solve.Optimal:
		free := p.unlimited().Value
		extra := "nothing"
		if !solve.AtMost(p.Value, free) {
			extra = kit.Num(p.Value-free) + " on top of " + kit.Num(free)
		}
		v.Facts = append(v.Facts, kit.Fact{Label: "The limits cost", Value: extra})
	}
	return v
}

// viewWithout presents a result that has no design.
func (p *presentation) viewWithout() kit.View {
	v := kit.View{Headline: "No network found yet", Figure: p.ground()}
	p.offerSliders(&v)
	if p.Status != solve.Infeasible {
		return v
	}
	v.Headline, v.Hint = "No network keeps the limits", "Raise a limit, ask for fewer paths, or move the nodes closer."
	if p.tooSparse {
		v.Headline, v.Hint = "Too few links for these paths", "Ask for fewer paths, add nodes, or let more nodes reach each other."
	} else if p.unlimited != nil && p.unlimited().Solution != nil {
		arcs := bought(p.unlimited().Solution.Copies)
		p.addArcs(&v.Figure, arcs, figure.Secondary, "A cheap network without limits")
		p.addGauges(&v.Figure, p.loads(arcs))
	}
	for _, node := range p.stranded {
		v.Figure.Add(figure.Shape{Kind: figure.Dot, Role: figure.Blocked, A: figure.Node(node)})
	}
	if len(p.stranded) > 0 {
		v.Figure.Explain(figure.Dot, figure.Blocked, "Cannot get enough links")
	}
	return v
}

// offerSliders spans the limits that matter. The span must not move while its own
// slider does, so it comes from a design without limits where there is one.
func (p *presentation) offerSliders(v *kit.View) {
	sample := p.sketch()
	if sample == nil {
		sample = p.Solution
	}
	if sample == nil {
		return
	}
	v.Sliders, v.Start = map[string]kit.Range{}, kit.Values{}
	for _, l := range p.loads(bought(sample.Copies)) {
		if most := slices.Max(l.energy); most > 0 {
			v.Sliders[l.param] = kit.Range{Min: kit.Round(most / 5), Max: kit.Round(most * 2), Log: true}
			v.Start[l.param] = kit.Round(most * 1.05)
		}
	}
}

// compareWithPromise sets what iterative relaxation reached beside its guarantee.
func (p *presentation) compareWithPromise(v *kit.View, loads [2]load) {
	promise := p.tradeoff().Guarantee(p.problem)
	versus := func(reached, promised float64) string {
		return fmt.Sprintf("%.2f× (at most %s×)", reached, kit.Num(promised))
	}
	v.Facts = nil
	if best := p.optimum(); best.Status == solve.Optimal && best.Value > 0 {
		v.Facts = append(v.Facts, kit.Fact{Label: "Cost against the optimum", Value: versus(p.Value/best.Value, promise.Cost)})
		if p.Status == solve.Relaxed && p.Value < best.Value {
			v.Hint = "This undercuts the optimum of " + kit.Num(best.Value) + " only by breaking a limit."
		}
	} else if p.Bound > 0 {
		v.Facts = append(v.Facts, kit.Fact{Label: "Cost against the LP", Value: versus(p.Value/p.Bound, promise.Cost)})
		if best.Status == solve.Infeasible {
			v.Hint = "No network keeps every limit, but fractions of links can, and that is all this method needs."
		}
	}
	for side, promised := range [...]float64{promise.Out, promise.In} {
		if promised > 0 {
			highest := 0.0
			for node := range p.Points {
				highest = max(highest, loads[side].share(node))
			}
			v.Facts = append(v.Facts, kit.Fact{Label: "Energy " + loads[side].verb + " against its limit", Value: versus(highest, promised)})
		}
	}
	for _, rule := range promise.Rules {
		label := "Rule"
		if len(promise.Rules) > 1 {
			label += " " + direction(rule)
		}
		v.Facts = append(v.Facts, kit.Fact{Label: label, Value: describe(rule, promise)})
	}
	if !p.limited {
		v.Hint = "Without limits, the linear program buys whole links at once. Set a limit to give it something to round."
	}
}

func direction(rule design.Rule) string {
	if rule.Connectivity == design.In {
		return "to the root"
	}
	return "from the root"
}

func describe(rule design.Rule, promise design.Guarantee) string {
	text := "α = " + kit.Num(rule.Alpha)
	switch {
	case promise.Out > 0 && promise.In > 0:
		text += fmt.Sprintf(", Δ = %d out and %d in", rule.DeltaOut, rule.DeltaIn)
	case promise.Out > 0 || promise.In > 0:
		text += fmt.Sprintf(", Δ = %d", max(rule.DeltaOut, rule.DeltaIn))
	}
	return text
}
