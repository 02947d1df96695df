package design

import (
	"math"
	"slices"

	"airfield/engine/internal/pqueue"
	"airfield/engine/lp"
)

// A tree is one branch-and-cut search, on some of the arcs.
type tree struct {
	*solver
	arcs    []int
	outside float64 // a lower bound on any design that uses other arcs
	effort  int     // the most nodes to visit

	lp       *program
	crowded  int       // the number of rows at which the model is rebuilt
	narrowed []int     // the columns whose bounds the current node has changed
	gain     [][2]mean // by column: the bound's rise a unit, down and up
	anyGain  mean
}

type mean struct{ sum, count float64 }

func (m *mean) add(x float64) { m.sum, m.count = m.sum+x, m.count+1 }

func (m mean) or(fallback float64) float64 {
	if m.count == 0 {
		return fallback
	}
	return m.sum / m.count
}

// A node narrows one column's bounds, on top of its parent's changes.
type node struct {
	parent       *node
	column       int
	lower, upper float64
	bound        float64 // on the price of any design below this node
	moved        float64 // how far the branch forces the column from its LP value
}

// search ends Optimal if it has ruled out every better design on its arcs.
func (t *tree) search(cuts []Cut) lp.Status {
	t.rebuild(cuts)
	t.gain = make([][2]mean, len(t.arcs))
	var open pqueue.Queue[*node]
	unresolved := math.Inf(1) // the lowest bound of a node that the LP failed on
	n := &node{column: -1, bound: t.floor}
	for visited := 0; n != nil; visited++ {
		lowest := min(n.bound, unresolved, t.outside)
		if open.Len() > 0 {
			_, key := open.Peek()
			lowest = min(lowest, key)
		}
		if t.raise(lowest); t.settled(t.floor) {
			return lp.Optimal
		}
		if visited == t.effort || t.budget.Spent() {
			return lp.Stopped
		}
		next, other, status := t.visit(n, visited)
		switch status {
		case lp.Stopped:
			return status
		case lp.Trouble, lp.Unbounded:
			unresolved = min(unresolved, n.bound)
		}
		if other != nil {
			open.Push(other, other.bound)
		}
		for n = next; n == nil && open.Len() > 0; {
			if n, _ = open.Pop(); t.settled(n.bound) {
				n = nil
			}
		}
	}
	t.raise(min(unresolved, t.outside, t.best))
	if !math.IsInf(unresolved, 1) {
		return lp.Trouble
	}
	return lp.Optimal
}

// rebuild starts a new model, which sheds the rows that have gone slack.
func (t *tree) rebuild(cuts []Cut) {
	t.lp = newProgram(t.instance, t.bound, nil, t.arcs, cuts, true)
	t.crowded, t.narrowed = 2*t.lp.model.Rows()+300, nil
}

// visit solves a node's LP. It returns the child to visit next and the other, if any.
func (t *tree) visit(n *node, visited int) (next, other *node, status lp.Status) {
	t.enter(n)
	p := t.lp
	pivots, rows := p.model.Iterations(), p.model.Rows()
	rounds := 1
	if n.parent == nil {
		rounds = 20
	}
	for status = p.cutLoop(t.cutoff()); status == lp.Optimal && rounds > 0 && p.addCovers(); rounds-- {
		status = p.cutLoop(t.cutoff())
	}
	t.stats["nodes"]++
	t.stats["pivots"] += float64(p.model.Iterations() - pivots)
	t.stats["cuts"] += float64(p.model.Rows() - rows)
	if status != lp.Optimal {
		if status == lp.CutOff {
			t.learn(n, t.cutoff())
		}
		return nil, nil, status
	}
	bound := max(n.bound, p.objective())
	t.learn(n, bound)
	if visited%20 == 10 {
		t.follow(p.amounts())
	}
	if j := t.pick(); j >= 0 {
		next, other = t.split(t.fixed(n, bound), j, p.model.Value(j), bound)
	} else if next, other, status = t.accept(n, bound); status != lp.Optimal {
		return nil, nil, status
	}
	if p.model.Rows() > t.crowded {
		t.rebuild(p.binding())
	}
	return next, other, lp.Optimal
}

// enter gives the model the bounds of a node.
func (t *tree) enter(n *node) {
	m := t.lp.model
	for _, j := range t.narrowed {
		m.SetBounds(j, 0, float64(t.offer[t.arcs[j]]))
	}
	t.narrowed = t.narrowed[:0]
	for ; n.parent != nil && !t.budget.Tick(5); n = n.parent {
		lower, upper := m.Bounds(n.column)
		m.SetBounds(n.column, max(lower, n.lower), min(upper, n.upper))
		t.narrowed = append(t.narrowed, n.column)
	}
}

// learn notes how much the branch to n raised the bound.
func (t *tree) learn(n *node, bound float64) {
	if n.moved == 0 {
		return
	}
	side, gain := 0, max(bound-n.bound, 0)/math.Abs(n.moved)
	if n.moved > 0 {
		side = 1
	}
	t.gain[n.column][side].add(gain)
	t.anyGain.add(gain)
}

// pick returns the fractional column whose two branches promise to raise the bound
// most, or -1 if there is none.
func (t *tree) pick() int {
	best, most := -1, -1.0
	typical := t.anyGain.or(t.lp.unit) + 1e-9*t.lp.unit
	for j := range t.arcs {
		_, part := math.Modf(t.lp.model.Value(j))
		if min(part, 1-part) <= 10*t.lp.noise() {
			continue
		}
		down, up := t.gain[j][0].or(typical)/typical, t.gain[j][1].or(typical)/typical
		if score := max(down, 0.01) * part * max(up, 0.01) * (1 - part); score > most {
			best, most = j, score
		}
	}
	return best
}

// fixed extends a node by the columns whose reduced costs forbid any move.
func (t *tree) fixed(n *node, bound float64) *node {
	m, objective := t.lp.model, t.lp.objective()
	for j := range t.arcs {
		lower, upper := m.Bounds(j)
		if reduced := m.ReducedCost(j) * t.lp.unit; lower < upper && reduced != 0 && t.settled(objective+math.Abs(reduced)) {
			if x := math.Round(m.Value(j)); reduced > 0 && x == lower || reduced < 0 && x == upper {
				n = &node{parent: n, column: j, lower: x, upper: x, bound: bound}
			}
		}
	}
	return n
}

// split branches on a column at a fractional value. Buying more comes first.
func (t *tree) split(n *node, column int, value, bound float64) (up, down *node) {
	whole := math.Floor(value)
	return &node{n, column, whole + 1, math.Inf(1), bound, whole + 1 - value}, &node{n, column, 0, whole, bound, whole - value}
}

// accept takes a whole LP solution as a design. If only the LP's tolerance kept it
// within the bounds, the search must go on, on a column that can still fall.
func (t *tree) accept(n *node, bound float64) (next, other *node, status lp.Status) {
	copies := make([]int, len(t.Arcs))
	for j, i := range t.arcs {
		copies[i] = int(math.Round(t.lp.model.Value(j)))
	}
	if cuts := t.lp.violated(shares(t.Arcs, copies), 0.5); t.budget.Spent() {
		return nil, nil, lp.Stopped
	} else if len(cuts) > 0 {
		return nil, nil, lp.Trouble
	}
	if t.consider(copies) {
		return nil, nil, lp.Optimal
	}
	j := slices.IndexFunc(t.arcs, func(i int) bool {
		lower, _ := t.lp.model.Bounds(t.lp.column[i])
		return float64(copies[i]) > lower
	})
	if j >= 0 {
		next, other = t.split(n, j, float64(copies[t.arcs[j]])-0.5, bound)
	}
	return next, other, lp.Optimal
}
