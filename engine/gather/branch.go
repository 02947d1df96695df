package gather

import (
	"slices"

	"airfield/engine/lp"
	"airfield/engine/solve"
)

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
	for column, a := range m.arcs {
		m.SetBounds(column, 0, r.capacity(a))
	}
	if !s.plain {
		s.Cuts, s.Heuristic = m.searchCuts, m.roundingHeuristic(s.target)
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
	if r.closed() {
		return
	}
	m := r.newEdgeModel(1)
	m.add(arcs...)
	r.branch(m, r.beatBest(steps, false, r.offerFlows))
}
