package sinr

import (
	"slices"

	"airfield/engine/solve"
)

const (
	// maxMatrix is the most links whose harms are tabulated: 100 MB.
	maxMatrix = 2500
	// maxSearch is the most links searched exactly, in O(n³) bits at worst.
	maxSearch = 1000
	// minBlocked is the fewest links that get a bound from blocks before the search.
	minBlocked = 300
)

// MaxSet finds a feasible set of the greatest weight. It reports the answer of
// [Greedy] at once, and then better sets and bounds until it has a proof.
//
// The problem is NP-hard. The time grows with the size of the best set more than
// with the number of links: sets of up to about 30 are mostly proved at once, but
// give any problem a budget. Beyond 1,000 links MaxSet does not search for a
// proof: it improves the set by local search among the 2,500 most promising
// links, bounds it block by block, and stops after a fixed amount of work.
func MaxSet(p Problem, opts solve.Options[Set]) (solve.Result[Set], error) {
	if err := p.Validate(); err != nil {
		return solve.Result[Set]{}, err
	}
	c := newChannel(p)
	links, best := c.useful(), newIncumbent(c, opts)
	best.offer(greedy(c, links, opts.Budget))
	switch {
	case best.proved():
	case len(links) > maxSearch:
		approximate(best, links)
	default:
		prove(best, links)
	}
	return best.result(), nil
}

func prove(best *incumbent, links []int) {
	budget := best.opts.Budget
	m := newMatrix(best.channel, links, budget)
	if m == nil {
		return
	}
	if m.n >= minBlocked {
		best.limit(blockBound(best.channel, links, 40, 16, budget))
	}
	h := hunt{value: best.value, bounded: best.limit, found: func(members []int) { best.offer(m.original(members)) }}
	proved := h.run(m, budget)
	best.stats["nodes"] = float64(h.search.nodes)
	if proved {
		best.limit(best.value)
	}
}

// approximate takes turns at the bound and at the set, with growing effort.
func approximate(best *incumbent, links []int) {
	const rounds, moves = 5, 256
	budget := best.opts.Budget
	var w *walk
	for round := 0; round < rounds && !best.proved(); round++ {
		best.limit(blockBound(best.channel, links, 32<<round, 8<<(3*round), budget))
		if round == 0 {
			w = walkFrom(best.channel, best.set.Active, links, budget)
		}
		for done := 0; w != nil && done < 2*w.n<<(2*round) && !budget.Spent(); done += moves {
			if w.run(moves, budget) {
				best.offer(w.original(w.best))
			}
		}
	}
}

// walkFrom starts a local search at a feasible set, with as many of the other
// links as a matrix has room for. It returns nil if that is none, or if the
// budget runs out.
func walkFrom(c *channel, start, links []int, budget *solve.Budget) *walk {
	members := slices.Clone(start)
	for _, i := range links {
		if _, taken := slices.BinarySearch(start, i); !taken && len(members) < maxMatrix {
			members = append(members, i)
		}
	}
	if len(members) == len(start) {
		return nil
	}
	m := newMatrix(c, members, budget)
	if m == nil {
		return nil
	}
	w := newWalk(m)
	for i := 0; i < len(start) && !budget.Tick(m.n); i++ {
		w.add(i)
	}
	return w
}
