package editor

import (
	"math"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/figure"
	"airfield/engine/paint"
)

// hit is what lies under a pointer: a node or link, or a figure's marker.
type hit struct {
	subject figure.Subject
	marker  *figure.Shape
}

func (h hit) empty() bool { return h == hit{} }

func (h hit) isHandle() bool { return h.marker != nil && h.marker.Handle != "" }

func (h hit) edit(op string) Edit {
	e := Edit{Op: op}
	if h.subject != 0 {
		e.Subjects = []figure.Subject{h.subject}
	}
	if h.marker != nil {
		e.Text, e.Handle, e.Index = h.marker.Text, h.marker.Handle, h.marker.Index
	}
	return e
}

// reach is how near, in pixels, a pointer must come to a node.
func reach(ev Event) float64 {
	if ev.Touch {
		return 24
	}
	return 13
}

// hitTest prefers the nearest node or handle, then a marker, then a link.
func hitTest(p *paint.Picture, ev Event) hit {
	var best hit
	within := reach(ev)
	if node, distance := nearestNode(p, ev); node != 0 {
		best, within = hit{subject: node}, distance
	}
	for i := range p.Layers {
		l := &p.Layers[i]
		for k := range l.Figure.Shapes {
			s := &l.Figure.Shapes[k]
			explains := s.Text != "" && s.Kind != figure.Label && s.Only == 0 && best.subject == 0
			if s.Handle == "" && !explains {
				continue
			}
			at, _, ok := p.Locate(l, s.A)
			if distance := r2.Norm(r2.Sub(p.Camera.ToScreen(at), ev.At)); ok && distance <= within {
				best, within = hit{marker: s}, distance
			}
		}
	}
	if best.empty() {
		best.subject = nearestLink(p, ev)
	}
	return best
}

func nearestNode(p *paint.Picture, ev Event) (node figure.Subject, distance float64) {
	least := reach(ev) * reach(ev)
	for i, at := range p.Field.Points {
		if d := r2.Norm2(r2.Sub(p.Camera.ToScreen(at), ev.At)); d <= least {
			node, least = figure.OfNode(i), d
		}
	}
	return node, math.Sqrt(least)
}

func nearestLink(p *paint.Picture, ev Event) (link figure.Subject) {
	if !p.ShowsLinks() {
		return 0
	}
	least := reach(ev) * 0.6
	for i, ends := range p.Field.Links {
		a, b := p.Camera.ToScreen(p.Field.Points[ends[0]]), p.Camera.ToScreen(p.Field.Points[ends[1]])
		along, toPointer := r2.Sub(b, a), r2.Sub(ev.At, a)
		share := max(0, min(1, r2.Dot(toPointer, along)/r2.Norm2(along)))
		distance := r2.Norm(r2.Sub(toPointer, r2.Scale(share, along)))
		// Two opposite links are drawn side by side; take the one on the pointer's side.
		if r2.Cross(along, toPointer) < 0 {
			distance += 0.01
		}
		if distance < least {
			link, least = figure.OfLink(i), distance
		}
	}
	return link
}
