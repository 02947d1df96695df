package paint

import (
	"cmp"
	"iter"
	"math"
	"slices"
	"unicode/utf8"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/figure"
)

const (
	// Past this many nodes in view, ids would be noise.
	maxLabelledNodes = 150
	maxIDLength      = 14
	cellSize         = 4
)

// sides are where an id may stand, the likeliest first.
var sides = [4]r2.Vec{{X: 1}, {X: -1}, {Y: -1}, {Y: 1}}

// noteSpokes records a line's direction at its nodes, for their ids to avoid.
func (p *painter) noteSpokes(s placed) {
	d := r2.Sub(s.b, s.a)
	d = r2.Scale(1/math.Sqrt(r2.Norm2(d)), d)
	for _, node := range [2]int{s.nodeA, s.nodeB} {
		for k, side := range sides {
			if nearness := r2.Dot(d, side) - 0.6; node >= 0 && nearness > 0 {
				p.spokes[node][k] += nearness * s.pen.width
			}
		}
		d = r2.Scale(-1, d)
	}
}

// labels paints the figures' labels, then the ids that still find room.
func (p *painter) labels() {
	inView := p.labelledNodes()
	if len(inView) == 0 && !slices.ContainsFunc(p.shapes, func(s placed) bool { return s.Kind == figure.Label }) {
		return
	}
	room := newOccupancy(p.Camera)
	for _, s := range p.shapes {
		if s.Kind != figure.Label {
			continue
		}
		size, at := 13*p.unit, r2.Vec{X: s.a.X, Y: s.a.Y + p.radius + 15*p.unit}
		half := textHalfSize(s.Text, size)
		if s.hasB {
			at = beside(s.a, s.b, half, 6*p.unit)
			if at.X < half.X || at.X > p.Camera.Width-half.X {
				// The edge of the view would cut it off.
				at = beside(s.b, s.a, half, 6*p.unit)
			}
		}
		c := s.pen.color
		if s.Role == figure.Muted || s.Role == figure.Guide {
			c = faded(p.colors.label, s.opacity)
		}
		if p.Camera.shows(at, half.X) && (room.free(at, half) || s.Only != 0) {
			room.take(at, half)
			p.text(at, s.Text, size, c)
		}
	}
	p.nodeIDs(inView, room)
}

// beside centres a box next to the middle of a line, on the side to which an
// arrow gives way to its opposite.
func beside(a, b, half r2.Vec, gap float64) r2.Vec {
	middle := r2.Scale(0.5, r2.Add(a, b))
	if a == b {
		return middle
	}
	normal := r2.Unit(r2.Vec{X: a.Y - b.Y, Y: b.X - a.X})
	return r2.Add(middle, r2.Scale(gap+math.Abs(normal.X)*half.X+math.Abs(normal.Y)*half.Y, normal))
}

func (p *painter) labelledNodes() (inView []int) {
	for i, at := range p.nodes {
		if p.Style.HideLabels || len(inView) > maxLabelledNodes {
			return nil
		}
		if p.Camera.shows(at, 0) {
			inView = append(inView, i)
		}
	}
	return inView
}

func (p *painter) nodeIDs(inView []int, room occupancy) {
	for _, i := range inView {
		room.take(p.nodes[i], r2.Vec{X: p.radius - 1, Y: p.radius - 1})
	}
	for _, s := range p.shapes {
		if isMarker(s.Kind) {
			room.take(s.a, r2.Vec{X: p.radius + 2, Y: p.radius + 2})
		}
	}
	size := p.unit * (8 + 4*p.crowding())
	for _, i := range inView {
		id := shortened(p.Field.IDs[i])
		half, gap := textHalfSize(id, size), max(p.clearance[i]+2, p.radius+cellSize)
		order := [4]int{0, 1, 2, 3}
		slices.SortStableFunc(order[:], func(a, b int) int { return cmp.Compare(p.spokes[i][a], p.spokes[i][b]) })
		for _, side := range order {
			offset := r2.Vec{X: sides[side].X * (gap + half.X), Y: sides[side].Y * (gap + half.Y)}
			if at := r2.Add(p.nodes[i], offset); room.free(at, half) {
				room.take(at, half)
				p.text(at, id, size, p.colors.label)
				break
			}
		}
	}
}

func shortened(id string) string {
	if utf8.RuneCountInString(id) <= maxIDLength {
		return id
	}
	return string([]rune(id)[:maxIDLength-1]) + "…"
}

// textHalfSize is an estimate: the font is the viewer's.
func textHalfSize(text string, size float64) r2.Vec {
	return r2.Vec{X: 0.29 * size * float64(utf8.RuneCountInString(text)), Y: 0.4 * size}
}

// occupancy is a coarse bitmap of where text may no longer go.
type occupancy struct {
	columns, rows int
	taken         []bool
}

func newOccupancy(c Camera) occupancy {
	columns, rows := int(c.Width/cellSize)+1, int(c.Height/cellSize)+1
	return occupancy{columns, rows, make([]bool, columns*rows)}
}

// strips yields the cells under a box, row by row.
func (o occupancy) strips(at, half r2.Vec) iter.Seq[[]bool] {
	cell := func(pixel float64, count int) int { return int(max(0, min(pixel/cellSize, float64(count-1)))) }
	left, right := cell(at.X-half.X, o.columns), cell(at.X+half.X, o.columns)
	return func(yield func([]bool) bool) {
		for y := cell(at.Y-half.Y, o.rows); y <= cell(at.Y+half.Y, o.rows); y++ {
			if !yield(o.taken[y*o.columns+left : y*o.columns+right+1]) {
				return
			}
		}
	}
}

func (o occupancy) free(at, half r2.Vec) bool {
	for strip := range o.strips(at, half) {
		if slices.Contains(strip, true) {
			return false
		}
	}
	return true
}

func (o occupancy) take(at, half r2.Vec) {
	for strip := range o.strips(at, half) {
		for i := range strip {
			strip[i] = true
		}
	}
}
