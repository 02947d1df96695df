package gatherlab

import (
	"slices"

	"airfield/engine/figure"
	"airfield/engine/gather"
	"airfield/engine/internal/geom"
	"airfield/engine/lab/internal/kit"
	"airfield/engine/solve"
)

const (
	// Beyond these counts, unused arcs and numbers on arcs would be clutter.
	maxFaintArcs    = 600
	maxLabelledArcs = 24
)

// picture draws a flow, with the batteries it drains.
func (net *network) picture(s *gather.Solution, overview bool) figure.Figure {
	f := figure.Figure{HideLinks: net.Params.Text("graph") != "drawn"}
	if f.HideLinks && !overview {
		net.drawUnused(&f)
	}
	widest := 0.0
	for _, flow := range s.Flows {
		widest = max(widest, flow.Packets)
	}
	for _, flow := range s.Flows {
		arrow := arrowOf(flow.Arc, figure.Primary)
		arrow.Weight = max(flow.Packets/widest, 0.02)
		f.Add(arrow)
		if !overview {
			label := figure.Shape{Kind: figure.Label, Role: figure.Ink, A: arrow.A, B: arrow.B, Text: kit.Num(flow.Packets)}
			if len(s.Flows) > maxLabelledArcs {
				label.Only = figure.OfNode(flow.From)
			}
			f.Add(label)
		}
	}
	for _, v := range net.Sources {
		f.Add(figure.Shape{Kind: figure.Diamond, Role: figure.Ink, A: figure.Node(v)})
	}
	f.Add(figure.Shape{Kind: figure.Square, Role: figure.Ink, A: figure.Node(net.Sink)})
	f.Explain(figure.Diamond, figure.Ink, "Source")
	f.Explain(figure.Square, figure.Ink, "Sink")
	if len(s.Flows) > 0 {
		f.Explain(figure.Arrow, figure.Primary, "Packets, by width")
	}
	if !overview {
		net.drawBatteries(&f, s)
	}
	return f
}

func arrowOf(a gather.Arc, role figure.Role) figure.Shape {
	return figure.Shape{Kind: figure.Arrow, Role: role, A: figure.Node(a.From), B: figure.Node(a.To)}
}

// drawUnused shows a derived graph, if it is sparse enough to read.
func (net *network) drawUnused(f *figure.Figure) {
	points := net.Field.Points
	if len(points) > maxFaintArcs/2 || len(net.Problem.Arcs) > 2*maxFaintArcs {
		return
	}
	joined := map[[2]int]bool{}
	for _, a := range net.Problem.Arcs {
		joined[[2]int{min(a.From, a.To), max(a.From, a.To)}] = true
	}
	var lines []figure.Shape
	for v := range points {
		for w := v + 1; w < len(points); w++ {
			if net.Range == 0 && joined[[2]int{v, w}] || net.Range > 0 && solve.AtMost(geom.Dist(points[v], points[w]), net.Range) {
				lines = append(lines, figure.Shape{Kind: figure.Segment, Role: figure.Muted, A: figure.Node(v), B: figure.Node(w)})
			}
		}
		if len(lines) > min(maxFaintArcs, 4*len(points)) {
			return
		}
	}
	f.Add(lines...)
}

func (net *network) drawBatteries(f *figure.Figure, s *gather.Solution) {
	var roles []figure.Role
	for v, spent := range s.Spent {
		gauge := figure.Shape{Kind: figure.Gauge, A: figure.Node(v), Weight: min(net.drain(s, v), 1)}
		switch {
		case !solve.AtMost(spent, net.Batteries[v]):
			gauge.Role = figure.Blocked
		case isBottleneck(s, v):
			gauge.Role = figure.Warning
		case spent == 0:
			continue
		}
		f.Add(gauge)
		roles = append(roles, gauge.Role)
	}
	for _, key := range []figure.Key{
		{Role: figure.Primary, Text: "Share of the battery spent"},
		{Role: figure.Warning, Text: "Bottleneck battery"},
		{Role: figure.Blocked, Text: "Overdrawn battery"},
	} {
		if slices.Contains(roles, key.Role) {
			f.Explain(figure.Gauge, key.Role, key.Text)
		}
	}
}
