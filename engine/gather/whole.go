package gather

import (
	"slices"

	"airfield/engine/lp"
	"airfield/engine/solve"
)

const (
	// maxProgramArcs is the most arcs that an edge model is given at once.
	maxProgramArcs = 100_000
	// briefSteps is the allowance, in simplex steps, of a search that need not finish.
	briefSteps = 4000
	// briefArcs is the most arcs for which such a search is worth starting.
	briefArcs = 4000
	unlimited = 1 << 62
)

// solveWhole goes from the fractional optimum to the best flow in whole packets.
func (x *relaxation) solveWhole() {
	x.round(inf)
	x.report()
	if !x.closed() {
		if x.model.capArcs(); !x.generate(nil) {
			return
		}
		x.round(inf)
		x.report()
	}
	core := x.newCore()
	if !x.closed() {
		x.searchArcs(x.model.arcs, briefSteps)
	}
	core.search(briefArcs, briefSteps)
	x.tidy()
	if before := x.best; !x.closed() {
		if core.search(maxProgramArcs, unlimited); x.best != before {
			x.tidy()
		}
	}
}

// round offers a flow in whole packets near the model's optimum.
func (x *relaxation) round(target float64) {
	var flows []Flow
	for column, packets := range x.model.newExchange().round(x.model.Values(nil), target) {
		flows = append(flows, Flow{x.model.arcs[column], packets})
	}
	rounded := x.fit(x.decompose(flows))
	if rounded.value < min(target, x.bound) {
		rounded.topUp(fillRounds)
	}
	x.offer(rounded)
}

// integerSearch is one branch-and-cut on an edge model that counts single packets.
type integerSearch struct {
	lp.Search
	steps int
	// target is the most packets worth delivering.
	target float64
	// plain leaves the general solver without our cuts and rounding.
	plain bool
	// found gets each better solution, and ends the search by returning false.
	found func([]Flow) bool
	// bounded, if set, gets each bound on the objective.
	bounded func(float64)
}

// branch runs the search and reports whether it came to its end.
func (r *run) branch(m *edgeModel, s integerSearch) bool {
	if r.stopped() {
		return false
	}
	s.Integer = allColumns(m.Model)
	if !s.plain {
		s.Cuts, s.Heuristic = m.batteryCuts(), m.roundingHeuristic(s.target)
	}
	wanted := true
	var last []float64
	see := func(result solve.Result[lp.Solution]) {
		if result.HasBound && s.bounded != nil {
			s.bounded(result.Bound)
		}
		if result.Solution != nil && wanted && !slices.Equal(last, result.Solution.Values) {
			last = result.Solution.Values
			wanted = s.found(m.flows(last))
		}
	}
	budget := solve.Until(func() bool { return !wanted || m.Iterations() > s.steps || r.stopped() })
	// Numerical trouble leaves the result sound, only unfinished.
	result, _ := m.SolveInteger(s.Search, solve.Options[lp.Solution]{Budget: budget, Progress: see})
	see(result)
	r.stats["nodes"] += result.Stats["nodes"]
	if result.Status == solve.Infeasible && s.bounded != nil {
		s.bounded(-inf)
	}
	return result.Status == solve.Optimal || result.Status == solve.Infeasible
}

func allColumns(m *lp.Model) []int {
	columns := make([]int, m.Columns())
	for i := range columns {
		columns[i] = i
	}
	return columns
}

// beatBest is a search for more packets than the best plan has. If the model
// allows every such flow, its bounds hold for the problem.
func (r *run) beatBest(steps int, complete bool, found func([]Flow) bool) integerSearch {
	known := r.best.value
	s := integerSearch{Search: lp.Search{Cutoff: known, HasCutoff: true}, steps: steps, target: inf}
	s.found = func(flows []Flow) bool { return found(flows) && !r.closed() }
	if complete {
		s.bounded = func(bound float64) {
			before := r.bound
			if r.limit(max(bound, known)); r.bound < before {
				r.report()
			}
		}
	}
	return s
}

func (r *run) offerFlows(flows []Flow) bool {
	r.offer(r.fit(r.decompose(flows)))
	return true
}

// searchArcs looks for a better flow on the given arcs.
func (r *run) searchArcs(arcs []Arc, steps int) {
	m := r.newEdgeModel(1, true)
	m.add(arcs...)
	r.branch(m, r.beatBest(steps, false, r.offerFlows))
}

// tidy lowers the energy of the best plan: first on the arcs that the fractional
// answer asked for, and then on all that its duals do not rule out.
func (x *relaxation) tidy() {
	if !x.saveEnergy(x.best) {
		return
	}
	x.round(x.best.value)
	value := x.best.value
	x.cheapen(x.model.arcs)
	// Each of a flow's other packets takes up at least the shortest path's length.
	_, shortest := x.paths.nearest(x.Sources)
	total := x.proof.worth + x.model.charge*x.best.energy()
	arcs, ok := x.arcsWithin(x.proof.metric, x.paths, total*(1+1e-9)-(value-1)*shortest, nil, briefArcs)
	x.leastEnergy = ok && x.cheapen(arcs) && x.best.value == value
}

// cheapen looks for a cheaper plan on the given arcs, and reports whether it finished.
func (r *run) cheapen(arcs []Arc) bool {
	m := r.newEdgeModel(1, true)
	m.add(arcs...)
	m.saveEnergy(r.best)
	start := make([]float64, len(m.arcs))
	for column, a := range m.arcs {
		if i, used := r.best.index[a.ends()]; used {
			start[column] = r.best.flows[i].Packets
		}
	}
	return r.branch(m, integerSearch{Search: lp.Search{Start: start}, steps: briefSteps, target: r.best.value, found: r.offerFlows})
}
