package sinr

import (
	"cmp"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/internal/geom"
	"airfield/engine/solve"
)

// blockBound bounds the weight of a feasible set of links by cutting them into
// blocks of at most size neighbours. The part of a set within one block is
// feasible too, so the blocks' own bounds add up to one for the whole. Each
// block gets the given number of budget checks.
func blockBound(c *channel, links []int, size, effort int, budget *solve.Budget) float64 {
	if budget.Spent() {
		return c.weightOf(links)
	}
	if len(links) > size {
		left, right := c.halves(links)
		return blockBound(c, left, size, effort, budget) + blockBound(c, right, size, effort, budget)
	}
	m := newMatrix(c, links, budget)
	if m == nil {
		return c.weightOf(links)
	}
	h := hunt{found: func([]int) {}}
	h.run(m, capped(budget, effort))
	return max(h.bound, h.value)
}

// halves cuts links in two across the longer side of the box around their
// senders. A gain matrix has no geometry, and is cut as it is listed.
func (c *channel) halves(links []int) (left, right []int) {
	if c.Gain == nil {
		links = slices.Clone(links)
		senders := make([]r2.Vec, len(links))
		for k, i := range links {
			senders[k] = c.Nodes[c.Links[i].From]
		}
		axis := r2.Vec{X: 1}
		if size := geom.Bounds(senders).Size(); size.Y > size.X {
			axis = r2.Vec{Y: 1}
		}
		along := func(i int) float64 { return r2.Dot(axis, c.Nodes[c.Links[i].From]) }
		slices.SortFunc(links, func(i, j int) int { return cmp.Or(cmp.Compare(along(i), along(j)), i-j) })
	}
	return links[:len(links)/2], links[len(links)/2:]
}
