package sinr

import (
	"math"

	"airfield/engine/internal/bitset"
)

// A knapsack finds the least harm that one row must take in for a set to gain a
// given weight: each clique of a cover offers its least harmful member, and the
// offers are taken, cheapest first and the last in part.
type knapsack struct{ offers []offer }

type offer struct {
	cost, weight float64
	entry        int // in the cover
}

// fill collects the offers of the candidates in pool, where harm is by link.
func (k *knapsack) fill(c *cover, pool bitset.Set, harm []float64) {
	offers, entries := k.offers[:0], c.entries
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
			offers = append(offers, offer{least, q.weight, pick})
		}
	}
	k.offers = offers
}

// cheapest returns the least cost of gaining need, or infinity if the offers
// fall short. It keeps only the offers that it takes. It selects as quicksort
// does, in linear time on average.
func (k *knapsack) cheapest(need float64) float64 {
	offers, total := k.offers, 0.0
	low, high := 0, len(offers) // offers[:low] are taken, offers[high:] are not
	for need > 0 && low < high {
		mid := (low + high) / 2
		pivot := offers[mid].cost / offers[mid].weight
		offers[mid], offers[high-1] = offers[high-1], offers[mid]
		cut, cost, weight := low, 0.0, 0.0
		for i := low; i < high-1; i++ {
			// Equal offers go either way by turns, so that many zeros split evenly.
			if o, par := offers[i], pivot*offers[i].weight; o.cost < par || o.cost == par && i&1 == 0 {
				offers[i], offers[cut] = offers[cut], o
				cut, cost, weight = cut+1, cost+o.cost, weight+o.weight
			}
		}
		offers[cut], offers[high-1] = offers[high-1], offers[cut]
		if weight > need && cut > low+1 {
			high = cut
			continue
		}
		if weight > need {
			cut, cost, weight = low, 0, 0 // the one cheaper offer is the last
		}
		last := offers[cut]
		part := min(1, (need-weight)/last.weight)
		low, total, need = cut+1, total+cost+part*last.cost, need-weight-last.weight
	}
	if need > 0 && low == len(offers) {
		return math.Inf(1)
	}
	k.offers = offers[:low]
	return total
}
