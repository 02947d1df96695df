package delaunay

import "airfield/engine/solve"

// A mesh is a plane graph. Half-edge e^1 is the reverse of e.
type mesh struct {
	points []gridPoint
	halves []half
	budget *solve.Budget
}

// A half has its neighbours in anticlockwise order about its point, which is −1 once it is removed.
type half struct{ point, before, after int }

func (m *mesh) from(e int) int { return m.halves[e].point }
func (m *mesh) to(e int) int   { return m.halves[e^1].point }

func (m *mesh) newEdge(from, to int) int {
	e := len(m.halves)
	m.halves = append(m.halves, half{from, e, e}, half{to, e + 1, e + 1})
	return e
}

// splice joins the rings of a and b, or parts them if they are one.
func (m *mesh) splice(a, b int) {
	h := m.halves
	h[a].after, h[b].after = h[b].after, h[a].after
	h[h[a].after].before, h[h[b].after].before = a, b
}

// connect adds an edge from the end of a to the start of b, with the same face on its left.
func (m *mesh) connect(a, b int) int {
	e := m.newEdge(m.to(a), m.from(b))
	m.splice(e, m.halves[a^1].before)
	m.splice(e^1, b)
	return e
}

func (m *mesh) remove(e int) {
	for _, side := range [2]int{e, e ^ 1} {
		m.splice(side, m.halves[side].before)
		m.halves[side].point = -1
	}
}
