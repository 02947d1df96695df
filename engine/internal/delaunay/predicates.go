package delaunay

import (
	"math"
	"math/bits"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/internal/geom"
)

// A gridPoint has coordinates from 0 to 2³⁰, so that the predicates are exact.
// Rounding errors in them could tangle the mesh.
type gridPoint struct{ x, y int64 }

// snap scales by a power of two, which keeps whole coordinates in line.
func snap(points []r2.Vec) []gridPoint {
	box := geom.Bounds(points)
	_, exponent := math.Frexp(max(box.Size().X, box.Size().Y))
	onGrid := func(x float64) int64 { return int64(math.Round(math.Ldexp(x, 30-exponent))) }
	snapped := make([]gridPoint, len(points))
	for i, p := range points {
		snapped[i] = gridPoint{onGrid(p.X - box.Min.X), onGrid(p.Y - box.Min.Y)}
	}
	return snapped
}

// turn is positive if a, b and c run anticlockwise.
func (m *mesh) turn(a, b, c int) int64 {
	p, q, r := m.points[a], m.points[b], m.points[c]
	return (q.x-p.x)*(r.y-p.y) - (q.y-p.y)*(r.x-p.x)
}

// inCircle reports whether d is strictly inside the circle through a, b and c,
// which run anticlockwise. The determinant takes 128 bits.
func (m *mesh) inCircle(a, b, c, d int) bool {
	var high, low uint64
	for _, t := range [3][3]int{{a, b, c}, {b, c, a}, {c, a, b}} {
		dx, dy := m.points[t[0]].x-m.points[d].x, m.points[t[0]].y-m.points[d].y
		lift, area := uint64(dx*dx+dy*dy), m.turn(d, t[1], t[2])
		upper, lower := bits.Mul64(lift, uint64(area))
		if area < 0 {
			upper -= lift
		}
		var carry uint64
		low, carry = bits.Add64(low, lower, 0)
		high += upper + carry
	}
	return int64(high) > 0 || high == 0 && low > 0
}
