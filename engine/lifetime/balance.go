package lifetime

import (
	"math"
	"slices"
)

// balancedTrees is how many trees the first blend has for each cast.
const balancedTrees = 12

// A portion is a tree with a fractional number of uses.
type portion struct {
	cast   *cast
	tree   tree
	amount float64
}

// A blend is a fractional plan.
type blend []portion

// balance finds, without an LP, a blend that spreads the load: a
// few trees for each cast, each chosen in turn, twice over, to keep down the
// sum of the eighth powers of the loads. It also returns that sum's gradient,
// which serves as prices. The trees keep to arcs of at most the heaviest share,
// and these must span. If the budget runs out, the blend is empty.
func (r *run) balance(heaviest func(*cast) float64) (blend, []float64) {
	var mix blend
	for range balancedTrees {
		for _, c := range r.casts {
			mix = append(mix, portion{c, nil, float64(c.times)})
		}
	}
	load := make([]float64, r.nodes)
	peak := 1 / float64(r.value()+1)
	for range 2 {
		for i, part := range mix {
			c, limit := part.cast, heaviest(part.cast)
			if r.budget.Tick(2 * c.work()) {
				return nil, nil
			}
			peak = max(peak, slices.Max(load))
			c.charge(load, part.tree, -part.amount)
			for a, share := range c.share {
				before, added := load[c.payer[a]]/peak, min(share*part.amount/peak, 1e9)
				// Without the last term, an idle node would be given all its neighbours at once.
				c.cost[a] = eighthPower(before+added) - eighthPower(before) + added
				if share > limit {
					c.cost[a] = math.Inf(1)
				}
			}
			t, _ := c.cheapest()
			mix[i].tree = slices.Clone(t)
			c.charge(load, t, part.amount)
		}
	}
	peak = slices.Max(load)
	for i := range mix {
		mix[i].amount /= peak
	}
	for v := range load {
		load[v] = eighthPower(load[v] / peak)
	}
	return mix, load
}

func eighthPower(x float64) float64 {
	x *= x
	x *= x
	return x * x
}

// cheapestAt returns the tree that costs least when each battery has a price,
// among those with no arc above the given share.
func (c *cast) cheapestAt(prices []float64, limit float64) (tree, float64) {
	for a, share := range c.share {
		if c.cost[a] = prices[c.payer[a]] * share; share > limit {
			c.cost[a] = math.Inf(1)
		}
	}
	return c.cheapest()
}
