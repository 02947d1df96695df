package lifetime

import (
	"maps"
	"math"
	"slices"

	"airfield/engine/solve"
)

const noBound = math.MaxInt

// A run holds the best plan and bound of one call of a method, and reports
// each improvement.
type run struct {
	*network
	opts   Options
	budget *solve.Budget

	best     plan
	solution *Solution
	bound    int
	stats    map[string]float64
}

// start begins a run with zero rounds, which it proves best if a node is stranded.
func start(p Problem, opts Options) (*run, error) {
	if err := p.validate(); err != nil {
		return nil, err
	}
	r := &run{network: newNetwork(p), opts: opts, budget: opts.Budget,
		solution: &Solution{}, bound: noBound, stats: map[string]float64{}}
	var stranded []int
	unlimited := true
	for _, c := range r.casts {
		r.budget.Tick(c.work()) // a chance to yield; these searches are needed even so
		unlimited = unlimited && len(c.stranded(1/maxSends)) == 0
		stranded = append(stranded, c.stranded(1)...)
	}
	if unlimited {
		return nil, ErrUnlimited
	}
	if len(stranded) > 0 {
		slices.Sort(stranded)
		r.solution.Stranded, r.bound = slices.Compact(stranded), 0
	}
	return r, nil
}

func (r *run) value() int { return r.solution.Rounds }

// over reports whether the best plan is proved optimal or the budget is spent.
func (r *run) over() bool { return r.value() >= r.bound || r.budget.Spent() }

// fits reports whether the batteries pay for p.
func (r *run) fits(p plan) bool { return slices.Max(r.load(p)) <= 1+5e-14 }

// offer keeps p if it is valid and beats the best plan. It takes p over.
func (r *run) offer(p plan) bool {
	if r.rounds(p) <= r.value() || !r.fits(p) {
		return false
	}
	r.best, r.solution = p, r.network.solution(p)
	r.report()
	return true
}

// limit records a proved bound.
func (r *run) limit(bound int) {
	if bound = max(bound, r.value()); bound < r.bound {
		r.bound = bound
		r.report()
	}
}

// report stays silent until there is a round to show.
func (r *run) report() {
	if r.opts.Progress != nil && r.value() > 0 {
		r.opts.Report(r.result())
	}
}

func (r *run) result() Result {
	out := solve.Outcome{Status: solve.Feasible, Value: float64(r.value()), Stats: maps.Clone(r.stats)}
	if r.bound != noBound {
		out.Bound, out.HasBound = float64(max(r.bound, r.value())), true
	}
	if r.value() >= r.bound {
		out.Status = solve.Optimal
	}
	return Result{Outcome: out, Solution: r.solution}
}
