package lp

import (
	"errors"

	"airfield/engine/solve"
)

// A Row is the constraint Lower ≤ Σ Entries ≤ Upper.
type Row struct {
	Lower, Upper float64
	Entries      []Entry
}

// A Search describes the integer side of a model. Only Integer is required.
// The callbacks get one value for each column, in a slice that they must
// neither keep nor change. They must not change the model.
type Search struct {
	// Integer lists the columns that must take whole values.
	Integer []int
	// Priority, if set, has a number for each of Integer. The search branches
	// on a fractional column of the highest priority.
	Priority []int
	// Start is a first solution. It is ignored unless it passes every check.
	Start []float64
	// Step promises that the optimum is a multiple of Step, which prunes much
	// of the search. It is found unaided if only integer columns have costs,
	// and these are whole.
	Step float64
	// Cutoff, if HasCutoff is set, is the value of a solution known elsewhere.
	// Only better ones count, and Infeasible then means that there is none.
	Cutoff    float64
	HasCutoff bool
	// Lazy sees each would-be solution, with its integer columns rounded. It
	// accepts it by returning nothing, or returns rows that it violates. Lazy
	// must finish its check even if the budget has run out.
	Lazy func(x []float64) []Row
	// Cuts sees fractional points, at depth 0 for the root, and may return rows
	// that no solution violates. Those that x violates are added, in rounds.
	Cuts func(x []float64, depth int) []Row
	// Heuristic sees the fractional point of each node after the cuts, and may
	// return a solution, which is checked like Start.
	Heuristic func(x []float64, depth int) []float64
}

// A Solution has a value for each column. Those of integer columns are exactly whole.
type Solution struct{ Values []float64 }

var (
	// ErrUnbounded means that the relaxation has no optimum.
	ErrUnbounded = errors.New("the linear relaxation is unbounded")
	// ErrTrouble means that rounding errors left part of the search undecided.
	ErrTrouble = errors.New("numerical trouble: the numbers span too wide a range")
)

// SolveInteger optimizes the model by branch-and-cut. It reports each better
// solution, and now and then a better bound. However it stops, and even beside
// an error, the result is sound: Optimal is proved to a relative 1e-9, and the
// bound is true. Stats counts "nodes", "iterations" and "cuts".
//
// Afterwards the columns have their old bounds, and the rows from Lazy and Cuts
// remain in the model.
func (m *Model) SolveInteger(search Search, options solve.Options[Solution]) (solve.Result[Solution], error) {
	t := newTree(m, search, options)
	defer t.restoreModel()
	err := t.explore()
	result := t.result()
	if err == nil && t.undecided < t.cutoff {
		err = ErrTrouble
	}
	if err != nil && result.Status == solve.Unknown {
		result.Reason = err.Error()
	}
	return result, err
}
