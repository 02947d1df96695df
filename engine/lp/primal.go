package lp

import "math"

// primal runs the primal simplex method, with Devex pricing, from a feasible
// basis until no variable improves the objective.
func (m *Model) primal() Status {
	defer clear(m.weight)
	m.resetWeights()
	stalled := 0
	for {
		if !m.factored && !m.refresh() {
			return Stopped
		}
		q := m.chooseEntering()
		if q < 0 {
			return again
		}
		if m.mustStop() {
			return Stopped
		}
		direction := -math.Copysign(1, m.reduced[q])
		m.computeColumn(q)
		p, step := m.primalRatioTest(direction)
		switch span := m.upper[q] - m.lower[q]; {
		case span < Inf && span <= step:
			m.moveBasic(m.switchSide(q), m.column)
			m.iterations++
			continue
		case p < 0 && m.updates == 0:
			return Unbounded
		case p < 0:
			m.factored = false
			continue
		}
		if step*math.Abs(m.reduced[q]) > m.tolerance {
			stalled = 0
		} else {
			stalled++
		}
		m.computeRow(p)
		if !pivotsAgree(dot(m.rho, m.byVar[q]), m.column[p]) && m.updates > 0 {
			m.factored = false
			continue
		}
		m.updateDevexWeights(p, q)
		m.primalExchange(p, q, direction)
		if stalled%(10*stallLimit) == stallLimit {
			m.perturbBounds()
		}
	}
}

// attraction returns how fast the objective falls as v leaves its bound.
func (m *Model) attraction(v int) float64 {
	if m.state[v] == free {
		return math.Abs(m.reduced[v])
	}
	return -inward[m.state[v]] * m.reduced[v]
}

// chooseEntering returns the variable with the steepest improvement, or −1.
func (m *Model) chooseEntering() int {
	best, bestScore := -1, 0.0
	for _, v := range m.movable {
		if gain := m.attraction(v); gain > m.tolerance && gain*gain > bestScore*m.weight[v] {
			best, bestScore = v, gain*gain/m.weight[v]
		}
	}
	return best
}

// room returns how far the basic variable v may go while it falls at the given rate.
func (m *Model) room(v int, rate float64) float64 {
	if rate > 0 {
		return m.x[v] - m.lower[v]
	}
	return m.upper[v] - m.x[v]
}

// primalRatioTest returns the position that blocks the entering variable, or
// −1, and the step. Of near ties it takes the largest pivot, after Harris.
func (m *Model) primalRatioTest(direction float64) (position int, step float64) {
	points, limit, slack := m.breakpoints[:0], Inf, m.tolerance/2
	for p, value := range m.column {
		if rate := math.Abs(value); rate > pivotTolerance {
			if room := m.room(m.head[p], direction*value); room < Inf && room <= limit*rate {
				points = append(points, breakpoint{p, room, rate})
				if room+slack < limit*rate {
					limit = math.Max(room+slack, 0) / rate * (1 + 1e-12)
				}
			}
		}
	}
	m.breakpoints = points
	best := breakpoint{v: -1, room: Inf}
	for _, b := range points {
		if b.room <= limit*b.rate && b.rate > best.rate {
			best = b
		}
	}
	return best.v, math.Max(best.room, 0) / best.rate
}

// primalExchange pivots. If the leaving variable is already just past its
// bound, the bound gives way, so that no step goes backwards.
func (m *Model) primalExchange(p, q int, direction float64) {
	v, rate := m.head[p], direction*m.column[p]
	side, bound := atLower, m.lower
	if rate < 0 {
		side, bound = atUpper, m.upper
	}
	if m.room(v, rate) < 0 && m.lower[v] < m.upper[v] {
		bound[v], m.boundsMoved = m.x[v], true
	}
	m.exchange(p, q, side)
}

func (m *Model) updateDevexWeights(p, q int) {
	factor := m.weight[q] / (m.column[p] * m.column[p])
	if factor > 1e12 {
		m.resetWeights()
		return
	}
	for _, e := range m.pivotRow {
		if w := e.Value * e.Value * factor; w > m.weight[e.Index] {
			m.weight[e.Index] = w
		}
	}
	m.weight[m.head[p]] = math.Max(factor, 1)
}

func (m *Model) resetWeights() {
	for v := range m.weight {
		m.weight[v] = 1
	}
}

// perturbBounds widens the bounds of the basic variables, which breaks the
// ties that make the method stall or cycle.
func (m *Model) perturbBounds() {
	for _, v := range m.head {
		if m.lower[v] < m.upper[v] {
			m.lower[v] -= m.jitter(m.lower[v])
			m.upper[v] += m.jitter(m.upper[v])
		}
	}
	m.boundsMoved = true
}

// pivotInFree makes an optimal solution an extreme point, by bringing free
// variables, such as the slacks of dropped rows, into the basis. It returns
// Optimal if there was nothing to do.
func (m *Model) pivotInFree() Status {
	status := Optimal
	for _, q := range m.movable {
		if m.state[q] != free {
			continue
		}
		if !m.factored && !m.refresh() || m.mustStop() {
			return Stopped
		}
		m.computeColumn(q)
		for _, direction := range [...]float64{1, -1} {
			if p, _ := m.primalRatioTest(direction); p >= 0 {
				m.computeRow(p)
				m.primalExchange(p, q, direction)
				status = again
				break
			}
		}
	}
	return status
}
