package gather

import (
	"slices"

	"airfield/engine/internal/pqueue"
)

// maxBag is the most nodes in a bag, beside the sink.
const maxBag = 6

// SolveTreeDecomposition is the exact dynamic program of van Dijk 7.8, for
// whole packets. For each bag it tabulates the signatures of the partial flows:
// every node's surplus and energy spent. With integer energies and bounded
// treewidth it takes pseudo-polynomial time. It finds a maximum flow of least
// energy, and refuses a bag of more than 6 nodes, a table of over 200,000
// signatures, or more than ten million steps.
func SolveTreeDecomposition(p Problem, options Options) (Result, error) {
	return runWholeMethod(p, options, func(r *run) error {
		arcs, sparse := r.list(2 * maxBag * r.n)
		bags, narrow := r.eliminationBags(arcs)
		switch {
		case r.stopped():
			return nil
		case !sparse || !narrow:
			return refuse("found no tree decomposition with at most %d nodes in a bag; use a sparser network, or auto", maxBag)
		}
		d := &tabulator{run: r}
		best := d.tabulate(bags, arcs)
		r.stats["signatures"] = float64(d.stored)
		switch {
		case r.stopped():
		case d.overflowed():
			return refuse("the tables outgrow their limit; use smaller batteries, or auto")
		default:
			r.acceptExact(best.flows(nil))
			r.leastEnergy = true
		}
		return nil
	})
}

// eliminationBags builds a tree decomposition by always removing a node of
// least degree. Each bag lists that node, then its neighbours at the time; its
// parent is the bag of whichever of those goes first. The sink has no constraint
// to keep track of, so it is in no bag.
func (r *run) eliminationBags(arcs []Arc) (bags [][]int, narrow bool) {
	neighbors := neighborSets(r.n, slices.DeleteFunc(slices.Clone(arcs), func(a Arc) bool { return a.To == r.Sink }))
	var queue pqueue.Queue[int]
	for v := range r.n {
		if v != r.Sink {
			queue.Push(v, float64(len(neighbors[v])))
		}
	}
	for queue.Len() > 0 {
		v, degree := queue.Pop()
		if neighbors[v] == nil || len(neighbors[v]) != int(degree) {
			continue
		}
		if degree >= maxBag || r.budget.Tick(256) {
			return nil, false
		}
		around := eliminate(neighbors, v)
		for _, w := range around {
			queue.Push(w, float64(len(neighbors[w])))
		}
		bags = append(bags, append([]int{v}, around...))
		r.stats["bagSize"] = max(r.stats["bagSize"], degree+1)
	}
	return bags, true
}

// tabulate works through the bags, children first, and returns the best flow.
func (d *tabulator) tabulate(bags [][]int, arcs []Arc) *partial {
	turn := make([]int, d.n)
	for i, bag := range bags {
		turn[bag[0]] = i
	}
	turn[d.Sink] = len(bags)
	// An arc belongs to the bag of whichever end goes first.
	own := make([][]Arc, len(bags))
	d.cheapest = slices.Repeat([]float64{inf}, d.n)
	for _, a := range arcs {
		d.cheapest[a.From] = min(d.cheapest[a.From], a.Energy)
		i := min(turn[a.From], turn[a.To])
		own[i] = append(own[i], a)
	}
	children := make([][]*table, len(bags)+1)
	for i, bag := range bags {
		t := d.joinAll(bag, children[i])
		for k, a := range own[i] {
			t = d.introduce(t, a, own[i][k+1:])
		}
		parent := len(bags)
		for _, v := range bag[1:] {
			parent = min(parent, turn[v])
		}
		children[parent], children[i] = append(children[parent], d.forget(t)), nil
		if d.halted(1) {
			return nil
		}
	}
	root := d.joinAll(nil, children[len(bags)])
	if d.halted(1) {
		return nil
	}
	return root.rows()[0].partial
}
