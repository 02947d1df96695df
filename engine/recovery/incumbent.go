package recovery

import (
	"maps"
	"math"

	"airfield/engine/solve"
)

// incumbent is the best solution and the best lower bound of a run.
type incumbent struct {
	g     *network
	opts  Options
	steps []Step
	value float64
	bound float64
	stats map[string]float64
}

func newIncumbent(g *network, opts Options) *incumbent {
	return &incumbent{g: g, opts: opts, value: math.Inf(1), stats: map[string]float64{}}
}

func (in *incumbent) observe(e Event) {
	if in.opts.Observe != nil {
		in.opts.Observe(e)
	}
}

// offer takes a valid path, or nil, and keeps it if it is the best yet.
func (in *incumbent) offer(steps []Step) {
	if steps == nil {
		return
	}
	if value := in.g.cost(steps); value < in.value {
		in.steps, in.value = steps, value
		in.observe(Event{Kind: Found, Steps: steps, Cost: value})
		in.opts.Report(in.result().Result)
	}
}

func (in *incumbent) raise(bound float64) {
	if bound > in.bound {
		if in.bound = bound; in.steps != nil && !in.proved() {
			in.opts.Report(in.result().Result)
		}
	}
}

func (in *incumbent) proved() bool { return in.steps != nil && solve.AtMost(in.value, in.bound) }

// result is the answer so far.
func (in *incumbent) result() Result {
	r := stopped()
	if in.steps != nil {
		r.Outcome, r.Solution = solve.Outcome{Status: solve.Feasible, Value: in.value}, &Solution{in.steps}
	}
	if in.proved() {
		r.Status = solve.Optimal
	}
	r.Bound, r.HasBound, r.Stats = min(in.bound, in.value), true, maps.Clone(in.stats)
	return r
}

// conclude is the answer once nothing better can exist.
func (in *incumbent) conclude(reason string, obstacle Obstacle) Result {
	if in.steps != nil {
		in.bound = in.value
		return in.result()
	}
	r := withoutSolution(solve.Infeasible, reason, obstacle)
	r.Stats = in.stats
	return r
}

// giveUp is the answer when budget or memory has run out.
func (in *incumbent) giveUp() Result {
	r := in.result()
	if r.Solution == nil && !in.g.budget.Spent() {
		r.Reason = "the search outgrew its memory limit before it found a recoverable path"
	}
	return r
}
