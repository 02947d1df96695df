package lp

import "slices"

// Status says how a solve ended.
type Status string

const (
	// Optimal means that the values are a best basic solution.
	Optimal Status = "optimal"
	// Infeasible means that provably no point meets all bounds and rows.
	Infeasible Status = "infeasible"
	// Unbounded means that there are solutions, but no best one.
	Unbounded Status = "unbounded"
	// CutOff means that no solution is better than the cutoff.
	CutOff Status = "cut off"
	// Stopped means that the budget ran out. Solving again resumes.
	Stopped Status = "stopped"
	// Trouble means that rounding errors, or numbers that are not finite, left
	// the solver without an answer it could verify.
	Trouble Status = "numerical trouble"
)

// Objective returns the objective value. Like Value, Activity, Dual and
// ReducedCost, it describes the optimum after a solve that ended Optimal, and
// holds until the next solve, even if the model is changed meanwhile.
func (m *Model) Objective() float64 { return m.objective }

// Bound returns a limit on the optimum that the last solve proved, however it
// ended. It is infinite if nothing is known, or if the model is infeasible.
func (m *Model) Bound() float64 { return m.sense * m.bound }

// Value returns a column's value.
func (m *Model) Value(column int) float64 { return m.value(m.columnVar[column]) }

// Values returns the values of all columns, in dst if that has room.
func (m *Model) Values(dst []float64) []float64 {
	dst = slices.Grow(dst[:0], len(m.columnVar))
	for _, v := range m.columnVar {
		dst = append(dst, m.value(v))
	}
	return dst
}

// Activity returns the value of a row's sum.
func (m *Model) Activity(row int) float64 { return m.value(m.rowVar[row]) }

// Dual returns the rate at which the objective changes as the row's binding
// bound rises. So a binding upper bound has a dual ≥ 0 when maximizing, and
// ≤ 0 when minimizing.
func (m *Model) Dual(row int) float64 { return m.reducedCost(m.rowVar[row]) }

// ReducedCost returns the column's cost minus Σ Dual(row)·coefficient.
func (m *Model) ReducedCost(column int) float64 { return m.reducedCost(m.columnVar[column]) }

// Iterations returns the number of simplex steps in all solves so far.
func (m *Model) Iterations() int { return m.iterations }

// Adding zero turns −0 into 0.
func (m *Model) value(v int) float64       { return m.x[v]*m.unit[v] + 0 }
func (m *Model) reducedCost(v int) float64 { return m.sense*m.reduced[v]*m.costUnit/m.unit[v] + 0 }

// A Basis is a starting point for a later solve of the model it came from. It
// takes a byte for each column and five for each row.
type Basis struct {
	state   []state
	weights []float32 // of the basic variables, in order
}

// Basis returns a copy of the current basis.
func (m *Model) Basis() Basis {
	b := Basis{slices.Clone(m.state), make([]float32, 0, m.Rows())}
	for v, s := range m.state {
		if s == basic {
			b.weights = append(b.weights, float32(m.weight[v]))
		}
	}
	return b
}

// SetBasis makes the next solve start from b. Rows and columns may have been
// added since b was taken. The zero Basis asks for a cold start.
func (m *Model) SetBasis(b Basis) {
	for v, old := range m.state {
		s := atLower
		if v < len(b.state) {
			s = b.state[v]
		} else if m.given[v].row >= 0 {
			s = basic
		}
		if (s == basic) != (old == basic) {
			m.factored = false
		}
		m.weight[v] = unknownWeight
		if s == basic && len(b.weights) > 0 {
			m.weight[v], b.weights = float64(b.weights[0]), b.weights[1:]
		}
		m.state[v] = s
	}
}
