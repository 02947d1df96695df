package lp

import "math"

// unknownWeight marks a steepest-edge weight that is computed when first needed.
const unknownWeight = 0

// A breakpoint is a variable whose reduced cost reaches zero as the dual step grows.
type breakpoint struct {
	v          int
	room, rate float64 // the step is room/rate there
}

// dual runs the dual simplex method, with steepest-edge pricing and bound
// flipping, until the basis is feasible.
func (m *Model) dual(cutoff float64) Status {
	objective := m.makeDualFeasible()
	stalled, nextProof := 0, 0
	for {
		if !m.factored {
			if !m.refresh() {
				return Stopped
			}
			objective = m.makeDualFeasible()
		}
		p := m.chooseLeaving()
		if p < 0 {
			return again
		}
		if objective*m.costUnit >= cutoff && m.iterations >= nextProof {
			if m.bound = m.provedBound(); m.bound >= cutoff {
				return CutOff
			}
			nextProof = m.iterations + 10
		}
		if m.mustStop() {
			return Stopped
		}

		leaving := m.head[p]
		side, sign, excess := atUpper, 1.0, m.x[leaving]-m.upper[leaving]
		if excess < 0 {
			side, sign, excess = atLower, -1, m.lower[leaving]-m.x[leaving]
		}
		m.computeRow(p)
		entering, flips := m.dualRatioTest(sign, excess)
		if entering.v < 0 {
			if m.provesInfeasible(sign) {
				return Infeasible
			}
			if !m.recover() {
				return Trouble
			}
			continue
		}
		q := entering.v
		m.computeColumn(q)
		if !pivotsAgree(entering.rate, math.Abs(m.column[p])) && (m.updates > 0 || m.column[p] == 0) {
			if !m.recover() {
				return Trouble
			}
			continue
		}
		if entering.room < 0 {
			m.shiftCost(q, -m.reduced[q])
		}
		gain := m.flip(flips)
		gain += math.Abs(m.reduced[q]/m.column[p]) * math.Max(m.violation(leaving), 0)
		objective += gain
		m.updateEdgeWeights(p, q)
		m.exchange(p, q, side)
		if gain > m.tolerance {
			stalled = 0
		} else if stalled++; stalled%(10*stallLimit) == stallLimit {
			m.perturbCosts()
		}
	}
}

// recover answers a step that cannot be trusted with fresh factors or, if they
// are fresh, a wider tolerance. It reports whether either was left to try.
func (m *Model) recover() bool {
	m.factored = false
	return m.updates > 0 || m.loosen()
}

// violation returns how far v is outside its bounds, or a number ≤ 0.
func (m *Model) violation(v int) float64 {
	if below := m.lower[v] - m.x[v]; below > 0 {
		return below
	}
	return m.x[v] - m.upper[v]
}

// chooseLeaving returns the position of the steepest infeasibility, or −1.
func (m *Model) chooseLeaving() int {
	best, bestScore := -1, 0.0
	for p, v := range m.head {
		excess := m.violation(v)
		if excess <= m.tolerance {
			continue
		}
		if m.weight[v] == unknownWeight {
			m.weight[v] = m.edgeWeight(p)
		}
		if excess*excess > bestScore*m.weight[v] {
			best, bestScore = p, excess*excess/m.weight[v]
		}
	}
	return best
}

// edgeWeight computes the weight of position p. It answers 1 for a basis of
// slacks, where that is exact, and for one so large that a guess pays better.
func (m *Model) edgeWeight(p int) float64 {
	const large = 2000
	if rows := len(m.head); m.lu.size+m.lu.added == rows || rows > large || m.budget.Tick(m.lu.size) {
		return 1
	}
	m.computeRho(p)
	return squaredNorm(m.rho)
}

func (m *Model) feasible() bool {
	for _, v := range m.head {
		if m.violation(v) > m.tolerance {
			return false
		}
	}
	return true
}

func squaredNorm(x []float64) float64 {
	sum := 0.0
	for _, value := range x {
		sum += value * value
	}
	return sum
}

// makeDualFeasible gives each reduced cost the right sign, by moving the
// variable to its other bound or else by shifting its cost. It returns the
// objective value on the working costs.
func (m *Model) makeDualFeasible() float64 {
	flips := m.breakpoints[:0]
	for _, v := range m.movable {
		if m.attraction(v) <= m.tolerance {
			continue
		}
		if m.upper[v]-m.lower[v] < Inf {
			flips = append(flips, breakpoint{v: v})
		} else {
			m.shiftCost(v, -m.reduced[v])
			m.perturbCost(v)
		}
	}
	m.flip(flips)
	m.breakpoints = flips
	objective := 0.0
	for v, x := range m.x {
		objective += m.cost[v] * x
	}
	return objective
}

func (m *Model) shiftCost(v int, by float64) {
	m.cost[v] += by
	m.reduced[v] += by
	m.costsLoaded = false
}

// perturbCosts breaks the ties among reduced costs that make the method stall or cycle.
func (m *Model) perturbCosts() {
	for _, v := range m.movable {
		m.perturbCost(v)
	}
}

func (m *Model) perturbCost(v int) {
	if direction := inward[m.state[v]]; direction != 0 {
		m.shiftCost(v, direction*m.jitter(m.cost[v]))
	}
}

// dualRatioTest returns the entering variable, or one numbered −1, and the
// variables to flip on the way. It passes breakpoints, a group of near ties at
// a time, while flipping them leaves some of the excess, and takes the largest
// pivot of the last group.
func (m *Model) dualRatioTest(sign, excess float64) (entering breakpoint, flips []breakpoint) {
	points, slack := m.breakpoints[:0], m.tolerance/2
	reach := Inf // no step can pass this
	for _, e := range m.pivotRow {
		v, direction := e.Index, inward[m.state[e.Index]]
		if direction == 0 { // a free variable goes either way
			direction = math.Copysign(1, sign*e.Value)
		}
		rate, room := direction*sign*e.Value, direction*m.reduced[v]
		if rate > pivotTolerance && room <= reach*rate {
			points = append(points, breakpoint{v, room, rate})
			if room+slack < reach*rate && rate*(m.upper[v]-m.lower[v]) >= excess {
				reach = math.Max(room+slack, 0) / rate
			}
		}
	}
	m.breakpoints = points

	entering.v = -1
	for passed := 0; passed < len(points); {
		limit := Inf
		for _, b := range points[passed:] {
			if b.room+slack < limit*b.rate {
				limit = (b.room + slack) / b.rate
			}
		}
		limit = math.Max(limit, 0) * (1 + 1e-12)
		best, start := breakpoint{}, passed
		for k := start; k < len(points); k++ {
			if b := points[k]; b.room <= limit*b.rate {
				points[k], points[passed] = points[passed], b
				passed++
				excess -= b.rate * (m.upper[b.v] - m.lower[b.v])
				if b.rate > best.rate {
					best = b
				}
			}
		}
		// A shorter step is better than a much smaller pivot.
		if best.rate > 1e-3*math.Min(entering.rate, 1) {
			entering, flips = best, points[:start]
		}
		if excess <= m.tolerance || passed == start || m.budget.Tick(len(points)-start) {
			return entering, flips
		}
	}
	if excess > looseTolerance {
		entering.v = -1
	}
	return entering, flips
}

// flip moves nonbasic variables to their other bounds, and returns the change in the objective.
func (m *Model) flip(flips []breakpoint) float64 {
	if len(flips) == 0 {
		return 0
	}
	change := 0.0
	clear(m.spare)
	for _, b := range flips {
		step := m.switchSide(b.v)
		addTo(m.spare, step, m.byVar[b.v])
		change += step * m.reduced[b.v]
	}
	m.lu.solve(m.spare)
	m.moveBasic(1, m.spare)
	return change
}

// switchSide moves v alone to its other bound, and returns the step.
func (m *Model) switchSide(v int) float64 {
	old := m.x[v]
	if m.state[v] == atLower {
		m.state[v], m.x[v] = atUpper, m.upper[v]
	} else {
		m.state[v], m.x[v] = atLower, m.lower[v]
	}
	return m.x[v] - old
}

// updateEdgeWeights keeps each basic variable's weight at the squared norm of
// its row of B⁻¹, after Forrest and Goldfarb.
func (m *Model) updateEdgeWeights(p, q int) {
	norm := squaredNorm(m.rho)
	copy(m.spare, m.rho)
	m.lu.solve(m.spare)
	inverse := 1 / m.column[p]
	for i, value := range m.column {
		if v := m.head[i]; value != 0 && m.weight[v] != unknownWeight {
			ratio := value * inverse
			if m.weight[v] += ratio * (ratio*norm - 2*m.spare[i]); !(m.weight[v] > 1e-4) {
				m.weight[v] = 1e-4
			}
		}
	}
	m.weight[q] = math.Max(norm*inverse*inverse, 1e-4)
}

// provesInfeasible checks, on the matrix itself, that the rows combined by
// m.rho cannot be met within the bounds.
func (m *Model) provesInfeasible(sign float64) bool {
	for i, value := range m.rho {
		m.spare[i] = sign * value
	}
	m.subtractRows(m.dense, m.spare)
	return m.leastValue() > m.tolerance
}
