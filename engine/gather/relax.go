package gather

import (
	"slices"

	"airfield/engine/lp"
)

// pairsPerColumn is how many pairs of nodes a search gets through in the time
// that one round of the linear program takes for each of its columns.
const pairsPerColumn = 1500

// A relaxation solves the fractional problem on an edge model that starts with
// a few paths and gains the arcs that the duals ask for. Unlike the path
// formulation it can combine any detours, so it needs far fewer rounds.
type relaxation struct {
	*run
	model *edgeModel
	// direct has each node's arc to the sink, of infinite energy if there is none.
	// It comes with the node, because where the sink limits the flow, all are needed.
	direct []Arc
	// optimum is the model's last.
	optimum routes
	// proof and paths are the last duals and exact shortest paths under them.
	proof duals
	paths *pathTree
}

// relax solves the fractional problem, and reports whether it got to the end.
// Each better fractional flow goes to improved, if that is set.
func (r *run) relax(improved func(routes)) (*relaxation, bool) {
	x := &relaxation{run: r, model: r.newEdgeModel(r.unit)}
	x.direct = slices.Repeat([]Arc{{Energy: inf}}, r.n)
	for _, a := range r.arcsInto(r.Sink) {
		x.direct[a.From] = a
	}
	x.model.add(r.first...)
	for _, f := range r.best.flows {
		x.model.add(f.Arc)
	}
	if !x.generate(improved) {
		return x, false
	}
	_, length := x.paths.nearest(r.Sources)
	r.setPrices(x.proof.weight, length)
	r.noteRelaxation(x.model.Objective() * r.unit)
	return x, true
}

// saveEnergy finds the cheapest fractional flow that delivers as much as p.
func (x *relaxation) saveEnergy(p *plan) bool {
	if p.value == 0 {
		return false
	}
	x.model.saveEnergy(p)
	return x.generate(nil)
}

// generate solves and extends the model until no path would improve it.
func (x *relaxation) generate(improved func(routes)) bool {
	reported := 0.0
	for !x.stopped() && x.model.Solve(x.budget) == lp.Optimal {
		x.stats["rounds"]++
		x.stats["columns"] = float64(len(x.model.arcs))
		if value := x.model.Objective(); improved != nil && value > 1.02*reported {
			reported = value
			improved(x.model.routes())
		}
		if !x.price(x.model.duals()) {
			x.optimum = x.model.routes()
			return !x.stopped()
		}
	}
	return false
}

// price adds improving arcs, and reports whether there were any.
func (x *relaxation) price(d duals) bool {
	before := len(x.model.arcs)
	grown := func() bool { return len(x.model.arcs) > before }
	if x.model.cuts != nil {
		if x.addShortcuts(d); grown() {
			return true
		}
	}
	load := x.planOf(x.model.flows(x.model.Values(nil)))
	maximizing := x.model.charge == 0
	if maximizing {
		x.addDetours(d, x.shortPaths(x.guide(d, load, 1e-1)), load)
	}
	// A search of all pairs must wait its turn if it costs more than the linear program.
	patient := x.shortlist != nil && x.n*x.n > pairsPerColumn*before
	if patient {
		if x.addDetours(d, x.shortPaths(x.guide(d, load, 1e-4)), load); grown() {
			return true
		}
	}
	if maximizing {
		x.addDetours(d, x.shortestPaths(x.guide(d, load, 1e-4)), load)
	}
	if !grown() {
		t := x.shortestPaths(d.metric)
		if !t.exact {
			return false
		}
		x.proof, x.paths = d, t
		if _, length := t.nearest(x.Sources); maximizing && length > 0 {
			x.limit(d.worth / length)
		}
		x.addDetours(d, t, load)
	}
	return grown()
}

// addShortcuts adds, at each bottleneck, the arc within the model that gains the
// most for its energy. Cuts make many arcs attractive at once that lie on no
// shortest path, and detours alone would find them in many more rounds.
func (x *relaxation) addShortcuts(d duals) {
	var leaving []Arc
	for v, potential := range d.potential {
		if potential == -inf || d.weight[v] == 0 && d.tolls[v] == nil {
			continue
		}
		best, bestRate := Arc{}, 0.0
		leaving = x.arcsFrom(v, leaving[:0])
		for _, a := range leaving {
			if drop := potential - d.potential[a.To] - 1e-9*potential; drop < inf && drop > (d.weight[v]+bestRate)*a.Energy {
				if rate := (drop - d.length(a)) / a.Energy; rate > bestRate {
					best, bestRate = a, rate
				}
			}
		}
		if bestRate > 0 {
			x.model.add(best)
		}
		if x.budget.Tick(0) {
			return
		}
	}
}

// guide breaks the ties among the many nodes whose price is zero, in favour of
// short hops and of batteries that are still full.
func (x *relaxation) guide(d duals, load *plan, strength float64) metric {
	if x.model.charge > 0 { // then every node has a weight
		return d.metric
	}
	guided := metric{weight: slices.Clone(d.weight), tolls: d.tolls}
	for v, battery := range x.battery {
		if battery > 0 {
			guided.weight[v] += strength * x.unit / max(1.1*battery-load.spent[v], 0.1*battery)
		}
	}
	return guided
}

// addDetours adds the tree's path from each busy node whose potential it beats,
// provided that it beats a source's.
func (x *relaxation) addDetours(d duals, t *pathTree, load *plan) {
	length := slices.Repeat([]float64{inf}, x.n)
	length[x.Sink] = 0
	for _, v := range t.order[1:] {
		length[v] = length[t.next[v].To] + d.length(t.next[v])
	}
	margin := 1e-9 * d.potential[x.Sources[0]]
	improves := func(v int) bool { return length[v] < d.potential[v]-margin }
	if !slices.ContainsFunc(x.Sources, improves) {
		return
	}
	needed := make([]bool, x.n)
	for _, v := range slices.Backward(t.order[1:]) {
		if needed[v] || (x.isSource[v] || load.spent[v] > 0) && improves(v) {
			x.model.add(t.next[v])
			if a := x.direct[v]; a.Energy < inf {
				x.model.add(a)
			}
			needed[t.next[v].To] = true
		}
	}
}
