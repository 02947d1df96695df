package gather

import (
	"slices"

	"airfield/engine/lp"
)

const (
	// cutPasses is how often the fractional problem is tightened by cuts.
	cutPasses = 3
	// maxProgramArcs is the most arcs that an edge model is given at once.
	maxProgramArcs = 100_000
	// briefSteps is the allowance, in simplex steps, of a search that need not finish.
	briefSteps = 4000
	// briefArcs is the most arcs for which such a search is worth starting.
	briefArcs = 4000
	// exchangeArcs is the most arcs that rounding chooses from.
	exchangeArcs = 30_000
	unlimited    = 1 << 62
)

// solveWhole goes from the fractional optimum to the best flow in whole packets.
func (x *relaxation) solveWhole() {
	drained := x.drained() // then the market will do far better than any rounding here
	x.round(inf, !drained)
	for pass := 0; pass < cutPasses && !x.closed() && x.model.tighten(); pass++ {
		if !x.generate(nil) {
			return
		}
		x.round(inf, !drained)
	}
	core := x.newCore()
	// Where the gap is narrow and the core small, the search closes it sooner.
	if drained || x.bound-x.best.value > max(2, x.bound/200) {
		x.runMarket()
	}
	generated := x.model.arcs
	x.searchArcs(generated, briefSteps)
	small := core.search(briefArcs, briefSteps)
	x.tidy()
	before := x.best
	if !small {
		x.searchArcs(generated, 25*briefSteps)
	}
	if core.search(maxProgramArcs, unlimited); x.best != before {
		x.tidy()
	}
}

// round offers a flow in whole packets near the model's optimum. If the model's
// own arcs fall short and insist is set, it tries again with more to choose from.
func (x *relaxation) round(target float64, insist bool) {
	defer x.report()
	point := x.model.Values(nil)
	short := func(p *plan) bool { return p.value < min(target, x.bound) && !x.stopped() }
	p := x.model.roundedPlan(point, target)
	if x.offer(p); !insist || !short(p) {
		return
	}
	if more, ok := x.likelyArcs(exchangeArcs); ok {
		m := x.newEdgeModel(x.unit)
		m.add(x.model.arcs...)
		m.add(more...)
		if x.stopped() {
			return
		}
		p = m.roundedPlan(append(point, make([]float64, len(m.arcs)-len(point))...), target)
	}
	if short(p) {
		p = x.planOf(p.flows) // p may be the best plan by now
		p.topUp(fillRounds)
	}
	x.offer(p)
}

func (m *edgeModel) roundedPlan(point []float64, target float64) *plan {
	var flows []Flow
	for column, packets := range m.newExchange().round(point, target) {
		if packets > 0 {
			flows = append(flows, Flow{m.arcs[column], packets})
		}
	}
	return m.net.fit(m.net.decompose(flows))
}

// likelyArcs is list, or for a large implicit network its shortlist and the arcs into the sink.
func (net *network) likelyArcs(limit int) (arcs []Arc, ok bool) {
	if net.shortlist == nil {
		return net.list(limit)
	}
	arcs = append(slices.Concat(net.shortlist...), net.arcsInto(net.Sink)...)
	return arcs, len(arcs) <= limit
}

// tidy lowers the energy of the best plan: first on the arcs that the fractional
// answer asked for, and then on all that its duals do not rule out.
func (x *relaxation) tidy() {
	if !x.saveEnergy(x.best) {
		return
	}
	x.round(x.best.value, true)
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
	m := r.newEdgeModel(1)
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
