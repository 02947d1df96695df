package sinr

import (
	"slices"

	"airfield/engine/solve"
)

// Greedy takes the links in order of squared length over weight, each if it
// still fits. In a gain matrix the harm done and suffered stands for length.
// It is a baseline with no guarantee, and takes O(n log n + nk) time for a set
// of k links.
func Greedy(p Problem, opts solve.Options[Set]) (solve.Result[Set], error) {
	if err := p.Validate(); err != nil {
		return solve.Result[Set]{}, err
	}
	c := newChannel(p)
	links := c.useful()
	best := newIncumbent(c, opts)
	best.offer(greedy(c, links, opts.Budget))
	return best.result(), nil
}

func greedy(c *channel, order []int, budget *solve.Budget) []int {
	var g group
	for _, link := range order {
		if budget.Tick(16 * len(g.links)) {
			break
		}
		g.tryAdd(c, link)
	}
	slices.Sort(g.links)
	return g.links
}

// A group is a feasible set that grows, with no need for a matrix.
type group struct {
	links []int
	load  []float64 // the harm that each of links suffers
}

// tryAdd adds an audible link if all are still heard with it.
func (g *group) tryAdd(c *channel, link int) bool {
	load := 0.0
	for k, i := range g.links {
		if load += c.harm(link, i); load > 1 || g.load[k]+c.harm(i, link) > 1 {
			return false
		}
	}
	for k, i := range g.links {
		g.load[k] += c.harm(i, link)
	}
	g.links, g.load = append(g.links, link), append(g.load, load)
	return true
}
