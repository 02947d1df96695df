package channel

import (
	"fmt"
	"math/rand/v2"

	"airfield/engine/lp"
)

// MaxWeakLinks is the most links that [RoundWeak] takes. Its LP has a row for each.
const MaxWeakLinks = 5000

// RoundWeak is like [Round], but solves the natural LP of section 3.2, in which a
// link carries up to its expected capacity. Its value is a bound too, but can
// exceed the optimum by a factor of Ω(log m / log log m) for m clients, so no
// rounding of it has a constant guarantee.
func RoundWeak(p Problem, random *rand.Rand, opts Options) (Result, Lottery, error) {
	if err := p.validate(); err != nil {
		return Result{}, Lottery{}, err
	}
	if len(p.Links) > MaxWeakLinks {
		return Result{}, Lottery{}, fmt.Errorf("%w: it has %d links, and the limit is %d", ErrTooLarge, len(p.Links), MaxWeakLinks)
	}
	in := newInstance(p, opts.Budget)
	r, pivots := in.weakRelaxation()
	result, lottery := in.draw(r, random, map[string]float64{"pivots": float64(pivots)})
	opts.Report(result)
	return result, lottery, nil
}

// weakRelaxation keeps the paper's constraint (3) sparse with one more variable an
// option: the expected capacity of the links that work up to that width.
func (in *instance) weakRelaxation() (r relaxation, pivots int) {
	unit := in.largestFlow()
	if unit == 0 {
		return relaxation{shares: make([]float64, len(in.options))}, 0
	}
	m := lp.New(lp.Maximize)
	clientRow := make([]int, len(in.Demands))
	for c, demand := range in.Demands {
		clientRow[c] = m.AddRow(-lp.Inf, demand/unit)
	}
	shareColumn := make([]int, len(in.options))
	for b, station := range in.Stations {
		in.budget.Tick(100 * len(in.links[b]))
		budgetRow, choiceRow := m.AddRow(-lp.Inf, station.Budget/unit), m.AddRow(1, 1)
		var narrower []lp.Entry
		for o := in.first[b]; o < in.first[b+1]; o++ {
			shareColumn[o] = m.AddColumn(0, 0, 1, lp.Entry{Index: choiceRow, Value: 1})
			expected := m.AddColumn(0, 0, lp.Inf)
			m.AddRow(0, 0, append(narrower, lp.Entry{Index: shareColumn[o], Value: in.options[o].width / unit}, lp.Entry{Index: expected, Value: -1})...)
			narrower = []lp.Entry{{Index: expected, Value: 1}}
			ending := in.options[o].links
			if o+1 < in.first[b+1] {
				ending = ending[len(in.options[o+1].links):]
			}
			for _, i := range ending {
				flow := m.AddColumn(1, 0, in.most(i)/unit, lp.Entry{Index: budgetRow, Value: 1}, lp.Entry{Index: clientRow[in.Links[i].Client], Value: 1})
				m.AddRow(-lp.Inf, 0, lp.Entry{Index: flow, Value: 1}, lp.Entry{Index: expected, Value: -1})
			}
		}
	}
	if m.Solve(in.budget) != lp.Optimal {
		return relaxation{bound: in.ceiling()}, m.Iterations()
	}
	r = relaxation{bound: m.Objective() * unit, shares: make([]float64, len(in.options))}
	for o, column := range shareColumn {
		r.shares[o] = m.Value(column)
	}
	return r, m.Iterations()
}
