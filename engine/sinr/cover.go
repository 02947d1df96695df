package sinr

import (
	"math"
	"math/bits"

	"airfield/engine/internal/bitset"
)

// A cover spreads the weight of the live candidates over cliques of rivals. A
// set has at most one member of each clique, so the cliques' weights sum to a
// bound. A heavy candidate may lie in several cliques.
type cover struct {
	cliques []clique
	entries []entry
	total   float64

	left       []float64 // scratch: the weight still to cover
	open, pool bitset.Set
}

type clique struct {
	start, end int // in cover.entries
	weight     float64
}

// An entry is a candidate in one of its cliques.
type entry struct {
	place, link int
	share       float64 // the clique's weight over the candidate's
}

// build covers the live candidates greedily, in their order.
func (c *cover) build(l *level, weight []float64) {
	c.cliques, c.entries, c.total = c.cliques[:0], c.entries[:0], 0
	c.open, c.pool = append(c.open[:0], l.alive...), append(c.pool[:0], l.alive...)
	c.left = c.left[:0]
	for _, j := range l.candidates {
		c.left = append(c.left, weight[j])
	}
	open, pool := c.open, c.pool
	for open.First() >= 0 {
		q := clique{start: len(c.entries), weight: math.Inf(1)}
		copy(pool, open)
		for w := range pool {
			for pool[w] != 0 {
				k := w<<6 + bits.TrailingZeros64(pool[w])
				c.entries = append(c.entries, entry{place: k, link: l.candidates[k]})
				if c.left[k] < q.weight {
					q.weight = c.left[k]
				}
				pool.And(l.rivalsOf(k))
			}
		}
		q.end = len(c.entries)
		for i := q.start; i < q.end; i++ {
			e := &c.entries[i]
			e.share = q.weight / weight[e.link]
			if c.left[e.place] -= q.weight; c.left[e.place] <= 0 {
				open.Remove(e.place)
			}
		}
		c.cliques, c.total = append(c.cliques, q), c.total+q.weight
	}
}

// reaches reports whether the cliques with a member in pool weigh need or more.
func (c *cover) reaches(pool bitset.Set, need float64) bool {
	spare := c.total - need
	// The last cliques are the smallest, and so the likeliest to have none.
	for i := len(c.cliques) - 1; i >= 0 && spare >= 0; i-- {
		q := &c.cliques[i]
		at := q.start
		for at < q.end && !pool.Has(c.entries[at].place) {
			at++
		}
		if at == q.end {
			spare -= q.weight
		}
	}
	return spare >= 0
}
