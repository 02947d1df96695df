package sinr

import (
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
	found := func(members []int) { best.offer(m.original(members)) }
	if m.n > maxSearch {
		w := newWalk(m)
		for range 100 {
			if w.run(m.n, opts.Budget) {
				found(w.best)
			}
		}
		return best.result(), nil
	}
	h := hunt{value: best.value, found: found, bounded: best.limit}
	finished := h.run(m, opts.Budget)
	best.stats["nodes"] = float64(h.nodes)
	if finished {
		best.limit(best.value)
	}
	return best.result(), nil
}
