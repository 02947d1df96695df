package sinr

import (
	"math"

	"airfield/engine/lp"
	"airfield/engine/solve"
)

// maxFractional is the most links for which the fractional schedule is sought.
const maxFractional = 400

// A fractional schedule gives feasible sets shares of time, so that every link
// is active for one slot in all. The shortest is found by column generation: the
// duals price the links, and the heaviest set at those prices is the next column.
//
// Whatever the prices, a slot holds at most the heaviest set, so their total over
// its weight bounds the number of slots.
type fractional struct {
	*matrix
	model *lp.Model
	sets  [][]int
	// done says that the bound can rise no further.
	done bool
}

func newFractional(m *matrix, schedule [][]int) *fractional {
	f := &fractional{matrix: m, model: lp.New(lp.Minimize)}
	for range m.n {
		f.model.AddRow(1, lp.Inf)
	}
	for _, slot := range schedule {
		f.add(slot)
	}
	return f
}

// add makes a column of a feasible set, filled up with whatever else fits.
func (f *fractional) add(set []int) {
	slot := newSlots(f.matrix, 1)
	for _, j := range set {
		slot.put(j, 0)
	}
	for k := range f.n {
		if j := (k + len(f.sets)) % f.n; slot.slotOf[j] < 0 && slot.fits(j, 0) {
			slot.put(j, 0)
		}
	}
	var entries []lp.Entry
	for _, j := range slot.members[0] {
		entries = append(entries, lp.Entry{Index: j, Value: 1})
	}
	f.model.AddColumn(1, 0, lp.Inf, entries...)
	f.sets = append(f.sets, slot.members[0])
}

// improve solves the program and adds columns. It returns a bound on the slots,
// or 0 if it learnt none. Once the bound cannot pass known, it is done.
func (f *fractional) improve(known int, budget *solve.Budget) int {
	const margin = 1e-6
	if status := f.model.Solve(budget); status != lp.Optimal {
		f.done = status != lp.Stopped
		return 0
	}
	if f.model.Objective() <= float64(known)+margin {
		f.done = true
		return 0
	}
	var priced []int
	prices, total := make([]float64, f.n), 0.0
	for j := range prices {
		if price := f.model.Dual(j); price > margin {
			priced, prices[j], total = append(priced, j), price, total+price
		}
	}
	part, columns := f.restrict(priced, prices), len(f.sets)
	budget.Tick(4 * part.n * part.n)
	w := newWalk(part)
	w.bestValue = 1 + margin
	for round := 0; round < 4 || round < 24 && len(f.sets) == columns; round++ {
		if w.run(part.n/4+1, budget) {
			f.add(part.original(w.best))
		}
	}
	// To raise the bound by one, it is enough that no set is heavier than this.
	harmless := total / float64(known) * (1 - 2*margin)
	if len(f.sets) > columns && harmless < 1.3*w.bestValue {
		return 0 // too close to call at these prices, and better ones are coming
	}
	h := hunt{value: max(harmless, 1+margin), found: func(members []int) { f.add(part.original(members)) }}
	proved := h.run(part, budget)
	bound := int(math.Ceil(total / max(h.bound, h.value) * (1 - margin/10)))
	f.done = proved && bound <= known && len(f.sets) == columns
	return bound
}
