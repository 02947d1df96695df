package gather

import (
	"errors"
	"maps"
	"math"

	"airfield/engine/solve"
)

const (
	// closedGap is the relative gap at which a fractional flow counts as optimal.
	closedGap = 1e-7
	// maxWholePackets keeps whole numbers well above the error of a linear program.
	maxWholePackets = 1e12
)

// A run is what one call of a method knows: its best plan and its best bound.
type run struct {
	*network
	options     Options
	best        *plan
	bound       float64
	prices      []float64
	leastEnergy bool
	stats       map[string]float64
	// first is a path to start from, and unit is about what it can carry. Linear
	// programs count in that unit, so that the scale of the field does not matter.
	first []Arc
	unit  float64
}

// begin checks the problem and looks for a first path. If there is none, or no
// time to find it, the run is over.
func begin(p Problem, options Options) (*run, error) {
	if err := p.validate(); err != nil {
		return nil, err
	}
	net := newNetwork(p, options.Budget)
	r := &run{network: net, options: options, best: net.newPlan(), bound: inf, stats: map[string]float64{}}
	m := r.best.scarcity()
	t := net.shortestPaths(m)
	source, length := t.nearest(net.Sources)
	switch {
	case !t.exact:
		return r, nil
	case length == inf:
		r.bound = 0
		return r, nil
	case pathEnergy(t.path(source)) == 0:
		return nil, ErrFreePath
	case length < 1e-250:
		return nil, errors.New("the batteries pay for more packets than can be counted")
	case p.Whole && 1/length > maxWholePackets:
		return nil, errors.New("the batteries pay for more than 10¹² packets, too many to count one by one: make the packets fractional")
	}
	r.first, r.unit = t.path(source), 1/length
	// No path costs less than length, in shares of a battery, and there are n batteries.
	r.limit(float64(net.n) / length)
	arriving := 0.0
	for _, a := range net.arcsInto(net.Sink) {
		arriving += net.capacity(a)
	}
	r.limit(arriving)
	return r, nil
}

// runMethod does what all methods share. If work returns an error, the result is void.
func runMethod(p Problem, options Options, work func(*run) error) (Result, error) {
	r, err := begin(p, options)
	if err == nil && r.first != nil {
		err = work(r)
	}
	if err != nil {
		return Result{}, err
	}
	return r.result(), nil
}

// runWholeMethod is runMethod for a method that only knows whole packets.
func runWholeMethod(p Problem, options Options, work func(*run) error) (Result, error) {
	if !p.Whole {
		return Result{}, refuse("this method is for whole packets; auto solves the fractional problem exactly")
	}
	return runMethod(p, options, work)
}

func (r *run) stopped() bool { return r.budget.Spent() }

// offer keeps and reports a valid plan if it delivers more, or as much for less.
func (r *run) offer(p *plan) {
	if p.value > r.best.value || p.value == r.best.value && p.energy() < r.best.energy() {
		r.best, r.leastEnergy = p, false
		r.report()
	}
}

// limit takes note of a proved bound on the packets.
func (r *run) limit(bound float64) {
	if r.Whole {
		bound = roundDown(bound)
	}
	if bound < r.bound {
		r.bound = bound
	}
}

// noteRelaxation records the fractional optimum, less the batteries' allowance for rounding.
func (r *run) noteRelaxation(value float64) {
	if r.Whole {
		value /= wholeAllowance
	}
	r.stats["relaxation"] = value
}

// roundDown is the floor of a number that may have come out a little low.
func roundDown(x float64) float64 { return math.Floor(x + 1e-6 + min(1e-12*x, 0.5)) }

func (r *run) closed() bool {
	if r.Whole {
		return solve.AtMost(r.bound, r.best.value)
	}
	return r.best.value >= r.bound*(1-closedGap)
}

func (r *run) report() {
	if r.options.Progress != nil {
		r.options.Report(r.result())
	}
}

func (r *run) result() Result {
	result := Result{Solution: r.best.solution()}
	result.Solution.Prices, result.Solution.LeastEnergy = r.prices, r.leastEnergy
	result.Status, result.Value, result.Stats = solve.Feasible, r.best.value, maps.Clone(r.stats)
	result.Stats["energy"] = r.best.energy()
	if r.bound < inf {
		result.Bound, result.HasBound = max(r.bound, r.best.value), true
	}
	if overdraft := r.best.overdraft(); !solve.AtMost(overdraft, 1) {
		result.Status, result.Violation, result.Bound = solve.Relaxed, overdraft, r.bound
	} else if r.closed() {
		result.Status, result.Bound = solve.Optimal, r.best.value
	}
	return result
}

// setPrices publishes battery weights under which the shortest path has the given length.
func (r *run) setPrices(weight []float64, length float64) {
	r.prices = make([]float64, r.n)
	for v, w := range weight {
		// A battery that is worth no visible share of a packet has only a rounding error for a price.
		if w/length*r.battery[v] > 1e-9*r.unit {
			r.prices[v] = w / length
		}
	}
}
