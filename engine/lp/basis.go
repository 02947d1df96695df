package lp

import "math"

// residualTolerance is the relative error at which a solve with the factors is rejected.
const residualTolerance = 1e-9

// refactor factors the basis afresh, and mends it if it is singular. It
// returns false if the budget runs out.
func (m *Model) refactor() bool {
	m.factored, m.priced = false, false
	m.head = m.head[:0]
	for v, s := range m.state {
		if s == basic {
			m.head = append(m.head, v)
		}
	}
	if !m.elimination.factor(&m.lu, m.byVar, m.head, m.rowVar, m.budget) {
		return false
	}
	for v, s := range m.state {
		if s == basic {
			m.state[v] = atLower
		}
	}
	for _, v := range m.head {
		m.state[v] = basic
	}
	n := len(m.head)
	m.rho, m.column, m.spare = filled(m.rho, n, 0), filled(m.column, n, 0), filled(m.spare, n, 0)
	m.factored, m.updates = true, 0
	return true
}

// extendBasis adds a new row and its slack to the factors.
func (m *Model) extendBasis(i int) {
	row := m.pivotRow[:0]
	addTo(m.dense, 1, m.byRow[i])
	for p, v := range m.head {
		if m.dense[v] != 0 {
			row = append(row, Entry{p, m.dense[v]})
		}
	}
	for _, e := range m.byRow[i] {
		m.dense[e.Index] = 0
	}
	m.lu.extend(row)
	m.pivotRow, m.head = row, append(m.head, m.rowVar[i])
	m.rho, m.column, m.spare = append(m.rho, 0), append(m.column, 0), append(m.spare, 0)
	m.updates++
}

// refresh refactors within a phase, and recomputes values and reduced costs.
func (m *Model) refresh() bool {
	if !m.refactor() {
		return false
	}
	m.price()
	m.placeNonbasic()
	m.computeValues()
	return true
}

// placeNonbasic puts each nonbasic variable on a bound, its old side if it can.
func (m *Model) placeNonbasic() {
	for v, s := range m.state {
		if s == basic {
			continue
		}
		lower, upper := m.lower[v], m.upper[v]
		switch {
		case lower >= upper:
			m.state[v], m.x[v] = fixed, lower
		case upper < Inf && (s == atUpper || lower == -Inf || s == fixed && m.reduced[v] < 0):
			m.state[v], m.x[v] = atUpper, upper
		case lower > -Inf:
			m.state[v], m.x[v] = atLower, lower
		default:
			m.state[v] = free
		}
	}
}

// computeValues solves for the basic variables, and reports whether the rows then hold.
func (m *Model) computeValues() bool {
	rest, solution := m.spare, m.column
	clear(rest)
	for v, x := range m.x {
		if x != 0 && m.state[v] != basic {
			addTo(rest, -x, m.byVar[v])
		}
	}
	copy(solution, rest)
	m.lu.solve(solution)
	for p, v := range m.head {
		if m.x[v] = solution[p]; solution[p] != 0 {
			addTo(rest, -solution[p], m.byVar[v])
		}
	}
	return largest(rest) <= residualTolerance*(1+largest(solution)/1024)
}

// price computes the reduced costs, and reports whether the basic ones vanish.
func (m *Model) price() bool {
	y := m.spare
	for p, v := range m.head {
		y[p] = m.cost[v]
	}
	m.lu.solveTransposed(y)
	copy(m.reduced, m.cost)
	m.subtractRows(m.reduced, y)
	for p, v := range m.head {
		m.column[p], m.reduced[v] = m.reduced[v], 0
	}
	m.priced = largest(m.column) <= residualTolerance*(1+largest(y)/1024)
	return m.priced
}

// subtractRows takes yᵀA from x.
func (m *Model) subtractRows(x, y []float64) {
	work := 0
	for i, factor := range y {
		if factor != 0 {
			addTo(x, -factor, m.byRow[i])
			work += len(m.byRow[i])
		}
	}
	m.budget.Tick(work)
}

// largest returns the largest magnitude in x, or NaN if an element is not finite.
func largest(x []float64) float64 {
	size, poison := 0.0, 0.0
	for _, value := range x {
		poison += value - value
		if value = math.Abs(value); value > size {
			size = value
		}
	}
	return size + poison
}

// computeColumn sets m.column to B⁻¹ times the column of v.
func (m *Model) computeColumn(v int) {
	clear(m.column)
	addTo(m.column, 1, m.byVar[v])
	m.lu.solveEntering(m.column)
}

// computeRho sets m.rho to row p of B⁻¹.
func (m *Model) computeRho(p int) {
	clear(m.rho)
	m.rho[p] = 1
	m.lu.solveTransposed(m.rho)
}

// computeRow computes m.rho, and sets m.pivotRow to the nonzeros of
// row p of B⁻¹A among the variables that may enter.
func (m *Model) computeRow(p int) {
	m.computeRho(p)
	work := 0
	for i, factor := range m.rho {
		if factor != 0 {
			work += len(m.byRow[i])
		}
	}
	row, dense, states := m.pivotRow[:0], m.dense, m.state
	keep := func(v int, value float64) {
		if math.Abs(value) > dropTolerance && states[v] != basic && states[v] != fixed {
			row = append(row, Entry{v, value})
		}
	}
	switch byColumns := float64(m.nonzeros) * float64(len(m.movable)) / float64(len(dense)); {
	case float64(work) > 0.7*byColumns:
		for _, v := range m.movable {
			if states[v] != basic {
				keep(v, dot(m.rho, m.byVar[v]))
			}
		}
		m.budget.Tick(int(byColumns))
	case work > len(m.movable):
		m.subtractRows(dense, m.rho)
		for _, v := range m.movable {
			keep(v, -dense[v])
		}
		clear(dense)
	default:
		m.subtractRows(dense, m.rho)
		for i, factor := range m.rho {
			if factor != 0 {
				for _, e := range m.byRow[i] {
					keep(e.Index, -dense[e.Index])
					dense[e.Index] = 0
				}
			}
		}
	}
	m.pivotRow = row
}

// moveBasic changes the basic variables by −step times direction.
func (m *Model) moveBasic(step float64, direction []float64) {
	x, head := m.x, m.head[:len(direction)]
	for p, value := range direction {
		if value != 0 {
			x[head[p]] -= step * value
		}
	}
}

// exchange brings q into the basis at position p, whose variable leaves for
// the given side. The pivot's row and column must have been computed.
func (m *Model) exchange(p, q int, side state) {
	leaving, pivot := m.head[p], m.column[p]
	target := m.lower[leaving]
	if side == atUpper {
		target = m.upper[leaving]
	}
	step := (m.x[leaving] - target) / pivot
	m.moveBasic(step, m.column)
	m.x[q] += step
	m.x[leaving] = target

	dualStep := m.reduced[q] / pivot
	if dualStep != 0 {
		addTo(m.reduced, -dualStep, m.pivotRow)
	}
	m.reduced[q], m.reduced[leaving] = 0, -dualStep

	if m.lower[leaving] >= m.upper[leaving] {
		side = fixed
	}
	m.head[p], m.state[q], m.state[leaving] = q, basic, side
	m.iterations++
	m.updates++
	m.priced = false
	m.factored = m.lu.update(p, pivot) && m.updates < maxUpdates
}

// pivotsAgree reports whether a pivot computed by row and by column is the same.
func pivotsAgree(byRow, byColumn float64) bool {
	return math.Abs(byRow-byColumn) <= 1e-7*math.Abs(byColumn)
}

// provedBound returns the Lagrangian bound of the current duals on the given
// model. It holds whatever the phases have shifted.
func (m *Model) provedBound() float64 {
	if !m.priced {
		m.price()
	}
	for v, d := range m.reduced {
		m.dense[v] = d + (m.trueCost(v) - m.cost[v])
	}
	return m.leastValue() * m.costUnit
}

// leastValue returns the minimum of Σ dense·x over the given bounds, and clears dense.
func (m *Model) leastValue() float64 {
	sum := 0.0
	for v, d := range m.dense {
		if d == 0 {
			continue
		}
		best := m.given[v].lower
		if d < 0 {
			best = m.given[v].upper
		}
		if finite(best) || math.Abs(d) > tightTolerance {
			sum += d * best / m.unit[v]
		}
	}
	clear(m.dense)
	if !finite(sum) {
		return -Inf
	}
	return sum
}
