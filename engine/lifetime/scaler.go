package lifetime

import (
	"fmt"
	"math"
	"slices"

	"airfield/engine/design"
)

// The size limits of the thesis's methods, which solve many LPs.
const (
	MaxThesisNodes, MaxThesisArcs = 500, 20_000
	maxThesisUses                 = design.MaxK
)

// A scaler runs the scheme that the thesis's algorithms share. It divides the
// batteries by β, finds the most rounds that the LP then allows, and has
// iterative relaxation buy whole arcs for them. That may overdraw the divided
// batteries, but for a large enough β it never overdraws the real ones.
type scaler struct {
	*run
	problem Problem
	trace   Trace
	beta    float64
	aim     int // the rounds that the LP allows at beta
	// lifetimes has the LP's values by the number of arcs left, which decides which they are.
	lifetimes map[int]float64
}

// A purchase is whole counts, by arc of a cast, that hold so many trees. Each
// tree is to be used repeats times.
type purchase struct {
	cast           *cast
	counts         []int
	trees, repeats int
}

// startThesis begins a run of one of the thesis's methods, with the thesis's bound.
func startThesis(p Problem, trace Trace, opts Options) (*scaler, error) {
	if len(p.Batteries) > MaxThesisNodes || len(p.Arcs) > MaxThesisArcs {
		return nil, fmt.Errorf("%d nodes and %d arcs are too many for the thesis's methods, which take %d and %d; use auto",
			len(p.Batteries), len(p.Arcs), MaxThesisNodes, MaxThesisArcs)
	}
	r, err := start(p, opts)
	if err != nil {
		return nil, err
	}
	for _, c := range r.casts {
		if r.single && !r.over() {
			_, most := c.bottleneck(r.budget)
			r.limit(most / c.times)
		}
	}
	s := &scaler{run: r, problem: p, trace: trace, lifetimes: map[int]float64{}}
	if !r.over() {
		if x := r.relaxToImprove().solve(); x.done && !r.single {
			s.lifetimes[r.arcCount()] = x.bound
		}
	}
	for _, c := range r.casts {
		if !r.single && !r.over() && r.bound > maxThesisUses/c.times {
			return nil, fmt.Errorf("about %d rounds are too many for the thesis's methods, which take %d; use auto", r.bound, maxThesisUses/c.times)
		}
	}
	return s, nil
}

// notePrecondition counts the arcs that void the guarantee of multiple topology,
// by taking more than 1/beta of a battery in one send.
func (s *scaler) notePrecondition(beta float64) {
	heavy := map[int]bool{}
	for _, c := range s.casts {
		for a, share := range c.share {
			if !s.single && share > 1/beta {
				heavy[c.origin[a]] = true
			}
		}
	}
	s.stats["beta"], s.stats["heavyArcs"] = beta, float64(len(heavy))
}

// heaviest is the largest share of an arc that the divided batteries can pay for.
func (s *scaler) heaviest(c *cast, rounds int) float64 { return s.affordable(c, rounds) / s.beta }

// relaxAt starts the relaxation over the arcs left at so many rounds. It returns
// nil if they do not span.
func (s *scaler) relaxAt(rounds int) *relaxation {
	for _, c := range s.casts {
		if len(c.stranded(s.heaviest(c, rounds))) > 0 {
			return nil
		}
	}
	return s.newRelaxation(func(c *cast) float64 { return s.heaviest(c, rounds) })
}

// lifetimeAt is the LP's value, on whole batteries, over the arcs left at so many
// rounds. It is zero if the LP fails.
func (s *scaler) lifetimeAt(rounds int) float64 {
	if len(s.casts) == 1 && len(s.casts[0].stranded(0)) == 0 {
		return math.Inf(1) // one task of a mixedcast may be free
	}
	left := 0
	for _, c := range s.casts {
		limit := s.heaviest(c, rounds)
		for _, share := range c.share {
			if share <= limit {
				left++
			}
		}
	}
	if _, known := s.lifetimes[left]; !known {
		if x := s.relaxAt(rounds); x != nil && x.solve().done {
			s.lifetimes[left] = x.bound
		}
	}
	return s.lifetimes[left]
}

// scale sets β and finds the most rounds for which the LP has a solution (Lee
// 7.3.1). Only under single topology does that take a search, because there more
// rounds leave fewer arcs.
func (s *scaler) scale(beta float64, most int) {
	s.beta, s.aim = beta, 0
	for try := most; s.aim < most; try = (s.aim + most + 1) / 2 {
		allowed := wholeRounds(s.lifetimeAt(try) / beta)
		switch {
		case s.budget.Spent():
			s.aim = 0
			return
		case !s.single:
			s.aim, most = min(allowed, most), 0
		case allowed >= try:
			s.aim, most = try, min(most, allowed)
		default:
			s.aim, most = max(s.aim, allowed), try-1
		}
	}
	s.tellScaled()
}

// buy runs iterative relaxation for one cast, with the given share of each
// battery. It fails if the budget runs out, or the LP is past what it can resolve.
func (s *scaler) buy(c *cast, allowance []float64) (purchase, bool) {
	bought := purchase{cast: c, trees: s.aim * c.times, repeats: 1}
	if s.single {
		bought.trees, bought.repeats = 1, bought.trees
	}
	p := design.Problem{Nodes: s.nodes, Connectivity: design.Out, Root: c.root, K: bought.trees}
	var arcs []int
	for a, arc := range c.arcs {
		if c.share[a] <= s.heaviest(c, s.aim) {
			arcs = append(arcs, a)
			p.Arcs = append(p.Arcs, design.Arc{From: arc.From, To: arc.To, Weight: c.share[a] * float64(bought.repeats), Copies: bought.trees})
		}
	}
	// The rounds may use the allowance to the last digit, so the LP gets a hair more.
	bounds := make([]float64, s.nodes)
	for v := range bounds {
		bounds[v] = allowance[v] * (1 + 1e-7)
	}
	if c.task == Broadcast {
		p.MaxOut = bounds
	} else {
		p.MaxIn = bounds
	}
	how := design.Relaxation{KeepHeavyArcs: true, Trace: s.designTrace(c, arcs, bought.trees)}
	result, err := design.Relax(p, how, design.Options{Budget: s.budget})
	if err != nil || result.Solution == nil {
		return purchase{}, false
	}
	s.stats["iterations"] += result.Stats["iterations"]
	bought.counts = spread(c, arcs, result.Solution.Copies)
	return bought, true
}

// spread places the values of some arcs among all arcs of a cast.
func spread[T any](c *cast, arcs []int, values []T) []T {
	all := make([]T, len(c.arcs))
	for i, a := range arcs {
		all[a] = values[i]
	}
	return all
}

// evenly is the allowance that gives a cast all of the divided batteries.
func (s *scaler) evenly() []float64 { return slices.Repeat([]float64{1 / s.beta}, s.nodes) }

// judge reports whether the real batteries pay for the purchases.
func (s *scaler) judge(purchases []purchase) bool {
	load := make([]float64, s.nodes)
	for _, bought := range purchases {
		for a, count := range bought.counts {
			load[bought.cast.payer[a]] += float64(count*bought.repeats) * bought.cast.share[a]
		}
	}
	peak := slices.Max(load)
	s.tell(Step{Kind: Judged, Peak: peak})
	return peak <= 1
}

// deliver splits the purchases into trees and offers them.
func (s *scaler) deliver(purchases []purchase) {
	var p plan
	for _, bought := range purchases {
		packing := bought.cast.pack(bought.counts, bought.trees, s.budget)
		s.tellPacked(bought, packing)
		for _, u := range packing {
			u.count *= bought.repeats
			p = append(p, u)
		}
	}
	s.offer(p)
}
