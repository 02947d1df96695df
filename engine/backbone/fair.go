package backbone

import (
	"maps"
	"math"

	"airfield/engine/solve"
)

// A fairSearch maximizes the lowest throughput by asking, as in Remark 1 of the
// paper, at which thresholds every node can be served.
type fairSearch struct {
	*field
	options Options
	stats   map[string]float64
	// show turns a plan into a solution.
	show func(plan) *Solution

	best     plan
	solution *Solution
	lowest   float64 // the value of best
	// reached is the highest threshold met. Only rounding lets it exceed lowest.
	reached float64
	// failed is the lowest threshold proved out of reach.
	failed float64
}

// fairStep is the least relative gain in throughput that counts as better.
const fairStep = 1e-8

// newFairSearch starts from the nearest-backbone baseline.
func newFairSearch(f *field, o Options) *fairSearch {
	s := &fairSearch{field: f, options: o, stats: map[string]float64{}, show: f.solution, failed: math.Inf(1)}
	if start := f.startPlan(o); start.value == f.ceiling && start.value > 0 {
		s.offer(start)
	}
	if f.k > 0 || len(f.problem.Nodes) == 0 {
		s.offer(plan{f.nearestGroups(o.Budget), f.ceiling})
	}
	return s
}

func solveFair(f *field, o Options) Result {
	s := newFairSearch(f, o)
	s.climb()
	if len(f.at) > largeField {
		s.narrow(func(r *record) { r.boundByDensity(0.05) })
		s.narrow(func(r *record) { s.resume(r).run(r, 1000*s.k, hot) })
	}
	treeCopes := true
	prepare := func(r *record) *tree {
		t := r.prepare(s.resume(r), treeCopes)
		treeCopes = treeCopes && (t != nil || r.done())
		return t
	}
	s.narrow(func(r *record) { prepare(r) })
	s.finish(func(r *record) {
		if t := prepare(r); t != nil {
			t.prove()
		}
		r.persist(newAnnealer(f, o.Budget))
	})
	return s.result()
}

// offer takes a plan that serves every node.
func (s *fairSearch) offer(p plan) {
	solution, lowest := s.show(p), math.Inf(1)
	for _, b := range solution.Backbones {
		if len(b.Members) > 0 {
			lowest = min(lowest, s.problem.Model.Throughput(len(b.Members), b.Radius))
		}
	}
	if len(s.problem.Nodes) == 0 {
		lowest, s.failed = 0, 0
	}
	if s.solution == nil || lowest > s.lowest*(1+1e-12) {
		s.best, s.solution, s.lowest, s.reached = p, solution, lowest, max(s.reached, lowest)
		s.options.Report(s.result())
	}
}

// justAbove is the lowest threshold worth asking for.
func (s *fairSearch) justAbove() float64 { return max(s.reached*(1+fairStep), 1e-300) }

func (s *fairSearch) done() bool {
	return s.solution == nil || s.failed <= s.justAbove() || s.options.Budget.Spent()
}

// ask lets method try to serve every node at a threshold. It reports whether
// method did, and whether it at least settled the question.
func (s *fairSearch) ask(threshold float64, method func(*record)) (met, settled bool) {
	s.setThreshold(threshold)
	r := newRecord(s.field, Options{Budget: s.options.Budget})
	r.floor, r.stats = s.ceiling-1, s.stats
	s.stats["thresholds"]++
	if !r.settled() {
		method(r)
	}
	if r.best.value > r.floor {
		s.reached = max(s.reached, threshold)
		s.offer(r.best)
		return true, true
	}
	if r.settled() {
		s.failed = min(s.failed, threshold)
		s.options.Report(s.result())
	}
	return false, r.settled()
}

// resume starts a local search at r's threshold from the best plan so far.
func (s *fairSearch) resume(r *record) *annealer {
	local := newAnnealer(s.field, s.options.Budget)
	local.adopt(s.best)
	r.offer(local.plan())
	return local
}

// climb raises the threshold by local search, in steps that shrink as it
// fails, and then finds a first bound.
func (s *fairSearch) climb() {
	for rise := 0.3; rise > 0.01 && !s.done(); {
		met, _ := s.ask(s.justAbove()*(1+rise), func(r *record) { s.resume(r).run(r, 60*s.k, cool) })
		if !met {
			rise /= 3
		}
	}
	for factor := 1.5; factor < 1e9 && math.IsInf(s.failed, 1) && !s.done(); factor *= math.Sqrt(factor) {
		s.ask(s.justAbove()*factor, func(r *record) { r.boundByDensity(0.25) })
	}
}

// narrow bisects with a method that may leave a question open. Below the open
// thresholds it seeks better plans, and above them a better bound.
func (s *fairSearch) narrow(method func(*record)) {
	const closeEnough = 1.03
	between := func(low, high float64) float64 { return low * min(2, math.Sqrt(high/low)) }
	lowestOpen, highestOpen := math.Inf(1), 0.0
	for !s.done() {
		low, high := s.justAbove(), min(lowestOpen, s.failed)
		if high <= closeEnough*low {
			if low, high = max(low, highestOpen), s.failed; high <= closeEnough*low || math.IsInf(high, 1) {
				return
			}
		}
		threshold := between(low, high)
		if _, settled := s.ask(threshold, method); !settled {
			lowestOpen, highestOpen = min(lowestOpen, threshold), max(highestOpen, threshold)
		}
	}
}

// finish asks an exact method for any gain at all, until it says no. Only that
// proves an optimum.
func (s *fairSearch) finish(method func(*record)) {
	for settled := true; settled && !s.done(); {
		_, settled = s.ask(s.justAbove(), method)
	}
}

func (s *fairSearch) result() Result {
	if s.solution == nil {
		return Result{Outcome: solve.Outcome{Status: solve.Infeasible, Reason: "Every node must be served, but there is no backbone."}}
	}
	outcome := solve.Outcome{Status: solve.Feasible, Value: s.lowest, Stats: maps.Clone(s.stats)}
	switch {
	case s.failed <= s.justAbove():
		outcome.Status, outcome.Bound, outcome.HasBound = solve.Optimal, s.lowest, true
	case !math.IsInf(s.failed, 1):
		outcome.Bound, outcome.HasBound = s.failed, true
	}
	return Result{Outcome: outcome, Solution: s.solution}
}
