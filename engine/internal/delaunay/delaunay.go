// Package delaunay triangulates points in the plane.
package delaunay

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/solve"
)

// Edges lists the edges of a Delaunay triangulation, each once. Collinear points
// give a path, and a repeated point is joined only to its first copy. It sweeps
// from left to right and flips edges, in about O(n log n) time on scattered
// points and O(n²) at worst. If the budget runs out, it returns nil.
func Edges(points []r2.Vec, budget *solve.Budget) (edges [][2]int) {
	order := make([]int, len(points))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(a, b int) int {
		return cmp.Or(cmp.Compare(points[a].X, points[b].X), cmp.Compare(points[a].Y, points[b].Y), a-b)
	})
	m := mesh{points: points, corners: make([][]corner, len(points)), budget: budget}
	var lower, upper []int // the two chains of the convex hull
	for _, p := range order {
		if len(lower) > 0 && points[p] == points[lower[len(lower)-1]] {
			edges = append(edges, [2]int{lower[len(lower)-1], p})
			continue
		}
		for n := len(lower); n > 1 && m.turn(lower[n-2], lower[n-1], p) < 0; n-- {
			m.attach(lower[n-1], lower[n-2], p)
			lower = lower[:n-1]
		}
		for n := len(upper); n > 1 && m.turn(upper[n-2], upper[n-1], p) > 0; n-- {
			m.attach(upper[n-2], upper[n-1], p)
			upper = upper[:n-1]
		}
		if lower, upper = append(lower, p), append(upper, p); budget.Tick(1) {
			return nil
		}
	}
	for _, chain := range [][]int{lower, upper} {
		for i := 1; i < len(chain); i++ {
			edges = append(edges, [2]int{min(chain[i-1], chain[i]), max(chain[i-1], chain[i])})
		}
	}
	for a, corners := range m.corners {
		for _, c := range corners {
			if a < c.next {
				edges = append(edges, [2]int{a, c.next})
			}
		}
	}
	slices.SortFunc(edges, func(a, b [2]int) int { return cmp.Or(a[0]-b[0], a[1]-b[1]) })
	return slices.Compact(edges)
}

// A corner has the other two points of a triangle, anticlockwise.
type corner struct{ next, last int }

type mesh struct {
	points  []r2.Vec
	corners [][]corner
	budget  *solve.Budget
}

// turn is positive if a, b and c run anticlockwise.
func (m *mesh) turn(a, b, c int) float64 {
	return r2.Cross(r2.Sub(m.points[b], m.points[a]), r2.Sub(m.points[c], m.points[a]))
}

// attach adds the anticlockwise triangle a, b, p. If the triangle beyond ab has
// p in its circle, it flips ab instead, and goes on from there.
func (m *mesh) attach(a, b, p int) {
	i := slices.IndexFunc(m.corners[b], func(c corner) bool { return c.next == a })
	if i >= 0 && !m.budget.Tick(32+len(m.corners[b])) {
		if far := m.corners[b][i].last; m.inCircle(a, b, p, far) {
			for _, side := range [][2]int{{b, a}, {a, far}, {far, b}} {
				m.corners[side[0]] = slices.DeleteFunc(m.corners[side[0]], func(c corner) bool { return c.next == side[1] })
			}
			m.attach(a, far, p)
			m.attach(far, b, p)
			return
		}
	}
	m.corners[a] = append(m.corners[a], corner{b, p})
	m.corners[b] = append(m.corners[b], corner{p, a})
	m.corners[p] = append(m.corners[p], corner{a, b})
}

// inCircle reports whether d is inside the circle through a, b and c by more
// than rounding could explain, so that the squares of a grid are left alone.
func (m *mesh) inCircle(a, b, c, d int) bool {
	from := func(v int) r2.Vec { return r2.Sub(m.points[v], m.points[d]) }
	sum, size := 0.0, 0.0
	for _, t := range [][3]r2.Vec{{from(a), from(b), from(c)}, {from(b), from(c), from(a)}, {from(c), from(a), from(b)}} {
		sum += r2.Norm2(t[0]) * r2.Cross(t[1], t[2])
		size += r2.Norm2(t[0]) * (math.Abs(t[1].X*t[2].Y) + math.Abs(t[1].Y*t[2].X))
	}
	return sum > 1e-12*size
}
