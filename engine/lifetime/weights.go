package lifetime

import (
	"slices"

	"gonum.org/v1/gonum/floats"
)

const (
	weightSteps = 240
	// Up to this many nodes, the LPs are quick enough by themselves.
	weightsFrom = 80
)

// byWeights improves the bound and the blend without an LP, by multiplicative
// weights: it takes the cheapest trees, and raises the price of each battery that
// they drain too fast. That soon comes within a few percent on any network.
func (x *relaxation) byWeights() {
	prices, drain := slices.Repeat([]float64{1}, x.nodes), make([]float64, x.nodes)
	load := make([]float64, x.nodes)
	var mix blend
	for step := range weightSteps {
		trees := x.appraise(prices)
		if trees == nil {
			return
		}
		clear(drain)
		for i, c := range x.casts {
			c.charge(drain, trees[i], float64(c.times))
			// The first trees were chosen at poor prices.
			if step >= weightSteps/2 {
				mix = append(mix, portion{c, slices.Clone(trees[i]), float64(c.times)})
				c.charge(load, trees[i], float64(c.times))
			}
		}
		rate, rounds := 0.15/(1+float64(step)/35), floats.Sum(prices)/floats.Dot(prices, drain)
		for v := range prices {
			if excess := drain[v]*min(rounds, x.bound) - 1; drain[v] > 0 {
				prices[v] *= 1 + rate*min(excess, 1000)
			} else {
				prices[v] *= 1 - rate
			}
		}
		if step%40 == 0 {
			x.publish()
		}
	}
	peak := slices.Max(load)
	for i := range mix {
		mix[i].amount /= peak
	}
	x.consider(mix)
}
