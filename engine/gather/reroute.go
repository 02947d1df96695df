package gather

import (
	"cmp"
	"slices"
)

// Reroute is Decompose/Reroute (van Dijk 8.7), for one source on a network
// whose straight-line drawing has no crossing and has source and sink on one
// face. It delivers the floor of the fractional optimum, which is at least the
// best whole flow, and spends at most three times any battery. A result that
// overdraws one is Relaxed.
func Reroute(p Problem, trace Trace, options Options) (Result, error) {
	return runWholeMethod(p, options, func(r *run) error {
		drawing, err := r.newDrawing()
		if err != nil || r.stopped() {
			return err
		}
		fractional := r.fractionalOptimum(trace)
		if fractional == nil {
			return nil
		}
		r.best = r.keepWhole(r.wholeRoutes(fractional), trace)
		small := slices.Clone(fractional.flows)
		for i, f := range small {
			if kept, ok := r.best.index[f.ends()]; ok {
				small[i].Packets -= r.best.flows[kept].Packets
			}
		}
		small = slices.DeleteFunc(small, func(f Flow) bool { return f.Packets < 1e-9 })
		for _, bunch := range bunches(r.decompose(drawing.leftmostFirst(small))) {
			if r.budget.Tick(r.n) {
				break
			}
			path := r.cheapestWay(bunch)
			r.best.send(1, path...)
			trace.record(r, Step{Kind: Bunch, Path: path, Others: bunch, Packets: 1}, r.best)
		}
		return nil
	})
}

// bunches groups consecutive routes into the arcs that carry one packet
// together. A route may be split between two bunches, and the last fraction is lost.
func bunches(ordered routes) (all [][]Arc) {
	var bunch []Arc
	total := 0.0
	for r := range ordered {
		bunch = append(bunch, r.path...)
		total += r.packets
		for roundDown(total) > float64(len(all)) {
			all, bunch = append(all, bunch), nil
			if total > float64(len(all))+1e-6 {
				bunch = slices.Clone(r.path)
			}
		}
	}
	return all
}

// cheapestWay leaves every node by its cheapest arc in the bunch. The proof asks
// for that only at the nodes that all of the bunch's paths share.
func (r *run) cheapestWay(bunch []Arc) []Arc {
	flows := make([]Flow, len(bunch))
	for i, a := range bunch {
		flows[i] = Flow{a, 1}
	}
	slices.SortStableFunc(flows, func(a, b Flow) int { return cmp.Compare(a.Energy, b.Energy) })
	return slices.Collect(r.decompose(flows))[0].path
}
