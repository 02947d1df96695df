package sinr

import (
	"math"

	"airfield/engine/internal/bitset"
)

// narrow removes candidates that lie in no set that adds need to the chosen
// links, and reports whether such a set may still exist. It leaves a cover of
// the remaining candidates. Out of budget, it proves nothing and reports true.
func (s *search) narrow(l *level, need float64) bool {
	for {
		s.cover.build(l, s.weight)
		if s.cover.total < need {
			return false
		}
		removed := false
		for c, i := range s.chosen {
			if s.tick(len(s.cover.members)) {
				return true
			}
			if !s.affordable(l, s.suffers[i], l.held[c], need, -1) {
				return false
			}
		}
		for w := len(l.candidates) - 1; w >= 0; w-- {
			k := w
			if !l.alive.Has(k) {
				continue
			}
			if s.tick(len(s.cover.members)) {
				return true
			}
			j := l.candidates[k]
			if !s.affordable(l, s.suffers[j], l.slack[k], need-s.weight[j], k) {
				l.alive.Remove(k)
				removed = true
			}
		}
		if !removed {
			return true
		}
	}
}

type knapsack struct {
	items []item
	pool  bitset.Set
}

type item struct{ price, weight float64 }

func (s *search) affordable(l *level, harm []float64, room, need float64, k int) bool {
	if need <= 0 {
		return true
	}
	pool := append(s.sack.pool[:0], l.alive...)
	s.sack.pool = pool
	if k >= 0 {
		pool.AndNot(l.rivalsOf(k))
		pool.Remove(k)
	}
	items := s.sack.items[:0]
	spare, cost := -need, 0.0
	for _, q := range s.cover.cliques {
		price := math.Inf(1)
		for _, b := range s.cover.members[q.start:q.end] {
			if pool.Has(b) {
				j := l.candidates[b]
				if p := harm[j] / s.weight[j]; p < price {
					price = p
				}
			}
		}
		if price < math.Inf(1) {
			items = append(items, item{price, q.weight})
			spare, cost = spare+q.weight, cost+price*q.weight
		}
	}
	s.sack.items = items
	if spare < 0 {
		return false
	}
	for cost > room+1e-12 {
		dearest := 0
		for i := range items {
			if items[i].price > items[dearest].price {
				dearest = i
			}
		}
		it := items[dearest]
		if it.weight >= spare {
			return cost-spare*it.price <= room+1e-12
		}
		spare, cost = spare-it.weight, cost-it.weight*it.price
		items[dearest] = items[len(items)-1]
		items = items[:len(items)-1]
	}
	return true
}
