package lifetime

import (
	"cmp"
	"math"
	"slices"

	"airfield/engine/lp"
)

// A verdict says where a search for a given number of rounds stands.
type verdict int

const (
	open verdict = iota
	reached
	impossible
	// undecided ends a search in which rounding errors spoiled the proof.
	undecided
)

// A prover decides by branch-and-cut whether a number of rounds can be reached.
// It searches depth first, and can pause between nodes.
type prover struct {
	*polytope
	target  int
	trail   []bounds // as they were before each change
	pending []choice // the second sides of the branches above
	spoiled bool
	visited int
	cutsMax int

	gain   [][2]float64 // by variable and side: the mean rise of the objective, for each unit moved
	trials []int
}

type bounds struct {
	variable     int
	lower, upper float64
}

type choice struct {
	bounds
	trail int
}

const (
	// A branch weighs so many variables, and probes each until it has so many trials.
	maxCandidates, reliable = 16, 8
	// Passes of cuts for the batteries, at the root and below it.
	rootPasses, nodePasses = 15, 1
)

// newProver uses the prices to rule out arcs: the rounds leave only so much of
// the batteries' worth to spare, and each use of an arc wastes its reduced cost.
func (r *run) newProver(rounds int, prices []float64) *prover {
	spare := 1 + 1e-9
	reduced := map[*cast][]float64{}
	for _, c := range r.casts {
		_, cost := c.cheapestAt(prices, r.affordable(c, rounds))
		spare -= cost * float64(rounds*c.times)
		reduced[c] = make([]float64, len(c.arcs))
		c.solver.ReducedCosts(c.cost, reduced[c])
	}
	p := r.newPolytope(float64(rounds), func(c *cast, a int) float64 {
		return math.Floor(min(1/c.share[a], max(spare, 1e-9)/reduced[c][a]) * r.affordable(c, rounds) * (1 + 1e-14))
	})
	return &prover{polytope: p, target: rounds, gain: make([][2]float64, len(p.vars)), trials: make([]int, len(p.vars))}
}

// advance searches for about so many simplex steps, and offers any plan that it finds.
func (s *prover) advance(steps int) verdict {
	for steps > 0 && !s.budget.Spent() {
		before := s.model.Iterations()
		status := s.tighten()
		if status == lp.Stopped {
			break
		}
		s.visited++
		s.stats["searchNodes"]++
		descended := false
		if status == lp.Optimal {
			if candidates := s.fractional(); len(candidates) > 0 {
				descended = s.branch(candidates)
			} else if s.harvest() {
				return reached
			} else {
				descended = s.exclude()
			}
		} else if status != lp.Infeasible {
			s.spoiled = true
		}
		if !descended && !s.backtrack() {
			if s.spoiled {
				return undecided
			}
			return impossible
		}
		steps -= 10 + max(s.model.Iterations()-before, 0)
	}
	return open
}

// tighten solves the current node's LP, with a few passes of cuts for the batteries.
func (s *prover) tighten() lp.Status {
	passes := nodePasses
	if s.visited == 0 {
		passes = rootPasses
	}
	status := s.optimise()
	if status == lp.Optimal && len(s.cuts) > s.cutsMax {
		if s.visited > 0 {
			s.dropSlackCuts()
			status = s.optimise()
		}
		s.cutsMax = 2*len(s.cuts) + 4*s.nodes
	}
	for ; passes > 0 && status == lp.Optimal && s.roundBatteries(); passes-- {
		status = s.optimise()
	}
	return status
}

// fractional lists the variables to branch on, the most promising first.
func (s *prover) fractional() []int {
	var candidates []int
	promise := make([]float64, len(s.vars))
	for j, v := range s.vars {
		if part := s.values[j] - math.Floor(s.values[j]); min(part, 1-part) > 1e-5 {
			candidates = append(candidates, j)
			if s.trials[j] > 0 {
				promise[j] = merit(s.gain[j][0]*part, s.gain[j][1]*(1-part))
			} else {
				guess := v.drain * (0.01 - s.model.Dual(v.payer))
				promise[j] = merit(guess*part, guess*(1-part))
			}
		}
	}
	slices.SortStableFunc(candidates, func(i, j int) int { return cmp.Compare(promise[j], promise[i]) })
	return candidates
}

func merit(down, up float64) float64 { return max(down, 1e-12) * max(up, 1e-12) }

// branch picks a variable, trying both sides of those with too short a record,
// and descends on the more hopeful side. It fails if neither side can hold.
func (s *prover) branch(candidates []int) bool {
	objective, room := s.model.Objective(), 1-s.values[s.peak]
	best, bestMerit := [2]bounds{}, -1.0
	for _, j := range candidates[:min(len(candidates), maxCandidates)] {
		whole := math.Floor(s.values[j])
		sides := [2]bounds{{j, s.lower[j], whole}, {j, whole + 1, s.upper[j]}}
		moved := [2]float64{s.values[j] - whole, whole + 1 - s.values[j]}
		rise := [2]float64{s.gain[j][0] * moved[0], s.gain[j][1] * moved[1]}
		if s.trials[j] < reliable || s.visited%8 == 1 {
			s.trials[j]++
			for i, side := range sides {
				value, possible := s.probe(side)
				if rise[i] = value - objective; !possible {
					rise[i] = 2 * room
				}
				s.gain[j][i] += (rise[i]/moved[i] - s.gain[j][i]) / float64(min(s.trials[j], 4))
				if !possible {
					return s.restrict(sides[1-i])
				}
			}
		}
		if m := merit(rise[0], rise[1]); m > bestMerit {
			if best, bestMerit = sides, m; rise[1] <= rise[0] {
				best[0], best[1] = best[1], best[0]
			}
		}
	}
	s.pending = append(s.pending, choice{best[1], len(s.trail)})
	return s.restrict(best[0])
}

// probe solves the LP with one more bound, and leaves the model as it was.
func (s *prover) probe(b bounds) (objective float64, possible bool) {
	basis, mark := s.model.Basis(), len(s.trail)
	if possible = s.restrict(b); possible {
		possible = s.model.Solve(s.budget) != lp.Infeasible
	}
	s.undo(mark)
	s.model.SetBasis(basis)
	return s.model.Objective(), possible
}

// restrict narrows a variable, and then its payer's other variables to what the
// battery has left. It fails if that is less than nothing.
func (s *prover) restrict(b bounds) bool {
	s.narrow(b)
	paid, left := s.paid[s.vars[b.variable].payer], 1+1e-14
	for _, j := range paid {
		left -= s.vars[j].drain * s.lower[j]
	}
	if left < 0 {
		return false
	}
	for _, j := range paid {
		if most := s.lower[j] + math.Floor(left/s.vars[j].drain); most < s.upper[j] {
			s.narrow(bounds{j, s.lower[j], most})
		}
	}
	return true
}

func (s *prover) narrow(b bounds) {
	s.trail = append(s.trail, bounds{b.variable, s.lower[b.variable], s.upper[b.variable]})
	s.set(b)
}

func (s *prover) set(b bounds) {
	s.lower[b.variable], s.upper[b.variable] = b.lower, b.upper
	s.model.SetBounds(b.variable, b.lower, b.upper)
}

func (s *prover) undo(mark int) {
	for _, b := range slices.Backward(s.trail[mark:]) {
		s.set(b)
	}
	s.trail = s.trail[:mark]
}

// backtrack moves to the deepest side not yet tried, if there is one.
func (s *prover) backtrack() bool {
	for len(s.pending) > 0 {
		next := s.pending[len(s.pending)-1]
		s.pending = s.pending[:len(s.pending)-1]
		s.undo(next.trail)
		if s.restrict(next.bounds) {
			return true
		}
	}
	return false
}

// harvest splits the LP's whole counts into trees and offers them.
func (s *prover) harvest() bool {
	var found plan
	for _, span := range s.spans {
		found = append(found, span.pack(s.counts(span, math.Round), int(span.need), s.budget)...)
	}
	if s.single && len(found) == len(s.casts) {
		found = s.repeat(found.trees())
	}
	s.offer(found)
	return s.value() >= s.target
}

// exclude branches away from whole counts that did not yield a plan, as happens
// when they overdraw a battery by less than the LP can see.
func (s *prover) exclude() bool {
	for _, paid := range s.paid {
		load, loose := 0.0, -1
		for _, j := range paid {
			count := math.Round(s.values[j])
			if load += s.vars[j].drain * count; count > s.lower[j] {
				loose = j
			}
		}
		if load > 1 && loose >= 0 {
			count := math.Round(s.values[loose])
			s.pending = append(s.pending, choice{bounds{loose, s.lower[loose], count - 1}, len(s.trail)})
			return s.restrict(bounds{loose, count, s.upper[loose]})
		}
	}
	s.spoiled = true
	return false
}
