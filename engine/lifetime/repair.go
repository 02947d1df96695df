package lifetime

import (
	"math"
	"math/rand/v2"
	"slices"

	"airfield/engine/solve"
)

// The local search's settings, tuned on the instances of Generate.
const (
	weightGrowth = 1.3
	weightDecay  = 0.7 // applied once in decayEvery bumps
	decayEvery   = 50
	leastWeight  = 0.1 // beside 1 for the dearest battery
	stepShare    = 0.3
	thrift       = 0.05 // how much regrow cares for energy that overdraws nothing
)

// A repairer changes trees until no battery is overdrawn. It is a local search
// on the weighted sum of the overdrafts. At a local minimum the weight of an
// overdrawn node grows, until it pays to pass the trouble on to a neighbour.
type repairer struct {
	*network
	budget *solve.Budget
	rng    *rand.Rand

	fixed plan // never changed
	loose plan // changed in place
	load  []float64

	// An overdraft costs weight × (its size + step), so that small ones count too.
	weight, baseWeight, step []float64
	bumps                    int
	work, nextRegrowth       int // regrow is dear, so it gets at most half of the work

	overdrawn []int
	trial     []float64
}

// newRepairer starts from the given prices of the batteries.
func (r *run) newRepairer(prices []float64, rng *rand.Rand) *repairer {
	n := r.nodes
	s := &repairer{network: r.network, budget: r.budget, rng: rng,
		baseWeight: make([]float64, n), step: make([]float64, n), trial: make([]float64, n)}
	top := slices.Max(prices)
	for v := range n {
		s.baseWeight[v] = leastWeight
		if top > 0 {
			s.baseWeight[v] += prices[v] / top
		}
	}
	s.weight = slices.Clone(s.baseWeight)
	return s
}

// reset starts on new trees, and takes them over.
func (s *repairer) reset(fixed, loose plan) {
	s.fixed, s.loose = fixed, loose
	s.recount()
	// A node's step is part of what its loose arcs cost it on average.
	clear(s.step)
	clear(s.trial)
	for _, u := range loose {
		u.cast.charge(s.step, u.tree, float64(u.count))
		for _, a := range u.tree {
			if a >= 0 {
				s.trial[u.cast.payer[a]]++
			}
		}
	}
	for v := range s.step {
		s.step[v] *= stepShare / max(s.trial[v], 1)
	}
}

func (s *repairer) recount() { s.load = s.network.load(slices.Concat(s.fixed, s.loose)) }

// plan returns a copy of the current trees.
func (s *repairer) plan() plan { return append(s.loose.clone(), s.fixed...) }

func (s *repairer) penalty(v int, load float64) float64 {
	if load <= 1 {
		return 0
	}
	return s.weight[v] * (load - 1 + s.step[v])
}

// change is what the penalty of v gains with this much more load.
func (s *repairer) change(v int, more float64) float64 {
	return s.penalty(v, s.load[v]+more) - s.penalty(v, s.load[v])
}

// repair searches until all batteries hold, or until s.work reaches limit.
func (s *repairer) repair(limit int) bool {
	for {
		if !s.findOverdrawn() {
			s.recount() // rounding errors have gathered in the loads
			if !s.findOverdrawn() {
				return true
			}
		}
		if s.work >= limit {
			return false
		}
		before := s.work
		s.work += s.nodes
		if v := s.overdrawn[s.rng.IntN(len(s.overdrawn))]; !s.shift(v) && !s.regrow(v) {
			s.bump(v)
		}
		if s.budget.Tick(s.work - before) {
			return false
		}
	}
}

func (s *repairer) findOverdrawn() bool {
	s.overdrawn = s.overdrawn[:0]
	for v, load := range s.load {
		if load > 1 {
			s.overdrawn = append(s.overdrawn, v)
		}
	}
	return len(s.overdrawn) > 0
}

// bump raises the weight of v, and now and then lets all weights sink back.
func (s *repairer) bump(v int) {
	s.weight[v] = min(s.weight[v]*weightGrowth, 1e9)
	if s.bumps++; s.bumps%decayEvery == 0 {
		for u, base := range s.baseWeight {
			s.weight[u] = base + (s.weight[u]-base)*weightDecay
		}
	}
}

// shift makes the best exchange, in any loose tree, of an arc that v pays for
// with another arc into the same node. It fails if none lowers the penalty.
func (s *repairer) shift(v int) bool {
	best, bestUse, bestArc := -1e-9*s.penalty(v, s.load[v]), use{}, -1
	first := s.rng.IntN(len(s.loose))
	for i := range s.loose {
		u := s.loose[(first+i)%len(s.loose)]
		c, count := u.cast, float64(u.count)
		paid := c.paidBy(v)
		s.work += len(paid)
		for _, a := range paid {
			head := c.arcs[a].To
			if u.tree[head] != a {
				continue
			}
			relief := s.change(v, -count*c.share[a])
			if relief >= best {
				continue
			}
			s.work += 2 * len(c.in[head])
			for _, b := range c.in[head] {
				var delta float64
				if payer := c.payer[b]; payer == v {
					delta = s.change(v, count*(c.share[b]-c.share[a]))
				} else {
					delta = relief + s.change(payer, count*c.share[b])
				}
				if delta < best && !c.descends(u.tree, c.arcs[b].From, head) {
					best, bestUse, bestArc = delta, u, b
				}
			}
		}
	}
	if bestArc < 0 {
		return false
	}
	c, count := bestUse.cast, float64(bestUse.count)
	old := &bestUse.tree[c.arcs[bestArc].To]
	s.load[v] -= count * c.share[*old]
	s.load[c.payer[bestArc]] += count * c.share[bestArc]
	*old = bestArc
	return true
}

// descends reports whether v is ancestor or lies below it.
func (c *cast) descends(t tree, v, ancestor int) bool {
	for v != ancestor && t[v] >= 0 {
		v = c.arcs[t[v]].From
	}
	return v == ancestor
}

// regrow replaces a loose tree that v pays for with a cheapest arborescence,
// unless that raises the penalty. Unlike shift, it can turn whole branches round.
// It reports whether the penalty fell.
func (s *repairer) regrow(v int) bool {
	if s.work < s.nextRegrowth {
		return false
	}
	u, found := s.randomTreeOf(v)
	if !found {
		return false
	}
	c, count := u.cast, float64(u.count)
	s.work += c.work()
	s.nextRegrowth = s.work + c.work()
	rest := s.trial
	copy(rest, s.load)
	c.charge(rest, u.tree, -count)
	// The penalty is not a sum over arcs where a node pays for several. An arc
	// is then priced either alone or on top of the node's other arcs.
	onTop := c.task == Broadcast && s.rng.IntN(2) == 0
	for p := range s.nodes {
		tieBreak := thrift * s.weight[p] * (0.5 + s.rng.Float64())
		for _, a := range c.paidBy(p) {
			more, base := count*c.share[a], rest[p]
			if onTop {
				if base = s.load[p]; u.tree[c.arcs[a].To] == a {
					base -= more
				}
			}
			if c.cost[a] = s.penalty(p, base+more) - s.penalty(p, base) + tieBreak*more; more > 1 {
				c.cost[a] = math.Inf(1)
			}
		}
	}
	t, _ := c.cheapest()
	if t == nil {
		return false
	}
	c.charge(rest, t, count)
	delta := 0.0
	for p, load := range rest {
		delta += s.penalty(p, load) - s.penalty(p, s.load[p])
	}
	noise := 1e-9 * s.penalty(v, s.load[v])
	if delta <= noise {
		copy(u.tree, t)
		s.load, s.trial = rest, s.load
	}
	return delta < -noise
}

func (s *repairer) randomTreeOf(v int) (use, bool) {
	first := s.rng.IntN(len(s.loose))
	for i := range s.loose {
		u := s.loose[(first+i)%len(s.loose)]
		for _, a := range u.cast.paidBy(v) {
			if u.tree[u.cast.arcs[a].To] == a && u.cast.share[a] > 0 {
				return u, true
			}
		}
	}
	return use{}, false
}
