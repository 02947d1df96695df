package lp

import (
	"math"

	"airfield/engine/solve"
)

// The tolerances apply to the scaled model.
const (
	tightTolerance = 1e-9 // on bounds and reduced costs
	looseTolerance = 1e-7 // the most that a hard model is granted
	pivotTolerance = 1e-9
	perturbation   = 1e-6
	maxUpdates     = 100
	stallLimit     = 40 // steps without progress before the model is perturbed
	maxRounds      = 40
)

// again is the status of a phase that ended without a verdict.
const again Status = ""

// state says where a variable stands in the basis.
type state uint8

const (
	atLower state = iota
	atUpper
	fixed
	free // not basic, and without a bound to stand at
	basic
)

// inward is the direction in which a variable can leave its bound. In the hot
// loops, a table is faster than branches that cannot be predicted.
var inward = [basic + 1]float64{atLower: 1, atUpper: -1}

// simplex is the working state. It always minimizes.
type simplex struct {
	// By variable. The phases shift bounds and costs a little to keep moving.
	lower, upper, cost []float64
	x, reduced         []float64
	state              []state
	weight             []float64 // steepest-edge weight if basic, else Devex weight
	movable            []int     // the variables that are not fixed

	head        []int // the variable at each basis position
	lu          lu
	elimination elimination
	updates     int

	factored     bool // lu matches the basis
	priced       bool // reduced is freshly computed from cost
	costsLoaded  bool // cost is the given cost
	boundsMoved  bool // lower and upper differ from the given bounds
	tolerance    float64
	budget       *solve.Budget
	iterations   int
	maxIteration int
	random       uint64

	objective float64 // in the caller's units and sense
	bound     float64 // in the caller's units, as a minimization

	// Work space.
	rho, column, spare []float64 // by row
	dense              []float64 // by variable, and zero between uses
	pivotRow           []Entry
	breakpoints        []breakpoint
}

func (s *simplex) appendVariable() {
	s.lower, s.upper, s.cost = append(s.lower, 0), append(s.upper, 0), append(s.cost, 0)
	s.x, s.reduced, s.dense = append(s.x, 0), append(s.reduced, 0), append(s.dense, 0)
	s.state, s.weight = append(s.state, atLower), append(s.weight, unknownWeight)
}

// Solve optimizes the model from its current basis: by the primal simplex
// method if that basis is feasible, as after new columns or costs, and else by
// the dual method, as after new rows or bounds. Rows and bounds hold to about
// 1e-9 of their scale.
func (m *Model) Solve(budget *solve.Budget) Status { return m.SolveWithCutoff(budget, m.sense*Inf) }

// SolveWithCutoff is Solve, but gives up with CutOff once it has proved that no
// solution is better than cutoff. It ends Optimal only with a better one.
func (m *Model) SolveWithCutoff(budget *solve.Budget, cutoff float64) Status {
	status := m.run(budget, m.sense*cutoff, math.MaxInt32)
	if status == Trouble {
		// The scaling or the basis may suit what the model once was.
		m.rescale()
		m.SetBasis(Basis{})
		status = m.run(budget, m.sense*cutoff, math.MaxInt32)
	}
	return status
}

// run solves for at most the given number of steps. The cutoff is that of a minimization.
func (m *Model) run(budget *solve.Budget, cutoff float64, steps int) Status {
	hopeless := 10000 + 100*len(m.given)
	m.budget, m.tolerance, m.maxIteration = budget, tightTolerance, m.iterations+min(steps, hopeless)
	m.bound = -Inf
	if m.scaledAt == 0 || m.outgrown || m.nonzeros > 2*m.scaledAt {
		m.rescale()
	}
	status := m.checkBounds()
	for round := 0; status == again; round++ {
		if round%8 == 7 {
			m.loosen()
		}
		if status = m.round(cutoff); status == again && round == maxRounds {
			status = Trouble
		}
	}
	if status == Stopped && m.factored {
		m.bound = m.provedBound()
	}
	if status == Stopped && steps > hopeless && m.iterations >= m.maxIteration {
		status = Trouble
	}
	m.restoreBounds()
	m.objective = 0
	for _, v := range m.columnVar {
		m.objective += m.given[v].cost * m.value(v)
	}
	switch {
	case status == Infeasible:
		m.bound = Inf
	case status == Optimal && !finite(m.objective):
		return Trouble
	case status == Optimal:
		if m.bound = m.sense * m.objective; m.bound >= cutoff {
			return CutOff
		}
	}
	return status
}

// checkBounds lists the movable variables, and catches bounds that settle the matter.
func (m *Model) checkBounds() Status {
	if m.invalid {
		return Trouble
	}
	m.movable = m.movable[:0]
	for v, lower := range m.lower {
		switch upper := m.upper[v]; {
		case lower < upper:
			m.movable = append(m.movable, v)
		case math.IsNaN(lower) || math.IsNaN(upper):
			return Trouble
		case !(lower-upper <= tightTolerance):
			return Infeasible
		}
	}
	return again
}

// round computes the basic solution of the given model afresh and verifies it.
// Unless it is optimal, one phase improves it. A phase may shift costs or
// bounds; the next round takes that back. So the dual phase on shifted costs
// also serves to find a first feasible point.
func (m *Model) round(cutoff float64) Status {
	m.restoreBounds()
	if !m.costsLoaded {
		m.loadCosts()
	}
	if !m.factored && !m.refactor() {
		return Stopped
	}
	accurate := m.priced || m.price()
	m.placeNonbasic()
	if accurate = m.computeValues() && accurate; !accurate {
		if m.updates == 0 {
			return Trouble
		}
		m.factored = false
		return again
	}
	if !m.feasible() {
		return m.dual(cutoff)
	}
	if m.chooseEntering() >= 0 {
		return m.primal()
	}
	return m.pivotInFree()
}

// loosen widens the tolerance, and reports whether there was room to.
func (m *Model) loosen() bool {
	if m.tolerance > looseTolerance/2 {
		return false
	}
	m.tolerance *= 10
	return true
}

func (m *Model) restoreBounds() {
	if m.boundsMoved {
		for v := range m.given {
			m.loadBounds(v)
		}
		m.boundsMoved = false
	}
}

// mustStop counts a step's work against the budget.
func (m *Model) mustStop() bool {
	return m.iterations >= m.maxIteration || m.budget.Tick(m.lu.size+m.lu.added+len(m.movable))
}

// jitter returns a small positive amount to shift x by. The sequence is fixed.
func (m *Model) jitter(x float64) float64 {
	m.random = m.random*6364136223846793005 + 1442695040888963407
	return perturbation * (1 + math.Abs(x)) * (1 + float64(m.random>>40)/(1<<24))
}
