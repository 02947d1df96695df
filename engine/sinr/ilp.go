package sinr

import (
	"slices"

	"airfield/engine/lp"
	"airfield/engine/solve"
)

// MaxILPLinks is the size of the largest problem that [ILP] accepts.
const MaxILPLinks = 300

// ILP solves the integer program of van Dijk's section 4.2 by branch-and-cut:
// a binary variable for each link, and a knapsack row that a large constant
// switches off when the link is silent. It is exact. Its relaxation is weak, so
// it is much slower than [MaxSet].
func ILP(p Problem, opts solve.Options[Set]) (solve.Result[Set], error) {
	if err := p.validateFor("the integer program", MaxILPLinks); err != nil {
		return solve.Result[Set]{}, err
	}
	c := newChannel(p)
	best := newIncumbent(c, opts)
	m := newMatrix(c, c.useful(), opts.Budget)
	if m == nil || m.n == 0 {
		return best.result(), nil
	}
	// The simplex method wants costs of moderate size.
	unit := slices.Max(m.weight)
	if step := grain(m.weight); step > unit*1e-6 {
		unit = step
	}
	model := lp.New(lp.Maximize)
	for _, w := range m.weight {
		model.AddColumn(w/unit, 0, 1)
	}
	for i, row := range m.suffers {
		var entries []lp.Entry
		large := 0.0
		for j, harm := range row {
			// Leaving out specks only relaxes the row; rejectUnheard has the last word.
			if harm > 1e-7 {
				entries, large = append(entries, lp.Entry{Index: j, Value: harm}), large+harm
			}
		}
		model.AddRow(-lp.Inf, large+1, append(entries, lp.Entry{Index: i, Value: large})...)
	}
	adopt := func(r solve.Result[lp.Solution]) {
		best.stats = r.Stats
		if r.Solution != nil {
			best.offer(m.original(ones(r.Solution.Values)))
		}
		if r.Status == solve.Optimal {
			best.limit(best.value)
		} else if r.HasBound {
			best.limit(r.Bound * unit)
		}
	}
	search := lp.Search{Integer: m.all(), Lazy: m.rejectUnheard}
	r, err := model.SolveInteger(search, solve.Options[lp.Solution]{Budget: opts.Budget, Progress: adopt})
	adopt(r)
	return best.result(), err
}

// rejectUnheard cuts off a set that meets the rows only within the tolerances of
// the simplex method.
func (m *matrix) rejectUnheard(x []float64) []lp.Row {
	members := ones(x)
	for _, i := range members {
		load := 0.0
		for _, j := range members {
			load += m.suffers[i][j]
		}
		if load > 1 {
			row := lp.Row{Lower: -lp.Inf, Upper: float64(len(members) - 1)}
			for _, j := range members {
				row.Entries = append(row.Entries, lp.Entry{Index: j, Value: 1})
			}
			return []lp.Row{row}
		}
	}
	return nil
}

func ones(x []float64) []int {
	var members []int
	for i, value := range x {
		if value > 0.5 {
			members = append(members, i)
		}
	}
	return members
}
