package gather

import (
	"cmp"
	"iter"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// A route is a path from a source with the packets that take it.
type route struct {
	path    []Arc
	packets float64
}

// routes come one at a time, because all the paths of a large flow take far more
// memory than its arcs. They can be gone through more than once.
type routes = iter.Seq[route]

// A plan is a flow under construction.
type plan struct {
	net   *network
	flows []Flow
	index map[ends]int
	spent []float64
	value float64 // the packets that reach the sink
}

func (net *network) newPlan() *plan {
	return &plan{net: net, index: map[ends]int{}, spent: make([]float64, net.n)}
}

// planAlong returns the plan that the routes add up to, valid or not.
func (net *network) planAlong(all routes) *plan {
	p := net.newPlan()
	for r := range all {
		p.send(r.packets, r.path...)
	}
	return p
}

// planOf returns the plan with the given flows, which must be conserved.
func (net *network) planOf(flows []Flow) *plan {
	p := net.newPlan()
	for _, f := range flows {
		p.send(f.Packets, f.Arc)
	}
	return p
}

func (p *plan) send(packets float64, path ...Arc) {
	if packets <= 0 {
		return
	}
	p.net.budget.Tick(8 * len(path))
	for _, a := range path {
		i, known := p.index[a.ends()]
		if !known {
			i = len(p.flows)
			p.index[a.ends()], p.flows = i, append(p.flows, Flow{Arc: a})
		}
		p.flows[i].Packets += packets
		p.spent[a.From] += packets * a.Energy
		if a.To == p.net.Sink {
			p.value += packets
		}
	}
}

// room is how many more packets the batteries along a simple path pay for.
func (p *plan) room(path []Arc) float64 {
	room := inf
	for _, a := range path {
		room = min(room, p.net.packets(p.net.battery[a.From]-p.spent[a.From], a.Energy))
	}
	return room
}

func (p *plan) energy() float64 { return floats.Sum(p.spent) }

// overdraft is the largest share of its battery that any node spends.
func (p *plan) overdraft() (factor float64) {
	for v, spent := range p.spent {
		if spent > 0 {
			factor = max(factor, spent/p.net.Batteries[v])
		}
	}
	return factor
}

func (p *plan) solution() *Solution {
	flows := slices.Clone(p.flows)
	slices.SortFunc(flows, func(a, b Flow) int { return cmp.Or(a.From-b.From, a.To-b.To) })
	return &Solution{Flows: flows, Spent: slices.Clone(p.spent)}
}

// fit sends as much along each route as the batteries allow, in whole packets
// if the problem asks for them. It turns a linear program's answer, with its
// rounding errors, into a plan that is strictly valid.
func (net *network) fit(all routes) *plan {
	if !net.Whole {
		return net.fitFractions(all)
	}
	p := net.newPlan()
	for r := range all {
		p.send(min(roundDown(r.packets), p.room(r.path)), r.path...)
	}
	return p
}

// fitFractions scales each route down by the worst overdraft along it.
func (net *network) fitFractions(all routes) *plan {
	asked, p := net.planAlong(all), net.newPlan()
	for r := range all {
		share := 1.0
		for _, a := range r.path {
			if a.Energy > 0 {
				share = min(share, net.battery[a.From]/asked.spent[a.From])
			}
		}
		p.send(share*r.packets, r.path...)
	}
	return p
}

// widestFirst orders flows so that decompose finds few and thick routes.
func widestFirst(flows []Flow) []Flow {
	return slices.SortedStableFunc(slices.Values(flows), func(a, b Flow) int { return cmp.Compare(b.Packets, a.Packets) })
}

// decompose peels simple paths to the sink off the flows, each time leaving a
// node by its first arc that has packets left. It drops cycles, packets that get
// stuck, and specks left by rounding. There are at most as many routes as flows.
func (net *network) decompose(flows []Flow) routes {
	return func(yield func(route) bool) { net.peelPaths(slices.Clone(flows), yield) }
}

func (net *network) peelPaths(flows []Flow, yield func(route) bool) {
	out := make([][]*Flow, net.n)
	speck := 0.0
	for i, f := range flows {
		out[f.From] = append(out[f.From], &flows[i])
		speck = max(speck, min(f.Packets*1e-12, 0.5))
	}
	depth := make([]int, net.n) // of a node on the walk, from 1
	var walk []*Flow
	// peel takes all it can off the walk from the given arc on, and cuts the walk there.
	peel := func(from int) route {
		r := route{packets: inf, path: make([]Arc, 0, len(walk)-from)}
		for _, f := range walk[from:] {
			r.packets, r.path = min(r.packets, f.Packets), append(r.path, f.Arc)
		}
		for _, f := range walk[from:] {
			f.Packets -= r.packets
			depth[f.From] = 0
		}
		walk = walk[:from]
		net.budget.Tick(4 * len(r.path))
		return r
	}
	for _, source := range net.Sources {
		for v := source; len(out[source]) > 0; {
			switch {
			case v == net.Sink:
				if v = source; !yield(peel(0)) {
					return
				}
			case depth[v] > 0:
				peel(depth[v] - 1)
			case len(out[v]) == 0:
				v = peel(len(walk) - 1).path[0].From
			case out[v][0].Packets <= speck:
				out[v] = out[v][1:]
			default:
				walk = append(walk, out[v][0])
				depth[v], v = len(walk), out[v][0].To
			}
		}
	}
}
