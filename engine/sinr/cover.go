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
	members []int // the candidates of all cliques, by position in the level
	total   float64

	left       []float64 // scratch: the weight still to cover
	open, pool bitset.Set
}

type clique struct {
	start, end int // in cover.members
	weight     float64
}

// build covers the live candidates greedily, in their order.
func (c *cover) build(l *level, weight []float64) {
	c.cliques, c.members, c.total = c.cliques[:0], c.members[:0], 0
	c.open, c.pool = append(c.open[:0], l.alive...), append(c.pool[:0], l.alive...)
	c.left = c.left[:0]
	for _, j := range l.candidates {
		c.left = append(c.left, weight[j])
	}
	open, pool := c.open, c.pool
	for open.First() >= 0 {
		q := clique{start: len(c.members), weight: math.Inf(1)}
		copy(pool, open)
		for w := range pool {
			for pool[w] != 0 {
				k := w<<6 + bits.TrailingZeros64(pool[w])
				c.members = append(c.members, k)
				if c.left[k] < q.weight {
					q.weight = c.left[k]
				}
				pool.And(l.rivalsOf(k))
			}
		}
		q.end = len(c.members)
		for _, k := range c.members[q.start:] {
			if c.left[k] -= q.weight; c.left[k] <= 0 {
				open.Remove(k)
			}
		}
		c.cliques, c.total = append(c.cliques, q), c.total+q.weight
	}
}
