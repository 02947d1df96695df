package sinr

import (
	"math"

	"airfield/engine/internal/bitset"
)

// A knapsack finds the least harm that one row must take in for a set to gain a
// given weight: each clique of a cover offers its least harmful member, and the
// offers are taken, cheapest first and the last in part.
type knapsack struct {
	offers       []offer
	cost, weight float64 // of all offers
}

type offer struct {
	price, weight float64 // price is harm per weight
	entry         int     // in the cover
}

// fill collects the offers of the candidates in pool, where harm is by link.
func (k *knapsack) fill(c *cover, pool bitset.Set, harm []float64) {
	offers, entries := k.offers[:0], c.entries
	k.cost, k.weight = 0, 0
	for _, q := range c.cliques {
		least, pick := math.MaxFloat64, -1
		for i := q.start; i < q.end; i++ {
			if e := &entries[i]; pool.Has(e.place) {
				if cost := harm[e.link] * e.share; cost < least {
					least, pick = cost, i
				}
			}
		}
		if pick >= 0 {
			offers = append(offers, offer{least / q.weight, q.weight, pick})
			k.cost, k.weight = k.cost+least, k.weight+q.weight
		}
	}
	k.offers = offers
}

// cheapest returns the least cost of gaining need, or infinity if the offers
// fall short. It keeps only the offers that it takes.
func (k *knapsack) cheapest(need float64) float64 {
	spare := k.weight - need
	switch {
	case need <= 0:
		k.offers = k.offers[:0]
		return 0
	case spare < 0:
		return math.Inf(1)
	case spare*float64(len(k.offers)) > 12*k.weight:
		return k.takeCheapest(need)
	}
	// Deep in a search, only a few offers can be spared.
	offers, cost := k.offers, k.cost
	for {
		dearest, price := 0, offers[0].price
		for i := range offers {
			if offers[i].price > price {
				dearest, price = i, offers[i].price
			}
		}
		weight := offers[dearest].weight
		if weight >= spare || len(offers) == 1 {
			k.offers = offers
			return cost - spare*price
		}
		spare, cost = spare-weight, cost-weight*price
		offers[dearest], offers = offers[len(offers)-1], offers[:len(offers)-1]
	}
}

// takeCheapest selects as quicksort does, in linear time on average.
func (k *knapsack) takeCheapest(need float64) float64 {
	offers, total := k.offers, 0.0
	low, high := 0, len(offers) // offers[:low] are taken, offers[high:] are not
	for need > 0 && low < high {
		mid := (low + high) / 2
		pivot := offers[mid]
		offers[mid] = offers[high-1]
		cut, cost, weight := low, 0.0, 0.0
		for i := low; i < high-1; i++ {
			// Equal offers go either way by turns, so that many zeros split evenly.
			if o := offers[i]; o.price < pivot.price || o.price == pivot.price && i&1 == 0 {
				offers[i], offers[cut] = offers[cut], o
				cut, cost, weight = cut+1, cost+o.price*o.weight, weight+o.weight
			}
		}
		offers[high-1] = offers[cut]
		offers[cut] = pivot
		if weight >= need {
			high = cut
		} else {
			low, total, need = cut+1, total+cost+pivot.price*min(pivot.weight, need-weight), need-weight-pivot.weight
		}
	}
	k.offers = offers[:low]
	return total
}
