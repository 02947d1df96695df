// Package solve holds what all of Airfield's solvers share: the form of an
// answer, and the budget that limits and cancels a search.
//
// A solver takes a typed problem and [Options], reports each improvement to
// Options.Progress, and returns its last [Result]. Running out of budget is
// no error: the [Status] tells a limit from success.
package solve

import "math"

// Status says how much is known about a result.
type Status string

const (
	// Optimal means that the solution is proved best.
	Optimal Status = "optimal"
	// Feasible means that the solution is valid, but not proved best.
	Feasible Status = "feasible"
	// Relaxed means that the solution overdraws a budget by Result.Violation.
	Relaxed Status = "relaxed"
	// Infeasible means that there is provably no solution.
	Infeasible Status = "infeasible"
	// Unknown means that the solver stopped before it found a solution.
	Unknown Status = "unknown"
	// Evaluated means that a given solution was scored and nothing optimized.
	Evaluated Status = "evaluated"
)

// Outcome is the part of a result that has the same form for every problem.
type Outcome struct {
	Status Status
	// Value is the objective value of the solution, if there is one.
	Value float64
	// Bound is a proved limit on the optimum. It counts only if HasBound is set.
	Bound    float64
	HasBound bool
	// Violation is the factor by which a Relaxed solution overdraws a budget.
	Violation float64
	// Reason says in plain words why the status is Infeasible or Unknown.
	Reason string
	// Stats counts the work done, under lowerCamelCase names.
	Stats map[string]float64
}

// Result is an outcome with its solution, which is nil if there is none.
// A solver never changes a result after it has handed it out.
type Result[S any] struct {
	Outcome
	Solution *S
}

// Options controls one run. The zero value runs to the end in silence.
type Options[S any] struct {
	Budget *Budget
	// Progress receives each better solution or bound, on the solver's goroutine.
	Progress func(Result[S])
}

// Report hands r to Progress, if there is one.
func (o Options[S]) Report(r Result[S]) {
	if o.Progress != nil {
		o.Progress(r)
	}
}

// Tolerance is the relative slack of every threshold and budget, so that grids
// and hand-typed ties count as ties.
const Tolerance = 1e-9

// AtMost reports whether a ≤ limit, within Tolerance.
func AtMost(a, limit float64) bool {
	return a <= limit || a-limit <= Tolerance*math.Abs(limit) && !math.IsInf(limit, 0)
}
