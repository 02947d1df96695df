package channellab

import (
	"airfield/engine/figure"
	"airfield/engine/lab/internal/kit"
	"airfield/engine/scene"
)

// Up to these sizes, links carry labels, and those that are lost are drawn.
const (
	labelsUpTo = 12
	lostUpTo   = 2000
)

// ground marks the stations, each in its own hue.
func (n *network) ground() figure.Figure {
	f := figure.Figure{HideLinks: !n.isDrawn() || len(n.problem.Links) > labelsUpTo}
	for b, v := range n.stations {
		f.Add(figure.Shape{Kind: figure.Triangle, A: figure.Node(v), Group: b + 1})
	}
	for _, v := range n.clients {
		if n.Scene.Nodes[v].Role == scene.Station {
			f.Add(figure.Shape{Kind: figure.Dot, Role: figure.Ink, A: figure.Node(v)})
		}
	}
	if len(n.stations) > 0 {
		f.Explain(figure.Triangle, figure.Primary, "Station")
	}
	return f
}

func (n *network) line(link int, role figure.Role) figure.Shape {
	from, to := n.ends(link)
	return figure.Shape{Kind: figure.Segment, Role: role, A: figure.Node(from), B: figure.Node(to)}
}

func (n *network) addLinkLabel(f *figure.Figure, link int, text string) {
	if len(n.problem.Links) <= labelsUpTo {
		label := n.line(link, figure.Ink)
		label.Kind, label.Text = figure.Label, text
		f.Add(label)
	}
}

// addWidths shows the width and the reach of the first stations.
func (n *network) addWidths(f *figure.Figure, widths []float64) {
	discs := false
	for b, width := range widths {
		at := figure.Node(n.stations[b])
		if reach := n.reach(b, width); reach > 0 {
			f.Add(figure.Shape{Kind: figure.Disc, A: at, Radius: reach, Group: b + 1})
			discs = true
		}
		if width > 0 {
			f.Add(figure.Shape{Kind: figure.Label, Role: figure.Ink, A: at, Text: "width " + kit.Num(width)})
		}
	}
	if discs {
		f.Explain(figure.Disc, figure.Primary, "Reach at its width")
	}
}

// addFlows draws each link that carries something, the thicker the more.
func (n *network) addFlows(f *figure.Figure, flows []float64, group func(link int) int) {
	most := 0.0
	for _, amount := range flows {
		most = max(most, amount)
	}
	for i, amount := range flows {
		if amount > 0 {
			line := n.line(i, figure.Primary)
			line.Weight, line.Group = 0.05+0.5*amount/most, group(i)
			f.Add(line)
		}
	}
	if most > 0 {
		f.Explain(figure.Segment, figure.Primary, "Flow: thicker is more")
	}
}

func (t tally) draw(overview bool) figure.Figure {
	f := t.ground()
	t.addWidths(&f, t.Widths)
	t.addFlows(&f, t.Flows, func(i int) int { return t.problem.Links[i].Station + 1 })
	if overview {
		for i := range f.Shapes {
			f.Shapes[i].Group = 0
		}
		return f
	}
	t.addClients(&f)
	t.addIdleLinks(&f)
	return f
}

func (t tally) addClients(f *figure.Figure) {
	served, unserved := false, false
	for c, v := range t.clients {
		if share := t.share(c); share > 0 {
			f.Add(figure.Shape{Kind: figure.Gauge, Role: figure.Ink, A: figure.Node(v), Weight: share})
			served = true
		} else {
			f.Add(figure.Shape{Kind: figure.Dot, Role: figure.Blocked, A: figure.Node(v)})
			unserved = true
		}
	}
	if served {
		f.Explain(figure.Gauge, figure.Ink, "Client: share of demand satisfied")
	}
	if unserved {
		f.Explain(figure.Dot, figure.Blocked, "Client that gets nothing")
	}
}

// addIdleLinks shows the links that a width has cost: always on a small drawn
// field, and otherwise while the user points at the client.
func (t tally) addIdleLinks(f *figure.Figure) {
	if len(t.problem.Links) > lostUpTo {
		return
	}
	small, shown := t.isDrawn() && len(t.problem.Links) <= labelsUpTo, false
	for i, l := range t.problem.Links {
		if small {
			t.addLinkLabel(f, i, kit.Num(t.Flows[i])+" (η = "+kit.Num(l.Capacity)+")")
		}
		if t.works(i, t.Widths[l.Station]) {
			continue
		}
		lost := t.line(i, figure.Blocked)
		if small {
			f.Add(lost)
			shown = true
			continue
		}
		lost.Only = figure.OfNode(t.clients[l.Client])
		f.Add(lost)
	}
	if shown {
		f.Explain(figure.Segment, figure.Blocked, "Lost: the width exceeds its critical capacity η")
	}
}
