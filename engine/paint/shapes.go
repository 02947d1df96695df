package paint

import (
	"image/color"
	"math"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/figure"
)

// area paints discs, rings and boxes.
func (p *painter) area(s placed) {
	outline := s.pen
	if s.Role == figure.Primary {
		outline.width, outline.color = max(p.unit, outline.width*0.55), faded(outline.color, 0.7)
	}
	if s.Weight > 0 {
		outline.width = p.weighted(s.Weight)
	}
	tint := faded(s.pen.color, 0.09)
	if s.Kind == figure.Box && len(p.Layers) > 1 {
		// Boxes tile the field, and would drown the other layers.
		tint, outline.color = faded(tint, 0.6), faded(outline.color, 0.5)
	}
	switch s.Kind {
	case figure.Disc, figure.Ring:
		// A circle far larger than the view looks the same at any such size.
		radius := min(s.Radius*p.Camera.Scale, 1e7)
		if s.Kind == figure.Disc {
			p.fillCircle(s.a, radius, tint)
		}
		p.strokeCircle(s.a, radius, 1, outline)
	case figure.Box:
		inView := func(v r2.Vec) r2.Vec {
			return r2.Vec{X: max(-20, min(v.X, p.Camera.Width+20)), Y: max(-20, min(v.Y, p.Camera.Height+20))}
		}
		a, b := inView(s.a), inView(s.b)
		p.solid(Bar, r2.Scale(0.5, r2.Add(a, b)), r2.Vec{X: (b.X - a.X) / 2}, math.Abs(b.Y-a.Y), tint)
		corners := [4]r2.Vec{a, {X: b.X, Y: a.Y}, b, {X: a.X, Y: b.Y}}
		for i, corner := range corners {
			p.line(corner, corners[(i+1)%4], outline)
		}
	}
}

// drawnLinks paints the scene's links, but for those that a figure paints itself.
func (p *painter) drawnLinks() {
	if !p.ShowsLinks() {
		return
	}
	for _, ends := range p.Field.Links {
		if p.joined[ends]&byFigure == 0 {
			p.joined[ends] |= byArrow
		}
	}
	faint := p.scaled(pen{color: p.colors.muted, width: 1.2})
	for _, ends := range p.Field.Links {
		if p.joined[ends]&byFigure == 0 {
			p.arrow(placed{a: p.nodes[ends[0]], b: p.nodes[ends[1]], nodeA: ends[0], nodeB: ends[1], pen: faint})
		}
	}
}

// connector paints segments and arrows.
func (p *painter) connector(s placed) {
	if s.Kind != figure.Segment && s.Kind != figure.Arrow {
		return
	}
	if s.Weight > 0 {
		s.pen.width = p.weighted(s.Weight)
		s.pen.gap += s.pen.width * min(s.pen.dash, 1)
	}
	if s.Kind == figure.Segment {
		p.noteSpokes(s)
		p.line(s.a, s.b, s.pen)
	} else {
		p.arrow(s)
	}
}

func (p *painter) weighted(weight float64) float64 {
	return p.unit * (0.8 + 7*min(weight, 1)*p.crowding())
}

func (p *painter) arrow(s placed) {
	length := r2.Norm(r2.Sub(s.b, s.a))
	if length < 1 {
		return
	}
	p.noteSpokes(s)
	along := r2.Scale(1/length, r2.Sub(s.b, s.a))
	if p.joined[[2]int{s.nodeB, s.nodeA}]&byArrow != 0 {
		aside := r2.Scale(s.pen.width/2+1.8*p.unit, r2.Vec{X: -along.Y, Y: along.X})
		s.a, s.b = r2.Add(s.a, aside), r2.Add(s.b, aside)
	}
	if s.nodeB >= 0 {
		length -= min(p.clearance[s.nodeB], length/3)
	}
	head := min(5*p.unit*p.crowding()+2.2*s.pen.width, 0.7*length)
	at := func(distance float64) r2.Vec { return r2.Add(s.a, r2.Scale(distance, along)) }
	p.line(s.a, at(length-head), s.pen)
	p.solid(Wedge, at(length-head/2), r2.Scale(head/2, along), 0.85*head, s.pen.color)
}

func isMarker(k figure.Kind) bool { return k >= figure.Diamond && k <= figure.Cross }

// dots paints each node in the style of the last Dot on it, unless a marker replaces it.
func (p *painter) dots() {
	styles := make([]*placed, len(p.nodes))
	for i := range p.shapes {
		s := &p.shapes[i]
		if s.nodeA < 0 || s.Kind != figure.Dot && !isMarker(s.Kind) {
			continue
		}
		if old := styles[s.nodeA]; old == nil || old.Kind == figure.Dot {
			styles[s.nodeA] = s
		}
	}
	for i, at := range p.nodes {
		s := styles[i]
		if s != nil && s.Kind != figure.Dot {
			continue
		}
		role, c := figure.Ink, p.colors.ink
		if s != nil && s.opacity == 1 {
			role, c = s.Role, s.pen.color
		}
		switch p.Field.Roles[i] {
		case "site":
			if role == figure.Ink {
				c = p.colors.muted
			}
			p.square(at, p.radius*0.9, c)
			p.square(at, p.radius*0.9-1.3*p.unit, p.colors.ground)
		case "station":
			p.glyph(figure.Triangle, at, c)
		default:
			p.dot(at, role, c)
		}
	}
}

func (p *painter) dot(at r2.Vec, role figure.Role, c color.NRGBA) {
	p.fillCircle(at, p.radius+1.2*p.unit*p.crowding(), p.colors.ground)
	thin := pen{color: c, width: 1.5 * p.unit * p.crowding()}
	switch role {
	case figure.Blocked:
		p.strokeCircle(at, p.radius, 1, thin)
		p.cross(at, p.radius*0.45, thin)
	case figure.Muted, figure.Guide:
		thin.color.A = 255
		p.strokeCircle(at, p.radius-thin.width/2, 1, thin)
	case figure.Secondary:
		p.strokeCircle(at, p.radius, 1, thin)
		p.fillCircle(at, p.radius*0.45, c)
	default:
		p.fillCircle(at, p.radius, c)
	}
}

// marker paints what stands over the nodes.
func (p *painter) marker(s placed) {
	ring := p.radius + 4.5*p.unit*p.crowding()
	switch {
	case s.Kind == figure.Dot && s.nodeA < 0:
		p.dot(s.a, s.Role, s.pen.color)
	case s.Kind == figure.Speck:
		p.fillCircle(s.a, 1.7*p.unit, s.pen.color)
	case s.Kind == figure.Halo:
		s.pen.width = min(s.pen.width, 2.2*p.unit)
		p.strokeCircle(s.a, ring+3*p.unit, 1, s.pen)
	case s.Kind == figure.Gauge:
		width := 3 * p.unit * p.crowding()
		p.strokeCircle(s.a, ring, 1, pen{color: faded(p.colors.muted, 0.25*s.opacity), width: width})
		p.strokeCircle(s.a, ring, s.Weight, pen{color: s.pen.color, width: width})
	case isMarker(s.Kind):
		if s.Handle != "" {
			p.fillCircle(s.a, 15*p.unit, faded(s.pen.color, 0.16))
		}
		p.glyph(s.Kind, s.a, s.pen.color)
	}
}

// glyph paints a marker on a rim of the ground colour.
func (p *painter) glyph(kind figure.Kind, at r2.Vec, c color.NRGBA) {
	size := p.radius + 1.5*p.unit
	for _, coat := range [2]struct {
		size  float64
		color color.NRGBA
	}{{size + 1.5*p.unit, p.colors.ground}, {size, c}} {
		switch r := coat.size; kind {
		case figure.Square:
			p.square(at, r, coat.color)
		case figure.Diamond:
			p.solid(Bar, at, r2.Vec{X: r * 0.65, Y: r * 0.65}, r*1.3*math.Sqrt2, coat.color)
		case figure.Triangle:
			grown := size*1.25 + (r-size)*1.6
			p.solid(Wedge, r2.Vec{X: at.X, Y: at.Y - grown/3}, r2.Vec{Y: -grown}, grown*2.3, coat.color)
		case figure.Cross:
			p.cross(at, size*0.8, pen{color: coat.color, width: 2.8*p.unit + 2*(r-size)})
		}
	}
}

func (p *painter) square(at r2.Vec, half float64, c color.NRGBA) {
	p.solid(Bar, at, r2.Vec{X: half}, 2*half, c)
}

func (p *painter) cross(at r2.Vec, half float64, with pen) {
	for _, d := range [2]r2.Vec{{X: half, Y: half}, {X: half, Y: -half}} {
		p.line(r2.Sub(at, d), r2.Add(at, d), with)
	}
}
