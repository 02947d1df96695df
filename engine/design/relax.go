package design

import (
	"math"
	"slices"

	"airfield/engine/lp"
	"airfield/engine/solve"
)

// Relaxation sets up [Relax]. The zero value gives the thesis's best promise on degrees.
type Relaxation struct {
	Tradeoff Tradeoff
	// KeepHeavyArcs keeps the arcs that weigh more than a bound at one of their
	// ends, which the thesis drops first. Use it when the bounds are shares of a
	// larger budget. A degree is then at most α·bound + Δ·(the heaviest weight).
	KeepHeavyArcs bool
	// Trace, if set, is told of each step.
	Trace func(Step)
}

// A StepKind says what a [Step] did.
type StepKind int

const (
	// Separated means that the LP's solution violates Step.Cuts, which join the LP.
	Separated StepKind = iota
	// Solved means that the LP's solution is optimal and violates no cut.
	Solved
	// Rounded means that arcs were bought or discarded, and bounds dropped.
	Rounded
	// Pruned means that the arcs not needed were removed, which ends a run.
	Pruned
)

// A Step is a snapshot of iterative relaxation. Its slices are the receiver's to keep.
type Step struct {
	Kind StepKind
	Rule Rule
	// Amounts is the design by arc, including the copies that are bought.
	Amounts []float64
	Bought  []int
	Cuts    []Cut
	// DroppedOut and DroppedIn list the nodes whose bounds this step dropped.
	DroppedOut, DroppedIn []int
}

// Relax is the iterative relaxation of the thesis (figure 3.1, with section 7.5
// for copies and chapter 5 for Strong connectivity). It solves the LP, buys the
// arcs that the LP uses heavily, drops the bounds of nodes with few undecided
// arcs, and repeats. Its work does not grow with K or with the numbers of copies.
//
// The status is Infeasible if the LP has no solution. Otherwise the design keeps
// the promise of [Tradeoff.Guarantee], and is Relaxed if it exceeds a bound. The
// result's Bound is the LP's value, which a Relaxed design may undercut.
func Relax(p Problem, how Relaxation, opts Options) (Result, error) {
	if err := p.validate(); err != nil {
		return Result{}, err
	}
	r := Result{Outcome: solve.Outcome{HasBound: true, Stats: map[string]float64{}}}
	copies := make([]int, len(p.Arcs))
	var in *instance
	for _, rule := range how.Tradeoff.Guarantee(p).Rules {
		in = newInstance(p.half(rule.Connectivity), opts.Budget, func(weight, bound float64) int {
			if how.KeepHeavyArcs || solve.AtMost(weight, bound) {
				return MaxK
			}
			return 0
		})
		run := relaxer{instance: in, rule: rule, trace: how.Trace, stats: r.Stats}
		status := run.relax()
		if !in.costless {
			r.Bound = max(r.Bound, run.lowerBound)
		}
		if status != lp.Optimal {
			fail(&r, status, "the degree bounds leave no room for the connectivity required, even with fractions of arcs")
			return r, nil
		}
		for i, n := range run.bought {
			copies[i] = max(copies[i], n)
		}
	}
	r.Solution, r.Value, r.Status = &Solution{copies}, in.cost(copies), solve.Feasible
	if violation := in.violation(copies); violation > 1 {
		r.Status, r.Violation = solve.Relaxed, violation
	} else if r.Value <= r.Bound*(1+gap) {
		r.Status, r.Bound = solve.Optimal, r.Value
	}
	opts.Report(r)
	return r, nil
}

// half is the part of the requirement that runs one way from the root (lemma 5.1).
func (p Problem) half(way Connectivity) Problem {
	if whole := p.Oracle; whole != nil && p.Connectivity == Strong {
		// Free arcs the other way satisfy exactly the cuts of the other half.
		free := make([]Share, p.Nodes)
		for v := range free {
			if free[v] = (Share{v, p.Root, float64(p.K)}); way == In {
				free[v] = Share{p.Root, v, float64(p.K)}
			}
		}
		free = slices.Delete(free, p.Root, p.Root+1)
		root := p.Root
		p.Oracle = func(design []Share) []Cut {
			cuts := slices.Clone(whole(slices.Concat(design, free)))
			return slices.DeleteFunc(cuts, func(c Cut) bool { return c.Inside[root] == (way == Out) })
		}
	}
	p.Connectivity = way
	return p
}

// A relaxer is one run of iterative relaxation. The instance's offers are the
// undecided arcs.
type relaxer struct {
	*instance
	rule       Rule
	trace      func(Step)
	stats      map[string]float64
	bought     []int
	room       [2][]float64 // by end and node: what is left of the bound, or +Inf once dropped
	lowerBound float64
}

func (r *relaxer) relax() lp.Status {
	if sep := (separator{instance: r.instance}); sep.obstacle() != nil {
		return lp.Infeasible
	}
	r.bought = make([]int, len(r.Arcs))
	r.room = [2][]float64{slices.Clone(r.bound[tail]), slices.Clone(r.bound[head])}
	offered := slices.Clone(r.offer)
	var cuts []Cut
	for first := true; len(r.usable) > 0; first = false {
		arcs, taken := r.usable, r.bought
		if first {
			arcs, taken = r.core(coreBreadth), nil
		}
		p := newProgram(r.instance, r.room, taken, arcs, cuts, false)
		if r.trace != nil {
			p.onCuts = func(amount []float64, cuts []Cut) { r.tell(Step{Kind: Separated, Amounts: amount, Cuts: cuts}) }
		}
		status, bound, _ := p.optimize()
		r.stats["iterations"]++
		r.stats["cuts"] += float64(len(p.cuts))
		r.stats["pivots"] += float64(p.model.Iterations())
		if first {
			r.lowerBound = bound
		} else if status == lp.Infeasible {
			status = lp.Trouble // In exact arithmetic, the last solution is still feasible.
		}
		if status != lp.Optimal {
			return status
		}
		cuts = p.binding()
		r.tell(Step{Kind: Solved, Amounts: p.amounts()})
		r.round(p.amounts(), p.noise())
	}
	r.offer = offered
	r.index()
	d := newDraft(r.instance, r.bought)
	if sep := (separator{instance: r.instance}); len(sep.violated(shares(r.Arcs, r.bought), 0.5)) > 0 {
		return lp.Trouble
	}
	d.prune()
	if r.budget.Spent() {
		return lp.Stopped
	}
	r.bought = d.copies
	r.tell(Step{Kind: Pruned})
	return lp.Optimal
}

// round is lines 5 to 7 of the thesis's figure 3.1. Of an arc's copies, it buys the
// whole part of the amount, and leaves at most one undecided.
func (r *relaxer) round(amount []float64, noise float64) {
	progress, largest := false, r.usable[0]
	for _, i := range r.usable {
		whole := math.Floor(amount[i] + noise)
		part := amount[i] - whole
		if part >= 1/r.rule.Alpha-noise {
			whole, part = whole+1, 0
		}
		undecided := 0
		if part > noise {
			undecided = 1
		} else {
			amount[i] = whole
		}
		progress = progress || r.offer[i] != undecided
		r.buy(i, int(whole)-r.bought[i])
		r.offer[i] = undecided
		if part > amount[largest]-float64(r.bought[largest]) {
			largest = i
		}
	}
	r.index()
	var dropped [2][]int
	for e, delta := range [...]int{r.rule.DeltaOut, r.rule.DeltaIn} {
		for v, arcs := range r.at[e] {
			if !math.IsInf(r.room[e][v], 1) && len(arcs) <= delta {
				r.room[e][v] = math.Inf(1)
				dropped[e] = append(dropped[e], v)
				progress = true
			}
		}
	}
	if !progress {
		// Sparseness rules this out, unless an oracle's requirement is not supermodular.
		r.stats["forcedArcs"]++
		r.buy(largest, 1)
		r.offer[largest], amount[largest] = 0, float64(r.bought[largest])
		r.index()
	}
	r.tell(Step{Kind: Rounded, Amounts: amount, DroppedOut: dropped[tail], DroppedIn: dropped[head]})
}

// buy charges only 1/α of the weight, so that the LP's solution stays feasible.
func (r *relaxer) buy(arc, count int) {
	r.bought[arc] += count
	for _, e := range bothEnds {
		r.room[e][r.Arcs[arc].node(e)] -= float64(count) * r.Arcs[arc].Weight / r.rule.Alpha
	}
}

func (r *relaxer) tell(s Step) {
	if r.trace == nil {
		return
	}
	s.Rule, s.Bought = r.rule, slices.Clone(r.bought)
	if s.Amounts == nil {
		for _, n := range r.bought {
			s.Amounts = append(s.Amounts, float64(n))
		}
	}
	r.trace(s)
}
