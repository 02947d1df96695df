package recoverlab

import (
	"slices"

	"airfield/engine/figure"
	"airfield/engine/recovery"
)

// Past this mean degree a graph is a smear, so only the edges of the node that
// the user points at appear. Past this many edges, none do.
const (
	maxDrawnDegree = 14
	maxDrawnEdges  = 10_000
)

func line(kind figure.Kind, role figure.Role, from, to int) figure.Shape {
	return figure.Shape{Kind: kind, Role: role, A: figure.Node(from), B: figure.Node(to)}
}

func mark(f *figure.Figure, kind figure.Kind, role figure.Role, meaning string, nodes ...int) {
	for _, v := range nodes {
		f.Add(figure.Shape{Kind: kind, Role: role, A: figure.Node(v)})
	}
	if len(nodes) > 0 {
		f.Explain(kind, role, meaning)
	}
}

func (p plan) figure(failed int) figure.Figure {
	if p.Solution == nil {
		failed = -1
	}
	f := p.drawRoute(p.steps(), failed)
	mark(&f, figure.Dot, figure.Primary, "Reached with backups", slices.DeleteFunc(slices.Clone(p.Obstacle.Reached), p.isEnd)...)
	drawClash(&f, p.Obstacle.Mains, p.Obstacle.Backups)
	return f
}

func drawClash(f *figure.Figure, mains, backups []int) {
	mark(f, figure.Halo, figure.Warning, "At fault", mains...)
	mark(f, figure.Halo, figure.Secondary, "Backup in question", backups...)
}

// drawRoute draws the graph, a path or the start of one, and its backups.
func (n network) drawRoute(steps []recovery.Step, failed int) figure.Figure {
	f := figure.Figure{HideLinks: true}
	drawn := map[[2]int]bool{}
	var mains, backups []int
	var route, spares, detour []figure.Shape
	for i, s := range steps {
		if !n.isEnd(s.Main) && s.Main != failed {
			mains = append(mains, s.Main)
		}
		if i > 0 {
			arrow := line(figure.Arrow, figure.Primary, steps[i-1].Main, s.Main)
			if arrow.Weight = 0.45; failed == s.Main || failed == steps[i-1].Main {
				arrow = line(figure.Segment, figure.Blocked, steps[i-1].Main, s.Main)
			}
			route, drawn[ends(steps[i-1].Main, s.Main)] = append(route, arrow), true
		}
	}
	for i, s := range steps {
		if s.Backup < 0 || s.Backup == s.Main {
			continue
		}
		if !n.isEnd(s.Backup) && s.Backup != failed {
			backups = append(backups, s.Backup)
		}
		for _, leg := range [][2]int{{steps[i-1].Main, s.Backup}, {s.Backup, steps[i+1].Main}} {
			bold := line(figure.Arrow, figure.Warning, leg[0], leg[1])
			if s.Main == failed {
				bold.Weight = 0.45
				detour = append(detour, bold)
			} else {
				// Pointing at a main node previews its detour.
				bold.Only = figure.OfNode(s.Main)
				route = append(route, bold)
				if !drawn[ends(leg[0], leg[1])] {
					spares = append(spares, line(figure.Segment, figure.Secondary, leg[0], leg[1]))
				}
			}
			drawn[ends(leg[0], leg[1])] = true
		}
	}
	n.drawGraph(&f, drawn)
	f.Add(slices.Concat(spares, route, detour)...)
	mark(&f, figure.Diamond, figure.Ink, "Source", n.problem.Source)
	mark(&f, figure.Square, figure.Ink, "Target", n.Params.Node("target"))
	if n.isUnfinished() {
		mains = append(mains, n.problem.Target)
	}
	for _, v := range mains {
		f.Add(figure.Shape{Kind: figure.Dot, A: figure.Node(v)})
	}
	if len(steps) > 1 {
		f.Explain(figure.Arrow, figure.Primary, "Main path")
	}
	mark(&f, figure.Triangle, figure.Secondary, "Backup", slices.DeleteFunc(backups, func(v int) bool { return slices.Contains(mains, v) })...)
	if failed >= 0 {
		mark(&f, figure.Dot, figure.Blocked, "Failed", failed)
	}
	if detour != nil {
		f.Explain(figure.Arrow, figure.Warning, "Detour")
	}
	n.drawRisks(&f)
	return f
}

// drawGraph draws the edges that are not drawn yet.
func (n network) drawGraph(f *figure.Figure, drawn map[[2]int]bool) {
	if len(n.problem.Edges) > maxDrawnEdges {
		return
	}
	dense := n.Params.Text("graph") != "drawn" && 2*len(n.problem.Edges) > maxDrawnDegree*len(n.Points)
	for _, e := range n.problem.Edges {
		key, edge := ends(e.From, e.To), line(figure.Segment, figure.Muted, e.From, e.To)
		if drawn[key] {
			continue
		}
		if drawn[key] = true; dense {
			edge.Only = figure.OfNode(e.From)
			f.Add(edge)
			edge.Only = figure.OfNode(e.To)
		}
		f.Add(edge)
	}
	if dense {
		f.Explain(figure.Segment, figure.Muted, "Links: point at a node")
	}
}

// drawRisks shows failure probabilities, where they count and differ.
func (n network) drawRisks(f *figure.Figure) {
	risks := n.problem.Failure
	highest := slices.Max(risks)
	if n.problem.Objective != recovery.Expected || slices.Min(risks) == highest {
		return
	}
	for v, risk := range risks {
		if risk > 0 && !n.isEnd(v) {
			f.Add(figure.Shape{Kind: figure.Gauge, Role: figure.Warning, A: figure.Node(v), Weight: risk})
		}
	}
	f.Explain(figure.Gauge, figure.Warning, "Failure probability")
}
