package lifetimelab

import (
	"slices"
	"strings"

	"airfield/engine/figure"
	"airfield/engine/lab/internal/kit"
	"airfield/engine/lifetime"
)

// Larger networks are drawn without their unused arcs, and without most gauges.
const maxFaintArcs, maxGauges = 400, 150

// convergecastHue is the group that tells the two halves of a mixedcast apart.
const convergecastHue = 3

func (n *network) arrow(arc int, role figure.Role, weight float64) figure.Shape {
	return figure.Shape{Kind: figure.Arrow, Role: role, A: figure.Node(n.arcs[arc].From), B: figure.Node(n.arcs[arc].To), Weight: weight}
}

// width is the weight of a line that this share of the trees use.
func width(share float64) float64 { return 0.1 + 0.6*min(share, 1) }

// addEnds marks the root and the sink.
func (n *network) addEnds(f *figure.Figure) {
	p := n.problem
	mark := func(kind figure.Kind, node int, text string) {
		f.Add(figure.Shape{Kind: kind, Role: figure.Ink, A: figure.Node(node)})
		f.Explain(kind, figure.Ink, text)
	}
	if p.Task == lifetime.Mixedcast && p.Root == p.Sink {
		mark(figure.Diamond, p.Root, "Root and sink")
		return
	}
	if p.Task != lifetime.Convergecast {
		mark(figure.Diamond, p.Root, "Root")
	}
	if p.Task != lifetime.Broadcast {
		mark(figure.Square, p.Sink, "Sink")
	}
}

// addReach shows, for the node pointed at, whom it could send to. With no route
// to show, it draws these arcs for all nodes, so that the gap can be seen.
func (n *network) addReach(f *figure.Figure, always bool) {
	if len(n.arcs) > 5*maxFaintArcs || n.Params.Text("graph") == "drawn" {
		return
	}
	for a, arc := range n.arcs {
		shape := n.arrow(a, figure.Muted, 0)
		if !always || len(n.arcs) > maxFaintArcs {
			shape.Only = figure.OfNode(arc.From)
		}
		f.Add(shape)
	}
}

func (p *presentation) figure(m moment, overview bool) figure.Figure {
	f := figure.Figure{HideLinks: p.Params.Text("graph") != "drawn"}
	if !overview {
		p.addReach(&f, p.Solution.Rounds == 0)
	}
	p.addTraffic(&f, m, p.Solution.Rounds, overview)
	p.addEnds(&f)
	for _, v := range p.Solution.Stranded {
		f.Add(figure.Shape{Kind: figure.Dot, Role: figure.Blocked, A: figure.Node(v)})
	}
	if len(p.Solution.Stranded) > 0 {
		f.Explain(figure.Dot, figure.Blocked, "Cut off")
	}
	if p.Solution.Rounds > 0 && !overview {
		p.addBatteries(&f, m)
	}
	return f
}

// addTraffic draws a moment of a lifetime of so many rounds.
func (n *network) addTraffic(f *figure.Figure, m moment, rounds int, overview bool) {
	for _, task := range treeTasks {
		if m.sent[task] == nil {
			continue
		}
		role, group, trees := figure.Primary, 0, n.times(task)
		if task == lifetime.Convergecast && n.problem.Task == lifetime.Mixedcast && !overview {
			role, group = figure.Secondary, convergecastHue
		}
		if m.round == 0 {
			trees *= rounds
		}
		for a, messages := range m.sent[task] {
			if messages > 0 {
				arrow := n.arrow(a, role, width(messages/float64(trees)))
				arrow.Group = group
				f.Add(arrow)
			}
		}
		text := capitalise(string(task))
		switch {
		case m.round > 0:
			text += " in round " + kit.Num(float64(m.round))
		case !n.problem.Single && !overview:
			text += " (wider: more rounds)"
		}
		f.Legend = append(f.Legend, figure.Key{Kind: figure.Arrow, Role: role, Group: group, Text: text})
	}
}

func (p *presentation) addBatteries(f *figure.Figure, m moment) {
	for v, spent := range m.spent {
		gauge := figure.Shape{Kind: figure.Gauge, Role: figure.Ink, A: figure.Node(v), Weight: p.left(v, spent)}
		if m.flat[v] {
			f.Add(figure.Shape{Kind: figure.Dot, Role: figure.Warning, A: figure.Node(v)})
		} else if len(m.spent) > maxGauges {
			gauge.Only = figure.OfNode(v)
		}
		f.Add(gauge)
	}
	if m.round == 0 {
		f.Explain(figure.Gauge, figure.Ink, "Battery left at the end")
	} else {
		f.Explain(figure.Gauge, figure.Ink, "Battery left")
	}
	if slices.Contains(m.flat, true) {
		f.Explain(figure.Dot, figure.Warning, "Battery too flat to go on")
	}
}

func capitalise(word string) string { return strings.ToUpper(word[:1]) + word[1:] }
