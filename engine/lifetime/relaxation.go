package lifetime

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"airfield/engine/lp"
	"airfield/engine/solve"
)

// Fractional solves the relaxation in which rounds may be split, which has the
// value of the flow LP of Lee 9.1. It returns a proved limit on the lifetime under
// either topology. That is the LP's value if done is set; otherwise the budget ran
// out, and the limit is larger and may be infinite.
func Fractional(p Problem, budget *solve.Budget) (rounds float64, done bool, err error) {
	p.Single = false
	r, err := start(p, Options{Budget: budget})
	if err != nil || r.bound == 0 {
		return 0, err == nil, err
	}
	x := r.relaxToImprove().solve()
	return x.bound, x.done, nil
}

// A relaxation closes in on the lifetime with fractional rounds from both sides.
//
// Any prices on the batteries prove a bound: the batteries are worth their sum,
// and no round costs less than the cheapest trees. The LPs only suggest prices,
// so no bound rests on their accuracy.
type relaxation struct {
	*run
	heaviest func(*cast) float64 // arcs with a higher share do not count; the others must span
	proved   func(rounds int)    // if set, it hears of better bounds

	seed, mix blend // the first blend and the best; empty only if the budget is spent
	bound     float64
	prices    []float64 // those that prove bound; they sum to 1
	done      bool      // bound is the LP's value
}

func (r *run) newRelaxation(heaviest func(*cast) float64) *relaxation {
	x := &relaxation{run: r, heaviest: heaviest, bound: math.Inf(1), prices: make([]float64, r.nodes)}
	if mix, prices := r.balance(heaviest); len(mix) > 0 {
		x.seed, x.mix = mix, mix
		floats.ScaleTo(x.prices, 1/floats.Sum(prices), prices)
	}
	return x
}

// relaxToImprove starts a relaxation of the plans that beat the best so far, and
// has it bound the run. Under single topology, such plans cannot use weak arcs,
// and the run must already have the bottleneck's bound and not be over.
func (r *run) relaxToImprove() *relaxation {
	best := r.value()
	x := r.newRelaxation(func(c *cast) float64 { return r.affordable(c, best+1) })
	x.proved = r.limit
	return x
}

// solve finds the bound, as far as the budget allows.
func (x *relaxation) solve() *relaxation {
	if x.byColumns(); !x.done {
		x.solveArcs()
	}
	x.publish()
	return x
}

// appraise tightens the bound by the given prices. It returns each cast's
// cheapest tree, or nothing if the budget is spent.
func (x *relaxation) appraise(prices []float64) []tree {
	trees, roundCost := make([]tree, len(x.casts)), 0.0
	for i, c := range x.casts {
		if x.budget.Tick(c.work()) {
			return nil
		}
		t, cost := c.cheapestAt(prices, x.heaviest(c))
		trees[i], roundCost = t, roundCost+float64(c.times)*cost
	}
	if worth := floats.Sum(prices); worth/roundCost < x.bound {
		x.bound = worth / roundCost
		floats.ScaleTo(x.prices, 1/worth, prices)
	}
	return trees
}

// consider keeps a blend that lasts at least as long as the best.
func (x *relaxation) consider(mix blend) {
	if x.lasts(mix) >= x.lasts(x.mix)*(1-1e-9) {
		x.mix = mix
	}
}

// publish passes the bound on.
func (x *relaxation) publish() {
	if x.proved == nil || math.IsInf(x.bound, 1) {
		return
	}
	if x.done && !x.single {
		x.stats["relaxation"] = x.bound
	}
	x.proved(wholeRounds(x.bound))
}

// solveArcs finishes the bound with the LP over arcs, which stays sparse however
// many batteries run out. It returns the solved LP, or nil.
func (x *relaxation) solveArcs() *polytope {
	if x.budget.Spent() {
		return nil
	}
	p := x.newPolytope(x.lasts(x.mix)/2, func(c *cast, a int) float64 {
		if c.share[a] > x.heaviest(c) {
			return 0
		}
		return math.Inf(1)
	})
	prices := make([]float64, x.nodes)
	p.solved = func() {
		for v := range prices {
			prices[v] = max(-p.model.Dual(v), 0)
		}
		x.appraise(prices)
		x.publish()
	}
	if p.optimise() != lp.Optimal {
		return nil
	}
	for j := range p.vars {
		p.model.SetCost(j, 0)
	}
	if p.optimise() != lp.Optimal {
		return nil
	}
	x.done = !x.budget.Spent()
	return p
}

// byArcs is solveArcs, followed by a split of the LP's solution into a blend.
func (x *relaxation) byArcs() {
	p := x.solveArcs()
	if p == nil || !x.done {
		return
	}
	var mix blend
	for _, s := range p.spans {
		// The split needs whole numbers, so it works on a finer scale, rounded up.
		uses := x.bound * float64(s.times)
		pieces := math.Ceil(max(uses, 1000))
		if x.single {
			pieces = 32
		}
		counts := p.counts(s, func(value float64) float64 { return math.Ceil(value*pieces/s.need*(1+1e-8) - 1e-4) })
		packing := s.pack(counts, int(pieces), x.budget)
		if packing.uses(s.cast) < int(pieces) {
			return
		}
		for _, u := range packing {
			mix = append(mix, portion{u.cast, u.tree, float64(u.count) * uses / pieces})
		}
	}
	x.mix = mix
}
