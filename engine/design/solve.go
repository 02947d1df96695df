package design

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"airfield/engine/internal/arborescence"
	"airfield/engine/lp"
	"airfield/engine/solve"
)

// gap is the relative distance between a cost and a bound that counts as none.
const gap = 1e-8

// Solve finds a cheapest design that keeps every bound, or proves that there is
// none. It reports a quick answer from local search, then solves the LP, then runs
// branch-and-cut on the arcs that the LP's reduced costs do not rule out.
//
// The problem is NP-hard, even to satisfy. If no arc has a cost, Solve ends at the
// first design that it finds.
func Solve(p Problem, opts Options) (Result, error) {
	if err := p.validate(); err != nil {
		return Result{}, err
	}
	s := &solver{instance: exactInstance(p, opts.Budget), opts: opts, best: math.Inf(1), stats: map[string]float64{}}
	s.wholeCosts = !s.costless && !slices.ContainsFunc(p.Arcs, func(a Arc) bool { return a.Cost != math.Floor(a.Cost) })
	if sep := (separator{instance: s.instance}); sep.obstacle() != nil {
		return s.result(lp.Infeasible, "too few arcs that fit the degree bounds lead into or out of some set of nodes"), nil
	}
	s.start()
	if s.settled(s.floor) {
		return s.result(lp.Optimal, ""), nil
	}
	root := newProgram(s.instance, s.bound, nil, append(s.core(coreBreadth), s.incumbentArcs()...), nil, true)
	status, bound, reduced := root.optimize()
	s.stats["pivots"], s.stats["cuts"] = float64(root.model.Iterations()), float64(len(root.cuts))
	if s.raise(bound); status != lp.Optimal {
		return s.result(status, "the degree bounds leave no room for the connectivity required, even with fractions of arcs"), nil
	}
	if !s.costless {
		s.stats["lpBound"] = bound
	}
	s.follow(root.amounts())
	return s.result(s.widen(bound, reduced, root.binding()), "every design with the connectivity required exceeds a degree bound"), nil
}

// Obstacle returns a cut that even all arcs together cannot meet, leaving out
// those that are too heavy for the bounds. If there is none, it returns nil, and
// the problem may still be infeasible for subtler reasons.
func Obstacle(p Problem, budget *solve.Budget) (*Cut, error) {
	if err := p.validate(); err != nil {
		return nil, err
	}
	sep := separator{instance: exactInstance(p, budget)}
	return sep.obstacle(), nil
}

func exactInstance(p Problem, budget *solve.Budget) *instance {
	in := newInstance(p, budget, copiesWithin)
	in.dropCrowding()
	return in
}

// A solver keeps the best design and the best bound.
type solver struct {
	*instance
	opts       Options
	wholeCosts bool
	incumbent  []int
	best       float64 // the incumbent's cost, or +Inf
	floor      float64 // a lower bound on the price of any design
	stats      map[string]float64
}

// cutoff is the price that a design must beat to be of interest.
func (s *solver) cutoff() float64 {
	switch {
	case s.best == 0:
		return -1
	case s.wholeCosts:
		return min(s.best*(1-gap), s.best-0.99)
	}
	return s.best * (1 - gap)
}

func (s *solver) settled(bound float64) bool { return s.incumbent != nil && bound >= s.cutoff() }

func (s *solver) incumbentArcs() (arcs []int) {
	for i, n := range s.incumbent {
		if n > 0 {
			arcs = append(arcs, i)
		}
	}
	return arcs
}

// consider keeps a connected design if it is within the bounds and the best so
// far. It reports whether the design is within the bounds.
func (s *solver) consider(copies []int) bool {
	if s.violation(copies) > 1 {
		return false
	}
	if cost := s.cost(copies); cost < s.cutoff() {
		s.incumbent, s.best = slices.Clone(copies), cost
		s.opts.Report(s.result(lp.Stopped, ""))
	}
	return true
}

// raise records a lower bound on the price, and reports it if it is news.
func (s *solver) raise(bound float64) {
	if bound <= s.floor {
		return
	}
	// Thresholds on a logarithmic grid keep the reports few.
	news := math.Floor(2000*math.Log(bound)) > math.Floor(2000*math.Log(s.floor))
	if s.floor = bound; news && !s.costless && !s.settled(bound) && !math.IsInf(bound, 1) {
		s.opts.Report(s.result(lp.Stopped, ""))
	}
}

// result describes the state after a search that ended with the given status:
// Optimal or Infeasible if it ran its course.
func (s *solver) result(status lp.Status, whyInfeasible string) Result {
	r := Result{Outcome: solve.Outcome{HasBound: true, Stats: maps.Clone(s.stats)}}
	if !s.costless {
		r.Bound = s.floor
	}
	if s.incumbent == nil {
		fail(&r, status, whyInfeasible)
		return r
	}
	r.Status, r.Value, r.Solution = solve.Feasible, s.best, &Solution{s.incumbent}
	if status == lp.Optimal || s.settled(s.floor) {
		r.Status, r.Bound = solve.Optimal, r.Value
	}
	return r
}

// fail says why a result has no design.
func fail(r *Result, status lp.Status, whyInfeasible string) {
	switch status {
	case lp.Infeasible, lp.Optimal:
		r.Status, r.Reason, r.Bound, r.HasBound = solve.Infeasible, whyInfeasible, 0, false
	case lp.Stopped:
		r.Status, r.Reason = solve.Unknown, "stopped before a design was found"
	default:
		r.Status, r.Reason = solve.Unknown, "rounding errors left the linear program without an answer"
	}
}

// start looks for a first design without any LP.
func (s *solver) start() {
	if s.Oracle != nil {
		if sep := (separator{instance: s.instance}); len(sep.violated(nil, 0.5)) == 0 {
			s.consider(make([]int, len(s.Arcs)))
		}
		return
	}
	if !s.costless {
		s.floor = s.degreeBound()
	}
	if s.K == 1 && s.Connectivity != Strong && !s.budget.Spent() {
		s.polish(newDraft(s.instance, s.cheapestTree()))
	} else {
		s.build(s.price)
	}
}

// cheapestTree solves the problem for K = 1 without the bounds, and records its
// price as a bound. Every node must be reachable.
func (s *solver) cheapestTree() []int {
	e := s.served()[0]
	arcs, price := make([]arborescence.Arc, len(s.usable)), make([]float64, len(s.usable))
	for j, i := range s.usable {
		arcs[j], price[j] = arborescence.Arc{From: s.Arcs[i].node(e.other()), To: s.Arcs[i].node(e)}, s.price[i]
	}
	parent, total, _ := arborescence.New(s.Nodes, arcs).Solve(s.Root, price)
	s.floor = max(s.floor, total)
	copies := make([]int, len(s.Arcs))
	for _, j := range parent {
		if j >= 0 {
			copies[s.usable[j]] = 1
		}
	}
	return copies
}

// build connects a design under the given prices, and polishes it.
func (s *solver) build(price []float64) {
	if d := newDraft(s.instance, nil); d.connect(price) {
		d.prune()
		s.polish(d)
	}
}

// polish considers a connected draft after a local search. That takes a while on a
// large problem, so such a draft is considered beforehand too.
func (s *solver) polish(d *draft) {
	const passes, large = 60, 100
	before := slices.Clone(d.copies)
	if s.Nodes > large || s.cost(before) <= s.floor*(1+gap) {
		s.consider(before)
	}
	if !s.settled(s.floor) && d.exchange(passes) {
		s.consider(d.copies)
	}
	s.consider(before)
}

// follow builds a design from the arcs that a fractional one favours.
func (s *solver) follow(amount []float64) {
	if s.Oracle != nil || s.settled(s.floor) {
		return
	}
	price := slices.Clone(s.price)
	for i, x := range amount {
		price[i] *= 1 - min(x, 1)
	}
	s.build(price)
}

// widen runs branch-and-cut on ever more arcs, in order of reduced cost. A design
// with an arc that was left out costs at least lpBound plus its reduced cost, so
// the search is complete once that rules out all such arcs.
func (s *solver) widen(lpBound float64, reduced []float64, cuts []Cut) lp.Status {
	arcs := slices.DeleteFunc(slices.Clone(s.usable), func(i int) bool { return s.settled(lpBound + reduced[i]) })
	slices.SortFunc(arcs, func(a, b int) int {
		s.budget.Tick(4)
		return cmp.Or(cmp.Compare(reduced[a], reduced[b]), a-b)
	})
	for size, effort := 2*s.Nodes*(1+min(s.K, 4)), 200; !s.settled(s.floor); size, effort = 2*size, 4*effort {
		for len(arcs) > 0 && s.settled(lpBound+reduced[arcs[len(arcs)-1]]) {
			arcs = arcs[:len(arcs)-1]
		}
		t := tree{solver: s, arcs: arcs, outside: math.Inf(1), effort: math.MaxInt}
		if size < len(arcs) {
			t.arcs, t.outside, t.effort = arcs[:size], lpBound+max(reduced[arcs[size]], 0), effort
		}
		if status := t.search(cuts); size >= len(arcs) {
			return status
		} else if s.budget.Spent() {
			return lp.Stopped
		}
	}
	return lp.Optimal
}
