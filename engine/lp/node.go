package lp

import (
	"math"
	"slices"
)

const (
	rootCutRounds = 100
	nodeCutRounds = 4
	idleCutRounds = 5 // rounds in a row that may fail to raise the bound
)

// process solves a node, in rounds while cuts or tightened bounds change its
// relaxation. It returns Optimal if it has branched.
func (t *tree) process(n *node) Status {
	mark := len(t.trail)
	for _, c := range n.changes {
		t.impose(c)
	}
	t.m.budget = t.options.Budget
	cutRounds, idle := nodeCutRounds, 0
	if n.parent == nil {
		cutRounds = rootCutRounds
	}
	var rejected []float64 // the last point that Lazy turned down
	for {
		before := n.bound
		if status := t.relax(n); status != Optimal {
			return status
		}
		if idle++; n.bound-before > 1e-6*math.Abs(n.bound) {
			idle = 0
		}
		if t.findCandidates(); len(t.candidates) == 0 {
			t.round(t.x)
			if rejected != nil && slices.EqualFunc(t.rounded, rejected, alike) || !t.satisfiesModel(t.rounded) {
				return t.splitNearlyWhole(n, mark)
			}
			if !t.submit() {
				rejected = slices.Clone(t.rounded)
				continue
			}
			if n.bound >= t.cutoff || alike(n.bound/t.m.costUnit, t.valueOf(t.rounded)/t.m.costUnit) {
				return CutOff
			}
			return t.splitNearlyWhole(n, mark) // rounding cost something
		}
		if cutRounds--; cutRounds >= 0 && idle < idleCutRounds && t.separate(n) {
			continue
		}
		if t.Heuristic != nil {
			if t.offer(t.Heuristic(t.x, n.depth)); n.bound >= t.cutoff {
				return CutOff
			}
		}
		if n.parent == nil {
			t.root.record(t)
			t.reportBound()
		}
		t.fixByReducedCosts()
		if choice, status := t.chooseBranch(); status != again {
			if status == Optimal {
				t.branch(n, mark, choice)
			}
			return status
		}
	}
}

func alike(a, b float64) bool { return math.Abs(a-b) <= tightTolerance*(1+math.Abs(b)) }

// relax solves the node's relaxation into t.x, and raises its bound.
func (t *tree) relax(n *node) Status {
	m := t.m
	if t.options.Budget.Spent() {
		return Stopped
	}
	if !t.propagate() {
		return Infeasible
	}
	status := m.SolveWithCutoff(t.options.Budget, m.sense*t.cutoff)
	n.bound = max(n.bound, m.bound)
	if n.distance > 0 && (status == Optimal || status == CutOff) {
		t.learn(n.changes[0].v, n.side, (m.bound-n.parent.bound)/n.distance)
		n.distance = 0
	}
	if status == Optimal {
		t.x = m.Values(t.x)
		for _, j := range t.Integer {
			if g := &m.given[m.columnVar[j]]; t.x[j] < g.lower {
				t.x[j] = g.lower
			} else if t.x[j] > g.upper {
				t.x[j] = g.upper
			}
		}
	}
	return status
}

// submit shows t.rounded to Lazy. It either accepts it, or adds Lazy's rows and returns false.
func (t *tree) submit() bool {
	if t.Lazy != nil {
		if rows := t.Lazy(t.rounded); len(rows) > 0 {
			for _, row := range rows {
				t.addCut(row)
			}
			return false
		}
	}
	t.accept(t.rounded)
	return true
}

// separate adds the user's cuts that t.x violates, and reports whether there were any.
func (t *tree) separate(n *node) bool {
	if t.Cuts == nil {
		return false
	}
	before := t.cuts
	for _, row := range t.Cuts(t.x, n.depth) {
		sum, size := dot(t.x, row.Entries), 0.0
		for _, e := range row.Entries {
			size = max(size, math.Abs(e.Value))
		}
		if max(row.Lower-sum, sum-row.Upper) > wholeTolerance*size {
			t.addCut(row)
		}
	}
	return t.cuts > before
}

func (t *tree) addCut(row Row) {
	t.enqueue(t.m.AddRow(row.Lower, row.Upper, row.Entries...))
	t.cuts++
}

// splitNearlyWhole branches at a point that is whole within the tolerances, yet
// no solution, as when a huge coefficient meets a tiny fraction.
func (t *tree) splitNearlyWhole(n *node, mark int) Status {
	choice, widest := candidate{v: -1}, -1.0
	for _, j := range t.Integer {
		v := t.m.columnVar[j]
		if g, f := t.m.given[v], fractionality(t.x[j]); g.lower < g.upper && f > widest {
			choice, widest = candidate{v: v, value: min(t.x[j], g.upper-0.5)}, f
		}
	}
	switch {
	case choice.v >= 0:
		t.branch(n, mark, choice)
		return Optimal
	case len(t.Integer) == t.m.Columns():
		return Infeasible // the point is all that is left of the node
	}
	return Trouble
}

// branch makes the node's two children, goes on with one, and postpones the other.
func (t *tree) branch(n *node, mark int, c candidate) {
	n.changes = t.changesSince(mark)
	if n.parent == nil {
		t.trail = t.trail[:0] // what holds at the root holds for good
	}
	var children [2]*node
	for side := range children {
		children[side] = &node{
			parent: n, changes: []change{c.change(side)}, bound: n.bound, depth: n.depth + 1,
			side: side, distance: c.distance(side),
		}
		if c.probed {
			children[side].bound = max(n.bound, c.bound[side])
		}
	}
	first := up
	if c.distance(down) < 0.3 {
		first = down
	}
	t.postpone(children[1-first])
	t.current = children[first]
	if lowest := t.open[0].bound; len(t.open) < crowdedTree && t.current.bound-lowest > (t.cutoff-lowest)/2 {
		t.postpone(t.current) // the dive has strayed too far from the best bound
		t.current = nil
	}
}
