package sinr

import (
	"math"
	"slices"

	"airfield/engine/solve"
)

// workPerCheck is about how much work a solve.Budget lets pass between checks.
const workPerCheck = 1 << 14

// capped returns a budget that runs out with parent, or after so many checks.
// Unlike a share of the time, that gives the same answers on every machine.
func capped(parent *solve.Budget, checks int) *solve.Budget {
	return solve.Until(func() bool { checks--; return checks < 0 || parent.Spent() })
}

// A hunt looks for the heaviest feasible set of a matrix. A branch and bound
// does most of the work. Now and then it gives way to a local search, for better
// sets, and to searches with higher targets, for a better bound.
type hunt struct {
	// value is the weight to beat. It rises with each set found.
	value float64
	// found receives each better set, and must not keep it.
	found func(members []int)
	// bounded, if set, receives falling limits on the weight of any better set.
	bounded func(limit float64)

	bound  float64 // no better set weighs more
	search *search
	walk   *walk
	order  []int
}

// run reports whether it proved that nothing beats h.value.
func (h *hunt) run(m *matrix, budget *solve.Budget) bool {
	const (
		moves      = 32      // of the local search at a time
		firstProbe = 1 << 24 // the work after which a proof seems far off
	)
	s := newSearch(m, budget)
	h.search, h.walk, h.bound = s, newWalk(m), m.weightOf(m.all())
	s.beat(h.value)
	h.wander(m.n)
	h.order = m.peel(m.all(), budget)
	nextWalk, nextProbe := 0, firstProbe
	s.found, s.bounded = h.adopt, h.limit
	s.pause = func() {
		// The local search gets a share of the work that slowly falls.
		for s.work >= nextWalk && !h.proved() {
			h.wander(moves)
			nextWalk += moves*m.n*256 + nextWalk/256
		}
		if s.work >= nextProbe && h.bounded != nil {
			h.probe(capped(budget, s.work/6/workPerCheck))
			nextProbe = 2 * s.work
		}
		if h.proved() {
			s.target = math.Inf(1)
		}
	}
	if s.run(h.order) {
		h.limit(h.value)
	}
	return h.proved()
}

func (h *hunt) proved() bool { return h.bound < h.search.target }

func (h *hunt) wander(moves int) {
	if h.walk.run(moves, h.search.budget) {
		h.keep(h.walk.best)
	}
}

func (h *hunt) keep(members []int) {
	if value := h.search.weightOf(members); value >= h.search.target {
		h.value = value
		h.search.beat(value)
		h.found(members)
	}
}

// adopt keeps a set that a search found, and lets the local search go on from it.
func (h *hunt) adopt(members []int) {
	h.keep(members)
	h.walk.jump(members)
	h.walk.best, h.walk.bestValue = slices.Clone(members), h.walk.value
}

func (h *hunt) limit(bound float64) {
	if step := h.search.step; bound > h.value {
		bound = math.Floor(bound/step+1e-3) * step
	}
	if bound < h.bound {
		if h.bound = bound; h.bounded != nil {
			h.bounded(bound)
		}
	}
}

// probe lowers the bound by ruling out targets between it and the best set,
// which is the easier the higher they are.
func (h *hunt) probe(budget *solve.Budget) {
	s := newSearch(h.search.matrix, budget)
	s.found = h.adopt
	for !h.proved() {
		fall := max(s.step, (h.bound-h.value)/6)
		level := max(h.value, math.Floor((h.bound-fall)/s.step+1e-3)*s.step)
		s.target = 0
		if s.beat(level); !s.run(h.order) {
			return
		}
		h.limit(max(level, h.value))
	}
}
