package sinrlab

import (
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/figure"
	"airfield/engine/lab/internal/kit"
)

const (
	maxLabelled = 60  // links that get a number on the field
	maxPointers = 500 // links that get lines to their interferers
)

// A sketch is a figure of a network's links.
type sketch struct {
	*network
	figure.Figure
}

func (n *network) sketch() *sketch {
	s := &sketch{network: n}
	if n.Torus > 0 {
		// A drawn link would run straight across, where the signal takes the short way.
		s.HideLinks = true
		s.Extent = []r2.Vec{{}, {X: n.Torus}, {X: n.Torus, Y: n.Torus}, {Y: n.Torus}}
		for k, corner := range s.Extent {
			s.Add(figure.Shape{Kind: figure.Segment, Role: figure.Guide, A: figure.Point(corner), B: figure.Point(s.Extent[(k+1)%4])})
		}
	}
	if n.origin == abstract {
		s.ring()
	}
	return s
}

// ring stands in for the field that a gain matrix lacks: its links lie on a
// circle, joined where one alone drowns the other.
func (s *sketch) ring() {
	s.Extent = []r2.Vec{{X: -1.1, Y: -1.1}, {X: 1.1, Y: 1.1}}
	if s.Len() > maxLabelled {
		return
	}
	drowns := func(i, j int) bool { return s.Beta*(s.Gain[i][j]+s.Noise) > s.Gain[i][i] }
	for i := range s.Len() {
		at := figure.Point(r2.Scale(1.1, s.onRing(i).Offset))
		s.Add(figure.Shape{Kind: figure.Label, Role: figure.Ink, A: at, B: at, Text: s.name(i)})
		for j := range i {
			if drowns(i, j) || drowns(j, i) {
				s.Add(figure.Shape{Kind: figure.Segment, Role: figure.Muted, A: s.onRing(i), B: s.onRing(j)})
				s.key(figure.Segment, figure.Muted, "Never active together")
			}
		}
	}
}

func (n *network) onRing(i int) figure.Anchor {
	sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(n.Len()))
	return figure.Point(r2.Vec{X: sin, Y: cos})
}

// key adds a line to the legend, unless it is there.
func (s *sketch) key(kind figure.Kind, role figure.Role, text string) {
	if key := (figure.Key{Kind: kind, Role: role, Text: text}); !slices.Contains(s.Legend, key) {
		s.Legend = append(s.Legend, key)
	}
}

// link draws link i in a role, which the legend calls meaning.
func (s *sketch) link(i int, role figure.Role, meaning string) {
	s.key(s.linkKind(), role, meaning)
	s.linkShape(i, figure.Shape{Role: role})
}

func (s *sketch) linkKind() figure.Kind {
	if s.origin == abstract {
		return figure.Diamond
	}
	return figure.Arrow
}

func (s *sketch) linkShape(i int, shape figure.Shape) {
	shape.Kind = s.linkKind()
	if s.origin == abstract {
		shape.A, shape.Text = s.onRing(i), "Link "+s.name(i)
		s.Add(shape)
		return
	}
	s.line(shape, s.Links[i].From, s.Links[i].To)
}

// line joins two nodes the short way. On a torus, that may leave by one edge and
// come back by the opposite one.
func (s *sketch) line(shape figure.Shape, from, to int) {
	shape.A, shape.B = figure.Node(from), figure.Node(to)
	if shift := s.wrap(from, to); shift != (r2.Vec{}) {
		leaving := shape
		leaving.Kind, leaving.B = figure.Segment, shape.A.Plus(s.toEdge(from, r2.Sub(r2.Add(s.Nodes[to], shift), s.Nodes[from])))
		shape.A = shape.B.Plus(s.toEdge(to, r2.Sub(r2.Sub(s.Nodes[from], shift), s.Nodes[to])))
		s.Add(leaving)
	}
	s.Add(shape)
}

// wrap is the shift that takes one node to its copy nearest to the other.
func (n *network) wrap(from, to int) r2.Vec {
	if n.Torus == 0 {
		return r2.Vec{}
	}
	d := r2.Sub(n.Nodes[from], n.Nodes[to])
	return r2.Scale(n.Torus, r2.Vec{X: math.Round(d.X / n.Torus), Y: math.Round(d.Y / n.Torus)})
}

// toEdge shortens a step from a node so that it ends at the edge of the torus.
func (n *network) toEdge(node int, step r2.Vec) r2.Vec {
	part := 1.0
	for _, axis := range [][2]float64{{n.Nodes[node].X, step.X}, {n.Nodes[node].Y, step.Y}} {
		at, d := axis[0], axis[1]
		if at >= 0 && at+d < 0 {
			part = min(part, -at/d)
		} else if at <= n.Torus && at+d > n.Torus {
			part = min(part, (n.Torus-at)/d)
		}
	}
	return r2.Scale(part, step)
}

// interference draws the path from link j's sender to link i's receiver.
func (s *sketch) interference(i, j int, only figure.Subject) {
	shape := figure.Shape{Kind: figure.Segment, Role: figure.Warning, Weight: 0.15, Only: only}
	if s.origin == abstract {
		shape.A, shape.B = s.onRing(j), s.onRing(i)
		s.Add(shape)
	} else {
		s.line(shape, s.Links[j].From, s.Links[i].To)
	}
}

func (m moment) figure(v kit.Viewing, silent string) figure.Figure {
	if v.Overview && m.origin == abstract {
		return figure.Figure{}
	}
	s := m.sketch()
	active := len(s.Legend)
	for i := range m.Len() {
		switch {
		case m.isOn(i), v.Overview && m.Torus == 0:
		case m.receptions != nil && m.receptions[i].TooWeak:
			s.link(i, figure.Blocked, "Not heard")
		default:
			s.link(i, figure.Muted, silent)
		}
	}
	for _, i := range m.on {
		if m.receptions != nil && !m.receptions[i].Heard {
			s.link(i, figure.Blocked, "Not heard")
		} else {
			s.link(i, figure.Primary, "Active link")
		}
	}
	slices.SortStableFunc(s.Legend[active:], func(a, b figure.Key) int { return int(a.Role) - int(b.Role) })
	if !v.Overview {
		m.dimSilentNodes(s)
		m.weights(s)
		m.pointers(s)
		if v.Params.Bool("zones") {
			s.zones(m.on)
		}
	}
	return s.Figure
}

// dimSilentNodes lets the ends of the active links stand out.
func (m moment) dimSilentNodes(s *sketch) {
	if m.origin == abstract {
		return
	}
	for node, i := range m.activeAt() {
		if i < 0 {
			s.Add(figure.Shape{Kind: figure.Dot, Role: figure.Muted, A: figure.Node(node)})
		}
	}
}

// weights labels the links whose weight is not 1.
func (m moment) weights(s *sketch) {
	for i, w := range m.Weight {
		if w != 1 {
			s.label(i, figure.Shape{Role: figure.Ink, Text: "×" + kit.Num(w)})
		}
	}
}

// pointers shows, for the link pointed at, who drowns whom.
func (m moment) pointers(s *sketch) {
	if m.origin == abstract || m.receptions == nil || m.Len() > maxPointers {
		return
	}
	explain := func(i int, only figure.Subject) {
		switch r := m.receptions[i]; {
		case r.TooWeak:
		case r.Busy >= 0:
			s.linkShape(r.Busy, figure.Shape{Role: figure.Warning, Only: only})
		case r.Heard && r.Victim >= 0:
			s.interference(r.Victim, i, only)
		case r.Loudest >= 0:
			s.interference(i, r.Loudest, only)
		}
	}
	if m.origin == drawn {
		for i := range m.Links {
			explain(i, figure.OfLink(i))
		}
	}
	for node, i := range m.speakers() {
		if i >= 0 {
			explain(i, figure.OfNode(node))
		}
	}
}

// zones shades where the senders are heard. The painter knows only the plane.
func (s *sketch) zones(on []int) {
	if s.Gain != nil || s.Torus > 0 || len(on) == 0 || len(on) > figure.MaxSenders {
		return
	}
	s.Heat = figure.HeatField{Alpha: s.Alpha, Beta: s.Beta, Noise: s.Noise}
	for _, i := range on {
		sender := figure.Sender{At: figure.Node(s.Links[i].From), Power: 1}
		if s.Power != nil {
			sender.Power = s.Power[i]
		}
		s.Heat.Senders = append(s.Heat.Senders, sender)
	}
	s.key(figure.Heat, figure.Primary, "Where a sender is heard")
}

// label writes by the middle of link i, if the field has room for that.
func (s *sketch) label(i int, shape figure.Shape) {
	if s.Len() > maxLabelled {
		return
	}
	shape.Kind = figure.Label
	if s.origin == abstract {
		shape.A = figure.Point(r2.Scale(0.9, s.onRing(i).Offset))
		shape.B = shape.A
	} else {
		l := s.Links[i]
		shape.A, shape.B = figure.Node(l.From), figure.Node(l.To).Plus(s.wrap(l.From, l.To))
	}
	s.Add(shape)
}

// slotsFigure shows a whole schedule: each link in the hue of its slot, with its number.
func (n *network) slotsFigure(slotOf []int, slots int) figure.Figure {
	const listed = 5
	s := n.sketch()
	for i, slot := range slotOf {
		s.linkShape(i, figure.Shape{Group: slot})
		s.label(i, figure.Shape{Group: slot, Text: strconv.Itoa(slot)})
	}
	if slots > listed {
		s.Legend = append(s.Legend, figure.Key{Kind: s.linkKind(), Group: 1, Text: "Link, coloured by its slot"})
		return s.Figure
	}
	for slot := 1; slot <= slots; slot++ {
		s.Legend = append(s.Legend, figure.Key{Kind: s.linkKind(), Group: slot, Text: "Slot " + strconv.Itoa(slot)})
	}
	return s.Figure
}
