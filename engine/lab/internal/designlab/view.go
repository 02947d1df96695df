package designlab

import (
	"fmt"
	"math"
	"slices"
	"strings"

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
	p.offerSliders(&v, loads)
	for _, l := range loads {
		busiest := slices.Index(l.energy, slices.Max(l.energy))
		v.Facts = append(v.Facts, kit.Fact{Label: "Most energy " + l.verb, Value: kit.Num(l.energy[busiest]) + ", by " + p.ID(busiest)})
	}
	switch {
	case len(p.Points) == 1:
		v.Hint = "Add more nodes: one node needs no links."
	case p.optimum != nil:
		p.compareWithPromise(&v, loads)
	case !p.limited:
		v.Hint = "No limit is set. Set the sending limit below the most energy sent, and the network must find another way."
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
	if p.Status != solve.Infeasible {
		return v
	}
	v.Headline, v.Hint = "No network keeps the limits", "Raise a limit, ask for fewer paths, or move the nodes closer."
	if p.tooSparse {
		v.Headline, v.Hint = "Too few links for these paths", "Ask for fewer paths, add nodes, or let more nodes reach each other."
	} else if p.unlimited != nil && p.unlimited().Solution != nil {
		arcs := bought(p.unlimited().Solution.Copies)
		loads := p.loads(arcs)
		p.addArcs(&v.Figure, arcs, figure.Secondary, "A cheap network without limits")
		p.addGauges(&v.Figure, loads)
		p.offerSliders(&v, loads)
	}
	for _, node := range p.stranded {
		v.Figure.Add(figure.Shape{Kind: figure.Dot, Role: figure.Blocked, A: figure.Node(node)})
	}
	if len(p.stranded) > 0 {
		v.Figure.Explain(figure.Dot, figure.Blocked, "Cannot get enough links")
	}
	return v
}

// offerSliders spans the limits that matter around a design's loads.
func (p *presentation) offerSliders(v *kit.View, loads [2]load) {
	v.Sliders, v.Start = map[string]kit.Range{}, kit.Values{}
	if p.unlimited != nil && p.unlimited().Solution != nil {
		// The span must not move while its own slider does.
		loads = p.loads(bought(p.unlimited().Solution.Copies))
	} else if p.limited {
		return
	}
	for _, l := range loads {
		if most := slices.Max(l.energy); most > 0 {
			v.Sliders[l.param] = kit.Range{Min: kit.Round(most / 5), Max: kit.Round(most * 1.5), Log: true}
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

// A load is the energy and the links at one end, by node, with their limits.
type load struct {
	param, verb   string
	energy, limit []float64
	links         []int
}

// loads returns the sending and the receiving side of a design.
func (n *network) loads(arcs []int) [2]load {
	loads := [2]load{{param: "maxOut", verb: "sent", limit: n.problem.MaxOut}, {param: "maxIn", verb: "received", limit: n.problem.MaxIn}}
	for side := range loads {
		l := &loads[side]
		l.energy, l.links = make([]float64, len(n.Points)), make([]int, len(n.Points))
		for _, i := range arcs {
			node := [...]int{n.arcs[i].From, n.arcs[i].To}[side]
			l.energy[node] += n.arcs[i].Energy
			l.links[node]++
		}
	}
	return loads
}

func (l load) isLimited(node int) bool { return !math.IsInf(l.limit[node], 1) }

// share is the part of a node's limit that is in use.
func (l load) share(node int) float64 {
	if l.energy[node] == 0 {
		return 0
	}
	return l.energy[node] / l.limit[node]
}

func (l load) text(node int) string {
	if !l.isLimited(node) {
		return kit.Num(l.energy[node])
	}
	return kit.Num(l.energy[node]) + " of " + kit.Num(l.limit[node])
}

func (n *network) nodeNotes(loads [2]load) []string {
	notes := make([]string, len(n.Points))
	for node := range notes {
		var parts []string
		for _, l := range loads {
			if l.links[node] > 0 {
				parts = append(parts, fmt.Sprintf("Energy %s: %s, on %s.", l.verb, l.text(node), kit.Count(l.links[node], "link")))
			}
		}
		notes[node] = strings.Join(parts, " ")
	}
	return notes
}

func (p *presentation) linkNotes() []string {
	notes := make([]string, len(p.Scene.Links))
	for i, a := range p.arcs {
		if a.Link >= 0 {
			notes[a.Link] = fmt.Sprintf("%s. Cost %s, energy %s.", [...]string{"Not bought", "Bought"}[p.Solution.Copies[i]], kit.Num(a.Cost), kit.Num(a.Energy))
		}
	}
	return notes
}

func (n *network) table(loads [2]load) kit.Table {
	t := kit.Table{Title: "Load of each node", Columns: []string{"Node", "Links out", "Energy sent", "Links in", "Energy received"}}
	for node := range n.Points {
		row := []string{n.ID(node)}
		for _, l := range loads {
			row = append(row, kit.Num(float64(l.links[node])), l.text(node))
		}
		t.Rows, t.Subjects = append(t.Rows, row), append(t.Subjects, figure.OfNode(node))
	}
	return t
}
