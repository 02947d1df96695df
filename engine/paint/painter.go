package paint

import (
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/figure"
	"airfield/engine/internal/geom"
)

const staleOpacity = 0.35

// placed is a shape in pixels, with its pen.
type placed struct {
	*figure.Shape
	pen          pen
	a, b         r2.Vec
	nodeA, nodeB int
	hasB         bool
	opacity      float64
}

type painter struct {
	*Picture
	colors *palette
	// unit scales every fixed size, and radius is that of a node's dot.
	unit, radius float64
	nodes        []r2.Vec
	shapes       []placed
	// joined has the ordered pairs of nodes that an arrow or a figure's line joins.
	joined map[[2]int]joint
	// clearance is how far from each node's centre an arrow stops.
	clearance []float64
	// spokes says, for each side of each node, how nearly a line leaves that way.
	spokes [][4]float64
	marks  []Mark
}

type joint uint8

const (
	byFigure joint = 1 << iota
	byArrow
)

// Marks appends what lies over the heat field to buffer, bottom first.
func (p *Picture) Marks(buffer []Mark) []Mark {
	w := p.newPainter(buffer)
	w.grid()
	w.content()
	w.scaleBar()
	return w.marks
}

func (p *Picture) newPainter(buffer []Mark) *painter {
	w := &painter{Picture: p, colors: p.Style.palette(), unit: p.Style.size(), marks: buffer, joined: map[[2]int]joint{}}
	w.nodes = make([]r2.Vec, len(p.Field.Points))
	inView := make([]r2.Vec, 0, len(w.nodes))
	for i, at := range p.Field.Points {
		if w.nodes[i] = p.Camera.ToScreen(at); p.Camera.shows(w.nodes[i], 0) {
			inView = append(inView, w.nodes[i])
		}
	}
	// Dots and strokes shrink as the nodes crowd together.
	const leastSide = 150
	spread := geom.Bounds(inView).Size()
	spacing := math.Sqrt(max(spread.X, leastSide) * max(spread.Y, leastSide) / float64(len(inView)))
	w.radius = w.unit * max(1.8, min(5.5, spacing/(9*w.unit)))
	w.spokes = make([][4]float64, len(w.nodes))
	w.clearance = slices.Repeat([]float64{w.radius + 2*w.unit}, len(w.nodes))
	for i := range p.Layers {
		w.place(&p.Layers[i], p.Layers[i].Figure.Shapes)
	}
	w.place(&Layer{}, p.Sketch)
	return w
}

func (p *painter) place(l *Layer, shapes []figure.Shape) {
	p.shapes = slices.Grow(p.shapes, len(shapes))
	for i := range shapes {
		s := placed{Shape: &shapes[i], opacity: 1}
		if s.Only != 0 && !p.singledOut(s.Only) {
			continue
		}
		a, nodeA, hasA := p.Locate(l, s.A)
		b, nodeB, hasB := p.Locate(l, s.B)
		if !hasA || !hasB && s.B.Node != 0 {
			continue
		}
		s.a, s.b, s.nodeA, s.nodeB, s.hasB = p.Camera.ToScreen(a), p.Camera.ToScreen(b), nodeA, nodeB, hasB
		if l.Stale {
			s.opacity = staleOpacity
		}
		s.pen = p.scaled(p.colors.pen(s.Role, l.Hue, s.Group))
		if s.Kind == figure.Arrow && s.Role == figure.Muted {
			s.pen.color.A = 230 // Few are drawn, and their direction must be readable.
		}
		s.pen.color = faded(s.pen.color, s.opacity)
		if (s.Kind == figure.Arrow || s.Kind == figure.Segment) && nodeA >= 0 && nodeB >= 0 && s.Only == 0 {
			p.joined[[2]int{nodeA, nodeB}] |= byFigure
			if s.Kind == figure.Arrow {
				p.joined[[2]int{nodeA, nodeB}] |= byArrow
			} else {
				p.joined[[2]int{nodeB, nodeA}] |= byFigure
			}
		}
		if nodeA >= 0 && s.Only == 0 && (s.Kind == figure.Gauge || s.Kind == figure.Halo || isMarker(s.Kind)) {
			p.clearance[nodeA] = p.radius + 7*p.unit
		}
		p.shapes = append(p.shapes, s)
	}
}

// singledOut leaves out a large selection, whose details would bury the picture.
func (p *painter) singledOut(s figure.Subject) bool {
	return slices.Contains(p.Pointed, s) || len(p.Selected) <= 3 && slices.Contains(p.Selected, s)
}

func (p *painter) scaled(with pen) pen {
	with.width = max(p.unit, with.width*p.unit*p.crowding())
	with.dash *= p.unit
	with.gap *= p.unit
	return with
}

// crowding is 1 on a sparse field and falls to a half on a full one.
func (p *painter) crowding() float64 { return max(0.5, min(1, p.radius/(4.5*p.unit))) }

func (p *painter) content() {
	for _, s := range p.shapes {
		p.area(s)
	}
	p.highlights()
	p.drawnLinks()
	for _, s := range p.shapes {
		p.connector(s)
	}
	p.dots()
	for _, s := range p.shapes {
		p.marker(s)
	}
	p.labels()
}

func (p *painter) grid() {
	c := p.Camera
	step := p.gridStep()
	corner := c.ToField(r2.Vec{})
	first := c.ToScreen(r2.Vec{X: math.Ceil(corner.X/step) * step, Y: math.Floor(corner.Y/step) * step})
	thin, pixels := pen{color: faded(p.colors.muted, 0.11), width: 1}, step*c.Scale
	if !(pixels > 10) {
		return
	}
	for x := max(first.X, 0); x < c.Width; x += pixels {
		p.line(r2.Vec{X: math.Floor(x) + 0.5}, r2.Vec{X: math.Floor(x) + 0.5, Y: c.Height}, thin)
	}
	for y := max(first.Y, 0); y < c.Height; y += pixels {
		p.line(r2.Vec{Y: math.Floor(y) + 0.5}, r2.Vec{X: c.Width, Y: math.Floor(y) + 0.5}, thin)
	}
}

// gridStep is the side of the grid's squares, in field units. On a phone it is
// short, so that the scale bar leaves room for the legend.
func (p *painter) gridStep() float64 {
	return p.Camera.roundLength(min(130*p.unit, p.Camera.Width/5))
}

// scaleBar is one square of the grid long.
func (p *painter) scaleBar() {
	length := p.gridStep()
	right := r2.Vec{X: p.Camera.Width - 16, Y: p.Camera.Height - 14}
	left := r2.Vec{X: right.X - length*p.Camera.Scale, Y: right.Y}
	with, tick := pen{color: p.colors.label, width: 1.5 * p.unit}, r2.Vec{Y: -5 * p.unit}
	p.line(left, right, with)
	p.line(left, r2.Add(left, tick), with)
	p.line(right, r2.Add(right, tick), with)
	text := strconv.FormatFloat(length, 'g', 7, 64)
	p.text(r2.Vec{X: (left.X + right.X) / 2, Y: right.Y - 10*p.unit}, text, 12*p.unit, p.colors.label)
}

// highlights glows beneath what is selected or pointed at.
func (p *painter) highlights() {
	glow := func(subjects []figure.Subject, opacity float64) {
		with := pen{color: faded(p.colors.ink, opacity), width: 11 * p.unit}
		for _, s := range subjects {
			if i, ok := s.Node(); ok && i < len(p.nodes) {
				p.fillCircle(p.nodes[i], p.radius+9*p.unit, with.color)
			} else if i, ok := s.Link(); ok && i < len(p.Field.Links) {
				p.line(p.nodes[p.Field.Links[i][0]], p.nodes[p.Field.Links[i][1]], with)
			}
		}
	}
	glow(p.Selected, 0.2)
	glow(p.Pointed, 0.1)
}
