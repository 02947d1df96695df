package gather

// RoundAdditive rounds the fractional optimum down (van Dijk 8.2): it keeps
// taking paths along which every arc still has a whole packet. The flow is
// valid, and short of the optimum by less than the number of arcs in use.
func RoundAdditive(p Problem, trace Trace, options Options) (Result, error) {
	return runWholeMethod(p, options, func(r *run) error {
		if fractional := r.fractionalOptimum(trace); fractional != nil {
			r.offer(r.keepWhole(r.wholeRoutes(fractional), trace))
		}
		return nil
	})
}

// fractionalOptimum returns a maximum fractional flow of least energy on the
// arcs that can carry a whole packet, or nil if the run was stopped. Being a
// cheapest basic solution, it has no cycle.
func (r *run) fractionalOptimum(trace Trace) *plan {
	x, solved := r.relax(nil)
	if !solved || !x.saveEnergy(r.fitFractions(x.optimum)) {
		return nil
	}
	fractional := r.fitFractions(x.optimum)
	trace.record(r, Step{Kind: Relaxed}, fractional)
	return fractional
}

// wholeRoutes finds whole packets inside a fractional flow until every path
// has an arc with less than one left.
func (r *run) wholeRoutes(fractional *plan) routes {
	flows := widestFirst(fractional.flows)
	for i := range flows {
		flows[i].Packets = roundDown(flows[i].Packets)
	}
	return r.decompose(flows)
}

// keepWhole sends the whole packets of each route.
func (r *run) keepWhole(all routes, trace Trace) *plan {
	p := r.newPlan()
	for route := range all {
		if packets := min(roundDown(route.packets), p.room(route.path)); packets > 0 {
			p.send(packets, route.path...)
			trace.record(r, Step{Kind: KeepWhole, Path: route.path, Packets: packets}, p)
		}
	}
	return p
}
