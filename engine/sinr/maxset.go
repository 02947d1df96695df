package sinr

import (
	"math"
	"slices"

	"airfield/engine/solve"
)

const (
	// maxMatrix is the most links whose harms are tabulated: 100 MB.
	maxMatrix = 2500
	// maxSearch is the most links searched exactly, in O(n³) bits.
	maxSearch = 1000
)

// MaxSet finds a feasible set of the greatest weight.
func MaxSet(p Problem, opts solve.Options[Set]) (solve.Result[Set], error) {
	if err := p.Validate(); err != nil {
		return solve.Result[Set]{}, err
	}
	c := newChannel(p)
	links, best := c.useful(), newIncumbent(c, opts)
	best.offer(greedy(c, links, opts.Budget))
	if best.proved() {
		return best.result(), nil
	}
	m := newMatrix(c, links[:min(len(links), maxMatrix)], opts.Budget)
	if m == nil {
		return best.result(), nil
	}
	w, s := newWalk(m), newSearch(m, opts.Budget)
	wander := func(moves int) {
		if w.run(moves, opts.Budget) {
			best.offer(m.original(w.best))
		}
		s.beat(best.value)
	}
	wander(m.n)
	if m.n > maxSearch {
		for range 100 {
			wander(m.n)
		}
		return best.result(), nil
	}
	s.found = func(members []int) {
		best.offer(m.original(members))
		w.jump(members)
		w.best, w.bestValue = slices.Clone(members), w.value
	}
	next := 0
	s.pause = func() {
		if s.work >= next {
			wander(32)
			next = s.work + 32*64*m.n + s.work/256
		}
	}
	s.bounded = func(limit float64) { best.limit(math.Floor(limit/s.step+1e-3) * s.step) }
	finished := s.run(m.peel(m.all(), opts.Budget))
	best.stats["nodes"] = float64(s.nodes)
	if finished {
		best.limit(best.value)
	}
	return best.result(), nil
}
