package editor

import (
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/figure"
	"airfield/engine/paint"
)

// begin chooses the gesture for a press. Under every tool a node or handle can
// be dragged and the empty field pans, unless the tool has its own use for that.
func (e *Editor) begin(p *paint.Picture, ev Event, under hit) gesture {
	_, onNode := under.subject.Node()
	var g gesture
	switch {
	case ev.Grab:
		return gesture{drag: pan(p, ev)}
	case ev.Tool == "link" || ev.Alt && onNode:
		return e.drawLink(p, ev)
	case under.isHandle():
		g.drag = dragHandle(p, under)
	case onNode:
		g.drag = dragNodes(p, ev, under.subject)
	case ev.Tool == "select" || ev.Shift:
		g = selectBox(p, ev)
	default:
		g.drag = pan(p, ev)
	}
	g.click = func() []Edit { return []Edit{click(p, ev, under)} }
	return g
}

func click(p *paint.Picture, ev Event, under hit) Edit {
	_, onNode := under.subject.Node()
	here := []r2.Vec{tidy(p.Camera, ev.At)}
	switch {
	case ev.Tool == "lab":
		edit := under.edit("click")
		edit.Points = here
		return edit
	case ev.Tool == "add" && !onNode:
		return Edit{Op: "add", Points: here}
	case ev.Tool == "erase":
		return under.edit("erase")
	case ev.Shift && under.subject != 0:
		return Edit{Op: "select", Subjects: toggled(p.Selected, under.subject)}
	}
	return under.edit("select")
}

func pan(p *paint.Picture, press Event) func(Event) []Edit {
	last := press.At
	return func(ev Event) []Edit {
		from := last
		last = ev.At
		return moveCamera(p, from, ev.At, 1)
	}
}

func dragHandle(p *paint.Picture, under hit) func(Event) []Edit {
	return func(ev Event) []Edit {
		edit := under.edit("handle")
		edit.Points = []r2.Vec{tidy(p.Camera, ev.At)}
		return []Edit{edit}
	}
}

// dragNodes moves the selected nodes if the held one is among them, else it alone.
func dragNodes(p *paint.Picture, press Event, held figure.Subject) func(Event) []Edit {
	group := []figure.Subject{held}
	if slices.Contains(p.Selected, held) {
		group = p.Selected
	}
	var nodes []figure.Subject
	var starts []r2.Vec
	for _, s := range group {
		if i, ok := s.Node(); ok && i < len(p.Field.Points) {
			nodes, starts = append(nodes, s), append(starts, p.Field.Points[i])
		}
	}
	grip := p.Camera.ToField(press.At)
	return func(ev Event) []Edit {
		shift := r2.Sub(p.Camera.ToField(ev.At), grip)
		points := make([]r2.Vec, len(starts))
		for i, start := range starts {
			points[i] = tidy(p.Camera, p.Camera.ToScreen(r2.Add(start, shift)))
		}
		return []Edit{{Op: "move", Subjects: nodes, Points: points}}
	}
}

// selectBox selects the nodes in a box, and the links between them.
func selectBox(p *paint.Picture, press Event) gesture {
	corner := p.Camera.ToField(press.At)
	var before []figure.Subject
	if press.Shift {
		before = slices.Clone(p.Selected)
	}
	return gesture{drag: func(ev Event) []Edit {
		opposite := p.Camera.ToField(ev.At)
		p.Sketch = []figure.Shape{{Kind: figure.Box, Role: figure.Guide, A: figure.Point(corner), B: figure.Point(opposite)}}
		box := r2.Box{Min: corner, Max: opposite}.Canon()
		inside := func(i int) bool { return box.Contains(p.Field.Points[i]) }
		selected := slices.Clone(before)
		for i := range p.Field.Points {
			if inside(i) {
				selected = append(selected, figure.OfNode(i))
			}
		}
		for i, ends := range p.Field.Links {
			if p.ShowsLinks() && inside(ends[0]) && inside(ends[1]) {
				selected = append(selected, figure.OfLink(i))
			}
		}
		slices.Sort(selected)
		return []Edit{{Op: "select", Subjects: slices.Compact(selected)}}
	}}
}

// drawLink links by a drag, adding a node at an end that is on the empty field,
// or by a click on one node and then on another.
func (e *Editor) drawLink(p *paint.Picture, press Event) gesture {
	from, _ := nearestNode(p, press)
	start := tidy(p.Camera, press.At)
	tail := figure.Point(start)
	if i, ok := from.Node(); ok {
		tail = figure.Node(i)
	}
	waiting := e.linkFrom
	e.linkFrom = 0
	return gesture{
		drag: func(ev Event) []Edit {
			p.Sketch = sketchLink(tail, p, ev)
			to, _ := nearestNode(p, ev)
			return []Edit{hit{subject: to}.edit("point")}
		},
		drop: func(ev Event) []Edit {
			to, _ := nearestNode(p, ev)
			if to == from && (from != 0 || r2.Norm(r2.Sub(ev.At, press.At)) < reach(ev)) {
				return nil
			}
			return []Edit{{Op: "link", Subjects: []figure.Subject{from, to}, Points: []r2.Vec{start, tidy(p.Camera, ev.At)}}}
		},
		click: func() []Edit {
			if waiting != 0 && from != 0 && waiting != from {
				return []Edit{{Op: "link", Subjects: []figure.Subject{waiting, from}}}
			}
			if waiting != from {
				e.linkFrom = from
			}
			return []Edit{hitTest(p, press).edit("select")}
		},
	}
}

func sketchLink(tail figure.Anchor, p *paint.Picture, ev Event) []figure.Shape {
	head := figure.Point(p.Camera.ToField(ev.At))
	if node, _ := nearestNode(p, ev); node != 0 {
		i, _ := node.Node()
		head = figure.Node(i)
	}
	return []figure.Shape{{Kind: figure.Arrow, Role: figure.Ink, A: tail, B: head}}
}
