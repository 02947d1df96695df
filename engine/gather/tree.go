package gather

import "slices"

// SolveTree is the exact linear-time method for a network whose links form a
// forest (van Dijk 7.6): from the leaves up, each node passes on as much as it
// receives and can pay for. It takes any number of sources.
func SolveTree(p Problem, options Options) (Result, error) {
	return runMethod(p, options, func(r *run) error {
		arcs, sparse := r.list(2 * r.n)
		t := r.shortestPaths(metric{weight: make([]float64, r.n)})
		if r.stopped() {
			return nil
		}
		// Nodes without a path to the sink play no part. The rest are connected.
		arcs = slices.DeleteFunc(arcs, func(a Arc) bool { return t.dist[a.To] == inf })
		if !sparse || len(undirected(arcs)) >= len(t.order) {
			return refuse("the tree method needs a network without cycles, and this one has some; treewidth-two allows a few, and auto takes any network")
		}
		supply := make([]float64, r.n)
		for _, s := range r.Sources {
			supply[s] = inf
		}
		for _, v := range slices.Backward(t.order[1:]) {
			supply[v] = min(supply[v], r.capacity(t.next[v]))
			supply[t.next[v].To] += supply[v]
		}
		// From the sink down, each node takes from its children only what it can pass on.
		wanted := make([]float64, r.n)
		wanted[r.Sink] = inf
		var flows []Flow
		for _, v := range t.order[1:] {
			a := t.next[v]
			wanted[v] = min(supply[v], wanted[a.To])
			wanted[a.To] -= wanted[v]
			flows = append(flows, Flow{a, wanted[v]})
		}
		r.acceptExact(flows)
		return nil
	})
}

// acceptExact takes flows that are known to be a maximum.
func (r *run) acceptExact(flows []Flow) {
	r.best = r.fit(r.decompose(flows))
	r.limit(r.planOf(flows).value)
}
