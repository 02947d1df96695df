package lifetime

import (
	"errors"
	"slices"

	"airfield/engine/solve"
)

// Bottleneck solves single-topology unicast and convergecast exactly (Lee 6.6).
// There a node sends once a round, so a route lasts as long as its weakest arc.
// It bisects on the rounds, in O(m log k) time for k rounds, and among the best
// routes picks one that takes least from the batteries.
func Bottleneck(p Problem, opts Options) (Result, error) {
	r, err := start(p, opts)
	if err != nil {
		return Result{}, err
	}
	if !p.polynomial() {
		return Result{}, errors.New("the bottleneck method solves only unicast and convergecast with a single topology; use auto")
	}
	r.bottleneck()
	return r.result(), nil
}

// polynomial reports whether the bottleneck tree is sure to be optimal.
func (p Problem) polynomial() bool { return p.Single && (p.Task == Unicast || p.Task == Convergecast) }

// bottleneck offers each cast's bottleneck tree. Under single topology their
// weakest arcs also bound the rounds.
func (r *run) bottleneck() {
	if r.over() {
		return
	}
	trees := make([]tree, len(r.casts))
	bound := noBound
	for i, c := range r.casts {
		var most int
		trees[i], most = c.bottleneck(r.budget)
		bound = min(bound, most/c.times)
	}
	if r.single {
		r.limit(bound)
	}
	r.offer(r.repeat(trees))
}

// bottleneck returns a tree whose weakest arc is as strong as can be, and the most
// sends that such an arc can last. If the budget runs out, the tree may be weaker
// and the number too high. The cast must strand no node.
func (c *cast) bottleneck(budget *solve.Budget) (t tree, most int) {
	// One cast of a mixedcast may be unlimited; the other then decides.
	least, most := 1, int(maxSends)*MaxRepeats
	for least < most && !budget.Tick(2*len(c.arcs)+len(c.in)) {
		if mid := (least + most + 1) / 2; len(c.stranded(1/float64(mid))) == 0 {
			least = mid
		} else {
			most = mid - 1
		}
	}
	t, _ = c.cheapestAt(slices.Repeat([]float64{1}, len(c.in)), 1/float64(least))
	return slices.Clone(t), most
}

// stranded lists the nodes that no route can join by arcs within the given share.
func (c *cast) stranded(share float64) []int {
	var missed []int
	for v, a := range c.breadthFirst(func(a int) bool { return c.share[a] <= share }) {
		if a < 0 && v != c.root && (c.task != Unicast || v == c.source) {
			missed = append(missed, v)
		}
	}
	return missed
}

// breadthFirst grows a tree over the usable arcs. It has -1 for unreached nodes.
func (c *cast) breadthFirst(usable func(arc int) bool) tree {
	t := c.emptyTree()
	queue := append(make([]int, 0, len(t)), c.root)
	for i := 0; i < len(queue); i++ {
		for _, a := range c.out[queue[i]] {
			if v := c.arcs[a].To; t[v] < 0 && usable(a) {
				t[v] = a
				queue = append(queue, v)
			}
		}
	}
	return t
}

func (c *cast) emptyTree() tree {
	t := make(tree, len(c.in))
	for v := range t {
		t[v] = -1
	}
	return t
}
