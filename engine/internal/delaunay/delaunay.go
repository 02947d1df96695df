// Package delaunay triangulates points in the plane.
package delaunay

import (
	"cmp"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/solve"
)

// Edges lists the edges of a Delaunay triangulation, each once. Collinear points
// give a path, and a repeated point is joined only to its first copy; points within
// about 2⁻³⁰ of the field's size count as one. It divides and conquers after Guibas
// and Stolfi, in O(n log n) time on any input. If the budget runs out, it returns nil.
func Edges(points []r2.Vec, budget *solve.Budget) (edges [][2]int) {
	m := mesh{points: snap(points), budget: budget}
	order := make([]int, len(points))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(a, b int) int {
		return cmp.Or(cmp.Compare(m.points[a].x, m.points[b].x), cmp.Compare(m.points[a].y, m.points[b].y), a-b)
	})
	var distinct []int
	for _, p := range order {
		if n := len(distinct); n > 0 && m.points[p] == m.points[distinct[n-1]] {
			edges = append(edges, [2]int{distinct[n-1], p})
		} else {
			distinct = append(distinct, p)
		}
	}
	if len(distinct) > 1 {
		m.triangulate(distinct)
	}
	if budget.Spent() {
		return nil
	}
	for e := 0; e < len(m.halves); e += 2 {
		if a, b := m.from(e), m.to(e); a >= 0 {
			edges = append(edges, [2]int{min(a, b), max(a, b)})
		}
	}
	slices.SortFunc(edges, func(a, b [2]int) int { return cmp.Or(a[0]-b[0], a[1]-b[1]) })
	return edges
}

// triangulate takes two or more sorted points. It returns the hull's edges that
// leave the first point anticlockwise and the last clockwise.
func (m *mesh) triangulate(points []int) (first, last int) {
	if len(points) > 3 {
		first, left := m.triangulate(points[:len(points)/2])
		right, last := m.triangulate(points[len(points)/2:])
		if m.budget.Tick(32 * len(points)) {
			return first, last
		}
		base := m.lowerTangent(left, right)
		if m.to(base) == m.from(first) {
			first = base ^ 1
		}
		if m.from(base) == m.from(last) {
			last = base
		}
		m.zip(base)
		return first, last
	}
	a := m.newEdge(points[0], points[1])
	if len(points) == 2 {
		return a, a ^ 1
	}
	b := m.newEdge(points[1], points[2])
	m.splice(a^1, b)
	switch turn := m.turn(points[0], points[1], points[2]); {
	case turn > 0:
		m.connect(b, a)
	case turn < 0:
		c := m.connect(b, a)
		return c ^ 1, c
	}
	return a, b ^ 1
}

// lowerTangent joins two hulls at the bottom, from right to left.
func (m *mesh) lowerTangent(left, right int) int {
	for {
		switch {
		case m.turn(m.from(right), m.from(left), m.to(left)) > 0:
			left = m.halves[left^1].before
		case m.turn(m.from(left), m.to(right), m.from(right)) > 0:
			right = m.halves[right^1].after
		default:
			return m.connect(right^1, left)
		}
	}
}

// zip adds the edges between two triangulations, from the base upwards.
func (m *mesh) zip(base int) {
	for {
		left, hasLeft := m.candidate(base, base^1, func(e int) int { return m.halves[e].after })
		right, hasRight := m.candidate(base, base, func(e int) int { return m.halves[e].before })
		switch {
		case hasRight && (!hasLeft || m.inCircle(m.to(left), m.from(left), m.from(right), m.to(right))):
			base = m.connect(right, base^1)
		case hasLeft:
			base = m.connect(base^1, left^1)
		default:
			return
		}
	}
}

// candidate turns about one end of the base, removing the edges that can stay no
// longer. It returns the first that can, and whether that rises above the base.
func (m *mesh) candidate(base, end int, next func(int) int) (int, bool) {
	rises := func(e int) bool { return m.turn(m.to(e), m.to(base), m.from(base)) > 0 }
	e := next(end)
	for rises(e) && m.inCircle(m.to(base), m.from(base), m.to(e), m.to(next(e))) {
		spoiled := e
		e = next(e)
		m.remove(spoiled)
	}
	return e, rises(e)
}
