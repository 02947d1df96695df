package lp

import (
	"container/heap"
	"math"

	"airfield/engine/solve"
)

const (
	wholeTolerance = 1e-6
	basisMemory    = 64 << 20 // bytes of saved bases; nodes beyond that do without
	crowdedTree    = 1 << 18  // open nodes at which the search turns depth-first
	reportInterval = 64       // nodes between reports of the bound alone
)

// tree is one branch-and-cut search. Its values are those of a minimization.
type tree struct {
	Search
	domain
	options solve.Options[Solution]

	open      queue   // by bound
	stack     []*node // where nodes go while open is crowded
	current   *node
	undecided float64 // least bound of the nodes given up in trouble
	reported  float64 // the last bound reported

	best      *Solution
	bestValue float64
	cutoff    float64 // a node with this bound holds nothing better

	x, rounded  []float64
	root        rootPrices
	pseudocosts [][2]average // by variable, down and up
	overall     [2]average
	candidates  []candidate

	nodes, cuts, firstIteration, probeIterations int
}

// A node is its parent with some bounds tightened.
type node struct {
	parent  *node
	changes []change
	basis   Basis
	bound   float64
	depth   int

	// The branching that made the node, to learn pseudocosts from.
	side     int
	distance float64 // how far the variable had to move
}

type queue []*node

func (q queue) Len() int      { return len(q) }
func (q queue) Swap(i, j int) { q[i], q[j] = q[j], q[i] }
func (q *queue) Push(n any)   { *q = append(*q, n.(*node)) }
func (q *queue) Pop() any     { return pop((*[]*node)(q)) }
func (q queue) Less(i, j int) bool {
	return q[i].bound < q[j].bound || q[i].bound == q[j].bound && q[i].depth > q[j].depth
}

func pop(nodes *[]*node) *node {
	last := len(*nodes) - 1
	n := (*nodes)[last]
	(*nodes)[last], *nodes = nil, (*nodes)[:last]
	return n
}

func newTree(m *Model, search Search, options solve.Options[Solution]) *tree {
	t := &tree{
		Search: search, domain: newDomain(m, search.Integer), options: options,
		current: &node{bound: -Inf}, undecided: Inf, reported: -Inf, bestValue: Inf, cutoff: Inf,
		pseudocosts: make([][2]average, len(m.given)), firstIteration: m.iterations,
	}
	if !(t.Step > 0) {
		t.Step = t.commonCostFactor()
	}
	if t.HasCutoff {
		t.lowerCutoff(m.sense * t.Cutoff)
	}
	return t
}

// explore dives from the open node of least bound, again and again.
func (t *tree) explore() error {
	t.offer(t.Start)
	for t.current != nil || t.takeOpenNode() {
		t.nodes++
		switch t.process(t.current) {
		case Stopped:
			return nil
		case Unbounded:
			return ErrUnbounded
		case Trouble:
			t.undecided = min(t.undecided, t.current.bound)
			t.current = nil
		case CutOff, Infeasible:
			t.current = nil
		}
		if t.nodes%reportInterval == 1 {
			t.reportBound()
		}
	}
	return nil
}

// takeOpenNode makes the next open node current, and loads its bounds and basis.
func (t *tree) takeOpenNode() bool {
	for len(t.stack) > 0 || len(t.open) > 0 && t.open[0].bound < t.cutoff {
		var n *node
		if len(t.stack) > 0 {
			n = pop(&t.stack)
		} else {
			n = heap.Pop(&t.open).(*node)
		}
		if n.bound >= t.cutoff {
			continue
		}
		t.undo(0)
		t.fixAtRoot()
		for ancestor := n.parent; ancestor.parent != nil; ancestor = ancestor.parent {
			for _, c := range ancestor.changes {
				t.tighten(c)
			}
		}
		t.forgetPending()
		if n.basis.state != nil {
			t.m.SetBasis(n.basis)
		}
		t.current, n.basis = n, Basis{}
		return true
	}
	return false
}

// postpone adds n to the open nodes, with the current basis.
func (t *tree) postpone(n *node) {
	if (len(t.open)+len(t.stack))*len(t.m.state) < basisMemory {
		n.basis = t.m.Basis()
	}
	if len(t.open) < crowdedTree {
		heap.Push(&t.open, n)
	} else {
		t.stack = append(t.stack, n)
	}
}

// bound returns the least value that a better solution could have.
func (t *tree) bound() float64 {
	bound := t.undecided
	if t.current != nil {
		bound = min(bound, t.current.bound)
	}
	if len(t.open) > 0 {
		bound = min(bound, t.open[0].bound)
	}
	for _, n := range t.stack {
		bound = min(bound, n.bound)
	}
	if bound >= t.cutoff {
		return Inf
	}
	if t.Step > 0 && finite(bound) {
		return math.Ceil((bound-t.stepSlack(bound))/t.Step) * t.Step
	}
	return bound
}

func (t *tree) reportBound() {
	if bound := t.bound(); bound > t.reported && bound < Inf {
		t.reported = bound
		t.options.Report(t.result())
	}
}

func (t *tree) result() solve.Result[Solution] {
	r := solve.Result[Solution]{Solution: t.best}
	r.Stats = map[string]float64{
		"nodes": float64(t.nodes), "cuts": float64(t.cuts), "iterations": float64(t.m.iterations - t.firstIteration),
	}
	bound := min(t.bound(), t.bestValue)
	switch {
	case t.best != nil && bound == t.bestValue:
		r.Status, r.Value = solve.Optimal, t.m.sense*t.bestValue+0
	case t.best != nil:
		r.Status, r.Value = solve.Feasible, t.m.sense*t.bestValue+0
	case bound == Inf:
		r.Status, r.Reason = solve.Infeasible, "no solution meets all the constraints"
	default:
		r.Status, r.Reason = solve.Unknown, "the search stopped before it found a solution"
	}
	if t.HasCutoff {
		bound = min(bound, t.m.sense*t.Cutoff)
	}
	if finite(bound) {
		r.Bound, r.HasBound = t.m.sense*bound+0, true
	}
	return r
}
