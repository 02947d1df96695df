package sinr

import (
	"math"
	"slices"

	"airfield/engine/solve"
)

// MaxBranchLinks is the size of the largest problem that [Branch] accepts.
const MaxBranchLinks = 500

// bigShare is the constant c of the Big and Few Required rules (Theorem 4.27).
const bigShare = 0.333

// Variant selects one of the four algorithms of van Dijk's section 5.3.1. The
// zero value has both the rules and the bound.
type Variant struct {
	// NoRules leaves only Single Row, which enumerates all subsets.
	NoRules bool
	// NoBound keeps branches that cannot beat the best set so far.
	NoBound bool
	// Trace, if set, receives every step, and may keep it.
	Trace func(Step)
}

// A Rule is what Algorithm 1 does in one step.
type Rule string

// The rules of section 4.5, and the ways in which a branch ends. Each is also
// the name of its count in the result's Stats.
const (
	BustedRow    Rule = "bustedRow"    // Link is drowned: forbid it, or give up if it is required
	BustedPair   Rule = "bustedPair"   // Other alone drowns Link: three cases
	LimitingPair Rule = "limitingPair" // with Other, Link bears Limit more senders: four cases
	Big          Rule = "big"          // nearly all optional links fit: take them
	FewRequired  Rule = "fewRequired"  // the optional links alone beat this branch
	SingleRow    Rule = "singleRow"    // require Link, or forbid it
	Pruned       Rule = "pruned"       // the branch cannot beat the best set
	Leaf         Rule = "leaf"         // no optional link is left
)

// A Step is the state of Algorithm 1 as it applies a rule.
type Step struct {
	Rule Rule
	// Link and Other are the rule's links, or -1. At a Leaf, Link is one that is not heard.
	Link, Other int
	// Limit is the most links that may yet be required; for LimitingPair, after both.
	Limit int
	// Depth counts the branchings above this step.
	Depth int
	// Required and Optional list links; all others are forbidden.
	Required, Optional []int
	// Best is the weight of the best set before this step.
	Best float64
}

// Branch is Algorithm 1 of van Dijk's thesis, with the branch selection of its
// section 4.8. It is exact, and takes O(1.888ⁿ) time as long as good limiting
// pairs exist. The Big and Few Required rules count links, so they rest when
// weights differ. Stats has the nodes, the effective branchingFactor, a count for
// each [Rule], and the bigSteps that the Big rule took to enumerate.
func Branch(p Problem, v Variant, opts solve.Options[Set]) (solve.Result[Set], error) {
	if err := p.validateFor("Algorithm 1", MaxBranchLinks); err != nil {
		return solve.Result[Set]{}, err
	}
	c := newChannel(p)
	best := newIncumbent(c, opts)
	m := newMatrix(c, c.audible(), opts.Budget)
	if m == nil {
		return best.result(), nil
	}
	b := brancher{Variant: v, rows: newRows(m, !v.NoRules, opts.Budget), best: best, budget: opts.Budget, counts: map[Rule]int{}}
	if b.rows == nil {
		return best.result(), nil
	}
	if m.n > 0 {
		b.heaviest = slices.Max(m.weight)
		b.counting = b.heaviest == slices.Min(m.weight)
	}
	b.branch(m.n, 0)
	for _, rule := range []Rule{BustedRow, BustedPair, LimitingPair, Big, FewRequired, SingleRow, Pruned, Leaf} {
		best.stats[string(rule)] = float64(b.counts[rule])
	}
	best.stats["nodes"], best.stats["branchingFactor"] = float64(b.nodes), branchingFactor(b.nodes, m.n)
	best.stats["bigSteps"] = float64(b.bigSteps)
	if !b.stopped {
		best.limit(best.value)
	}
	return best.result(), nil
}

type brancher struct {
	Variant
	*rows
	best     *incumbent
	budget   *solve.Budget
	heaviest float64
	counting bool // all weights are equal
	counts   map[Rule]int
	nodes    int
	bigSteps int
	stopped  bool
}

// branch explores the current matrix, of whose optional rows at most limit fit.
// The caller undoes its changes.
func (b *brancher) branch(limit, depth int) {
	if b.stopped = b.stopped || b.budget.Tick(b.n+16*b.optional); b.stopped {
		return
	}
	b.nodes++
	for limit <= 0 && b.optional > 0 {
		b.forbid(b.next[b.n])
	}
	if !b.NoRules && !b.dropBustedRows(limit, depth) {
		return
	}
	if b.optional == 0 {
		unheard := b.bustedRequired()
		if b.note(Leaf, pair{unheard, -1, 0}, depth); unheard < 0 {
			b.best.offer(b.original(b.required))
		}
		return
	}
	if !b.NoBound && b.reach(limit) <= b.best.value {
		b.note(Pruned, pair{-1, -1, min(limit, b.optional)}, depth)
		return
	}
	if !b.NoRules && b.optional > 1 {
		if p, found := b.bestPair(); found {
			b.branchOnPair(p, limit, depth)
			return
		}
		if b.counting && b.settleSafeRows(depth) {
			return
		}
	}
	row, mark := b.next[b.n], len(b.trail)
	b.note(SingleRow, pair{row, -1, limit}, depth)
	b.require(row)
	b.branch(limit-1, depth+1)
	b.undo(mark)
	b.forbid(row)
	b.branch(limit, depth+1)
}

// dropBustedRows applies Busted Row, and reports whether the branch lives on.
func (b *brancher) dropBustedRows(limit, depth int) bool {
	if row := b.bustedRequired(); row >= 0 {
		b.note(BustedRow, pair{row, -1, limit}, depth)
		return false
	}
	for row := range b.optionalRows() {
		if b.signal()[row] < 0 {
			b.note(BustedRow, pair{row, -1, limit}, depth)
			b.forbid(row)
			b.budget.Tick(16 * b.optional)
		}
	}
	return true
}

// reach bounds the weight of the sets in this branch.
func (b *brancher) reach(limit int) float64 {
	required, optional := 0.0, 0.0
	for _, i := range b.required {
		required += b.weight[i]
	}
	for i := range b.optionalRows() {
		optional += b.weight[i]
	}
	return required + min(optional, float64(limit)*b.heaviest)
}

// branchOnPair applies Busted Pair or Limiting Pair.
func (b *brancher) branchOnPair(p pair, limit, depth int) {
	mark := len(b.trail)
	try := func(onOther, onRow func(int), limit int) {
		if !b.stopped {
			onOther(p.other)
			onRow(p.row)
			b.branch(limit, depth+1)
			b.undo(mark)
		}
	}
	if p.limit < 0 {
		b.note(BustedPair, pair{p.row, p.other, limit}, depth)
	} else {
		b.note(LimitingPair, p, depth)
		try(b.require, b.require, min(limit-2, p.limit))
	}
	try(b.require, b.forbid, limit-1)
	try(b.forbid, b.require, limit-1)
	try(b.forbid, b.forbid, limit)
}

// settleSafeRows tries Big and Few Required on a matrix whose optional rows are
// all safe, and reports whether one of them ends the branch.
func (b *brancher) settleSafeRows(depth int) bool {
	share := bigShare * float64(b.optional)
	if set := b.biggest(slices.Collect(b.optionalRows()), int(share)); set != nil {
		b.note(Big, pair{-1, -1, len(set) - len(b.required)}, depth)
		b.best.offer(b.original(set))
		return true
	}
	if b.stopped {
		return true
	}
	// Line 25 of the printed algorithm has this test the wrong way round.
	if float64(len(b.required)) < share {
		b.note(FewRequired, pair{-1, -1, b.optional - int(share) - 1}, depth)
		return true
	}
	return false
}

// biggest returns the largest feasible set of the required rows and all but at
// most spare of the given safe rows, or nil if there is none.
func (b *brancher) biggest(safe []int, spare int) []int {
	if b.stopped = b.stopped || b.budget.Tick(b.n); b.stopped || spare < 0 {
		return nil
	}
	if b.bigSteps++; len(safe) == 0 {
		return slices.Clone(b.required)
	}
	var set []int
	if b.commit(safe[0]); b.bustedRequired() < 0 {
		set = b.biggest(safe[1:], spare)
	}
	b.required = b.required[:len(b.required)-1]
	if set != nil {
		spare = len(b.required) + len(safe) - len(set) - 1 // only a larger set matters now
	}
	if larger := b.biggest(safe[1:], spare-1); larger != nil {
		return larger
	}
	return set
}

// note counts a step and hands it to the trace.
func (b *brancher) note(rule Rule, p pair, depth int) {
	b.counts[rule]++
	if b.Trace == nil {
		return
	}
	link := func(row int) int {
		if row < 0 {
			return -1
		}
		return b.links[row]
	}
	b.Trace(Step{
		Rule: rule, Link: link(p.row), Other: link(p.other), Limit: p.limit, Depth: depth, Best: b.best.value,
		Required: b.original(b.required), Optional: b.original(slices.Collect(b.optionalRows())),
	})
}

// branchingFactor is the b for which a uniform tree of the given depth has that
// many nodes: 1 + b + … + b^depth (Russell and Norvig). Enumeration has 2.
func branchingFactor(nodes, depth int) float64 {
	low, high := 0.0, 4.0
	for range 40 {
		b, size := (low+high)/2, 1.0
		for range depth {
			size = size*b + 1
		}
		if size < float64(nodes) {
			low = b
		} else {
			high = b
		}
	}
	return math.Round(high*1e6) / 1e6
}
