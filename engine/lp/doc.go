// Package lp solves linear and mixed-integer programs.
//
// Build a [Model] from columns and rows, in any order, and solve it:
//
//	m := lp.New(lp.Maximize)
//	x := m.AddColumn(3, 0, lp.Inf)
//	y := m.AddColumn(2, 0, 3)
//	row := m.AddRow(-lp.Inf, 4, lp.Entry{Index: x, Value: 1}, lp.Entry{Index: y, Value: 1})
//	if m.Solve(budget) == lp.Optimal {
//		fmt.Println(m.Objective(), m.Value(x), m.Dual(row))
//	}
//
// The model keeps its basis. Add columns that the duals price out, add rows
// that the values violate, or change bounds and costs, and solve again: that
// usually takes a few steps. An optimal solution is always an extreme point,
// if the model has one.
//
// [Model.SolveInteger] runs branch-and-cut on the same model. To write a search
// of your own, use [Model.Basis], [Model.SetBasis] and [Model.SolveWithCutoff].
//
// An index out of range panics, as it does for a slice.
package lp
