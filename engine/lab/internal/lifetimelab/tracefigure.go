package lifetimelab

import (
	"fmt"

	"airfield/engine/figure"
	"airfield/engine/lifetime"
	"airfield/engine/solve"
)

func (t *narrator) picture(s lifetime.Step) figure.Figure {
	f := figure.Figure{HideLinks: t.Params.Text("graph") != "drawn"}
	switch s.Kind {
	case lifetime.Scaled:
		t.drawScaled(&f, s)
	case lifetime.Judged:
		t.drawBought(&f, s)
	case lifetime.Packed:
		t.drawPacked(&f, s)
	default:
		t.drawAmounts(&f, s)
	}
	t.addEnds(&f)
	return f
}

func (t *narrator) drawScaled(f *figure.Figure, s lifetime.Step) {
	roles := map[int]figure.Role{}
	for _, a := range s.Heavy {
		roles[a] = figure.Blocked
	}
	if len(t.arcs) <= maxFaintArcs {
		for a := range t.arcs {
			role, heavy := roles[a]
			if !heavy {
				role = figure.Muted
			}
			f.Add(t.arrow(a, role, 0.05))
		}
		f.Explain(figure.Arrow, figure.Muted, "Usable link")
		if len(s.Heavy) > 0 {
			f.Explain(figure.Arrow, figure.Blocked, "Dropped link")
		}
	}
	for v := range t.Points {
		f.Add(figure.Shape{Kind: figure.Gauge, Role: figure.Ink, A: figure.Node(v), Weight: 1 / s.Beta})
	}
	f.Explain(figure.Gauge, figure.Ink, "Battery to plan with")
}

// maxLabels is the most amounts that a picture spells out.
const maxLabels = 40

func (t *narrator) drawAmounts(f *figure.Figure, s lifetime.Step) {
	var labels []figure.Shape
	for a, amount := range s.Amounts {
		if amount < 1e-5 {
			continue
		}
		role := figure.Primary
		if !whole(amount) {
			role = figure.Secondary
			labels = append(labels, t.label(a, fmt.Sprintf("%.2f", amount)))
		}
		f.Add(t.arrow(a, role, width(amount/float64(s.Trees))))
	}
	f.Explain(figure.Arrow, figure.Primary, "Whole uses (wider: more)")
	if len(labels) > 0 {
		f.Explain(figure.Arrow, figure.Secondary, "Fractional uses")
	}
	if len(labels) <= maxLabels {
		f.Add(labels...)
	}
	if len(s.Cuts) > 0 {
		for v, inside := range s.Cuts[0] {
			if inside {
				f.Add(figure.Shape{Kind: figure.Halo, Role: figure.Warning, A: figure.Node(v)})
			}
		}
		f.Explain(figure.Halo, figure.Warning, "Group with too few links")
	}
	if len(t.released) > 0 && len(labels) > 0 {
		for _, v := range t.released {
			f.Add(figure.Shape{Kind: figure.Halo, Role: figure.Muted, A: figure.Node(v)})
		}
		f.Explain(figure.Halo, figure.Muted, "Released from its limit")
	}
}

func (t *narrator) label(arc int, text string) figure.Shape {
	from, to := t.arcs[arc].From, t.arcs[arc].To
	return figure.Shape{Kind: figure.Label, Role: figure.Ink, A: figure.Node(from), B: figure.Node(to), Text: text}
}

func (t *narrator) drawBought(f *figure.Figure, s lifetime.Step) {
	m := moment{sent: t.bought, spent: t.spent(t.bought)}
	t.addTraffic(f, m, s.Rounds, false)
	overdrawn := false
	for v, spent := range m.spent {
		gauge := figure.Shape{Kind: figure.Gauge, Role: figure.Ink, A: figure.Node(v), Weight: t.left(v, spent)}
		if !solve.AtMost(spent, t.problem.Batteries[v]) {
			f.Add(figure.Shape{Kind: figure.Dot, Role: figure.Warning, A: figure.Node(v)})
			overdrawn = true
		}
		f.Add(gauge)
	}
	f.Explain(figure.Gauge, figure.Ink, "Battery left at the end")
	if overdrawn {
		f.Explain(figure.Dot, figure.Warning, "Overdrawn")
	}
}

func (t *narrator) drawPacked(f *figure.Figure, s lifetime.Step) {
	inTree := map[int]bool{}
	for _, a := range s.Tree.Arcs {
		inTree[a] = true
		f.Add(t.arrow(a, figure.Primary, width(1)))
	}
	f.Explain(figure.Arrow, figure.Primary, "This "+t.noun())
	for a, amount := range s.Amounts {
		if amount > 0 && !inTree[a] && s.Trees > 0 {
			f.Add(t.arrow(a, figure.Muted, 0))
		}
	}
	if s.Trees > 0 {
		f.Explain(figure.Arrow, figure.Muted, "Left for the others")
	}
}
