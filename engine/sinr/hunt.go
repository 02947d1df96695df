package sinr

import (
	"math"
	"slices"

	"airfield/engine/solve"
)

// A hunt looks for the heaviest feasible set of a matrix, by a branch and bound
// that now and then gives way to a local search.
type hunt struct {
	// value is the weight to beat. It rises with each set found.
	value float64
	// found receives each better set, and must not keep it.
	found func(members []int)
	// bounded, if set, receives limits on the weight of any better set.
	bounded func(limit float64)
	nodes   int
}

// run reports whether it proved that nothing beats h.value.
func (h *hunt) run(m *matrix, budget *solve.Budget) bool {
	w, s := newWalk(m), newSearch(m, budget)
	s.beat(h.value)
	keep := func(members []int) {
		if value := m.weightOf(members); value >= s.target {
			h.value = value
			s.beat(value)
			h.found(members)
		}
	}
	s.found = func(members []int) {
		keep(members)
		w.jump(members)
		w.best, w.bestValue = slices.Clone(members), w.value
	}
	next := 0
	s.pause = func() {
		if s.work >= next {
			if w.run(32, budget) {
				keep(w.best)
			}
			next = s.work + 32*64*m.n + s.work/256
		}
	}
	if h.bounded != nil {
		s.bounded = func(limit float64) { h.bounded(math.Floor(limit/s.step+1e-3) * s.step) }
	}
	if w.run(m.n, budget) {
		keep(w.best)
	}
	finished := s.run(m.peel(m.all(), budget))
	h.nodes += s.nodes
	return finished
}
