package gather

import "airfield/engine/lp"

// EdgeProgram gives the whole edge formulation (van Dijk, Program 1) to the
// general solver: a linear program for fractional packets, and an integer
// program for whole ones. It is exact, and refuses more than 100,000 arcs.
func EdgeProgram(p Problem, options Options) (Result, error) {
	return runMethod(p, options, func(r *run) error {
		arcs, ok := r.list(maxProgramArcs)
		if r.stopped() {
			return nil
		}
		if !ok {
			return refuse("the edge program takes at most 100,000 arcs; auto and cg-bat do not list them")
		}
		r.stats["columns"] = float64(len(arcs))
		unit := r.unit
		if r.Whole {
			unit = 1
		}
		m := r.newEdgeModel(unit)
		m.add(arcs...)
		if r.stopped() || m.Solve(r.budget) != lp.Optimal {
			return nil
		}
		r.noteRelaxation(m.Objective() * unit)
		r.proveWith(m.duals())
		r.offer(r.fit(m.routes()))
		if r.Whole && !r.closed() {
			search := r.beatBest(unlimited, true, r.offerFlows)
			search.plain = true
			r.branch(m, search)
		}
		return nil
	})
}

// proveWith takes the bound and the prices that the duals give.
func (r *run) proveWith(d duals) {
	t := r.shortestPaths(d.metric)
	if _, length := t.nearest(r.Sources); t.exact && length > 0 {
		r.limit(d.worth / length)
		r.setPrices(d.weight, length)
	}
}
