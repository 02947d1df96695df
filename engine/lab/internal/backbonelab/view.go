package backbonelab

import (
	"fmt"
	"math"

	"airfield/engine/backbone"
	"airfield/engine/lab/internal/kit"
	"airfield/engine/solve"
)

// A presentation is a result on its way to the page.
type presentation struct {
	*run
	backbone.Result
	optimum func() solve.Outcome
}

func (p *presentation) view(how kit.Viewing) kit.View {
	nodes := len(p.problem.Nodes)
	if nodes == 0 {
		return kit.View{Headline: "No nodes yet", Hint: "Add some nodes, or open an example.", Idle: true}
	}
	v := kit.View{Sliders: map[string]kit.Range{"k": {Min: 1, Max: float64(max(2, min(nodes, max(15, nodes/4)))), Step: 1}}}
	if p.Solution == nil {
		v.Headline, v.Hint = "No backbone to serve the nodes", "Allow at least one backbone."
		return v
	}
	l := p.layOut(p.Solution)
	v.Headline, v.Hint, v.Facts = p.headline(l), p.hint(l), p.facts(l)
	v.NodeNotes, v.Tables = l.notes(), []kit.Table{l.table()}
	if how.Overview {
		v.Figure = l.sketch()
		return v
	}
	v.Figure = l.draw()
	p.addHandles(&v.Figure)
	if how.Params.Bool("candidates") {
		v.Facts = append(v.Facts, l.addCandidates(&v.Figure))
	}
	if p.optimum != nil {
		p.compare(&v, p.optimum())
	}
	return v
}

func (p *presentation) headline(l *layout) string {
	nodes := kit.Count(len(p.problem.Nodes), "node")
	switch {
	case p.fair() && math.IsInf(p.Value, 1):
		return "Every node has a backbone on top of it"
	case p.fair():
		return "Lowest throughput " + kit.Num(p.Value)
	case p.valued:
		return fmt.Sprintf("Value %s from %s", kit.Num(p.Value), kit.Count(l.served, "node"))
	}
	return fmt.Sprintf("%s of %s served", kit.Num(float64(l.served)), nodes)
}

func (p *presentation) hint(l *layout) string {
	k, mobile := p.problem.K, false
	for _, reach := range p.problem.Reach {
		mobile = mobile || reach > 0
	}
	switch {
	case len(p.placed) > k:
		return fmt.Sprintf("Only your first %s count. Remove one, or allow more.", kit.Count(k, "backbone"))
	case len(p.placed) > 0 && len(p.placed) < k:
		return fmt.Sprintf("You have %s left to place.", kit.Count(k-len(p.placed), "backbone"))
	case len(p.placed) > 0:
		return "Drag your backbones to do better. Nodes are assigned to them in the best way."
	case len(p.problem.Nodes) == 1:
		return "Add more nodes: one node is always served by a backbone on top of it."
	case k == 0:
		return "Allow at least one backbone."
	case p.fair() && math.IsInf(p.Value, 1):
		return "At distance zero the model sets no limit. Add nodes, or allow fewer backbones."
	case len(p.problem.Sites) > 0 && !mobile:
		return "Select a node and give it a reach, so that it can move to a site."
	case len(p.problem.Sites) == 0 && mobile:
		return "Add sites within a node's reach, so that it has somewhere to go."
	case !p.fair() && l.served == len(p.problem.Nodes):
		return "All are served. Raise the least throughput, or allow fewer backbones, to force a choice."
	}
	return ""
}

func (p *presentation) facts(l *layout) []kit.Fact {
	used, smallest, largest := 0, math.MaxInt, 0
	for _, b := range p.Solution.Backbones {
		if size := len(b.Members); size > 0 {
			used, smallest, largest = used+1, min(smallest, size), max(largest, size)
		}
	}
	facts := []kit.Fact{{Label: "Backbones in use", Value: fmt.Sprintf("%d of %d", used, p.problem.K)}}
	if used > 0 {
		sizes := kit.Count(largest, "node")
		if smallest < largest {
			sizes = fmt.Sprintf("%d to %s", smallest, sizes)
		}
		facts = append(facts, kit.Fact{Label: "Cluster size", Value: sizes})
	}
	if l.moves > 0 {
		facts = append(facts, kit.Fact{Label: "Moved", Value: kit.Count(l.moves, "node")})
	}
	if placements := p.Stats["placements"]; placements > 0 {
		facts = append(facts, kit.Fact{Label: "Placements to try", Value: kit.Num(placements)})
	}
	return facts
}

// compare sets the answer against what is known of the optimum.
func (p *presentation) compare(v *kit.View, best solve.Outcome) {
	best.Value = max(best.Value, p.Value)
	if best.Value == 0 || math.IsInf(best.Value, 1) {
		return
	}
	name, optimum := "Optimum", kit.Num(best.Value)
	if best.Status != solve.Optimal {
		name = "Best found"
		if best.HasBound {
			optimum += ", of at most " + kit.Num(max(best.Bound, best.Value))
		}
	}
	who := map[string]string{"auto": "Yours", "greedy": "Greedy", "nearest": "Nearest"}[p.method]
	chart := kit.Chart{Title: "Against the optimum", YLabel: p.unit(), Categories: []string{who, name}}
	bars := kit.Series{Name: p.unit(), Style: kit.Bars, X: kit.Numbers{0, 1}, Y: kit.Numbers{p.Value, best.Value}}
	facts := []kit.Fact{{Label: name, Value: optimum}, {Label: "Share of that", Value: kit.Percent(p.Value / best.Value)}}
	if p.method == "greedy" {
		share := guarantee(p.problem.K)
		facts = append(facts, kit.Fact{Label: "Guaranteed share", Value: kit.Percent(share) + ", never below 1 − 1/e"})
		chart.Categories, bars.X, bars.Y = append(chart.Categories, "Guarantee"), append(bars.X, 2), append(bars.Y, share*best.Value)
	}
	chart.Series = []kit.Series{bars}
	v.Facts, v.Charts = append(facts, v.Facts...), append(v.Charts, chart)
	if len(p.placed) == 0 {
		return
	}
	v.Headline = fmt.Sprintf("Yours %s, best %s", kit.Num(p.Value), kit.Num(best.Value))
	if best.Status == solve.Optimal && solve.AtMost(best.Value, p.Value) {
		v.Hint = "You have matched the optimum."
	}
}

// guarantee is the share of the optimum that greedy is sure of with k backbones.
func guarantee(k int) float64 { return 1 - math.Pow(1-1/float64(k), float64(k)) }

// unit names the objective, for an axis.
func (n *network) unit() string {
	switch {
	case n.fair():
		return "Lowest throughput"
	case n.valued:
		return "Value served"
	}
	return "Nodes served"
}
