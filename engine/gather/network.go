package gather

import (
	"cmp"
	"math"
	"slices"

	"airfield/engine/internal/geom"
	"airfield/engine/solve"
)

var inf = math.Inf(1)

// wholeAllowance stretches a battery, so that a whole packet which just fits is not lost to rounding.
const wholeAllowance = 1 + solve.Tolerance/2

// A network is a problem without the arcs that no best flow needs: those out of
// the sink, those into a source, and those that their tail cannot afford.
type network struct {
	Problem
	n        int
	isSource []bool
	budget   *solve.Budget
	// battery is what each node may spend, with any allowance.
	battery []float64
	// in and out list the arcs at each node, unless the network is implicit.
	in, out [][]Arc
	range2  float64
	// shortlist has the promising arcs into each node of a large implicit network.
	shortlist [][]Arc
}

func newNetwork(p Problem, budget *solve.Budget) *network {
	n := len(p.Batteries)
	net := &network{Problem: p, n: n, budget: budget, isSource: make([]bool, n), battery: slices.Clone(p.Batteries)}
	net.Sources = slices.Compact(slices.Sorted(slices.Values(p.Sources)))
	for _, s := range net.Sources {
		net.isSource[s] = true
	}
	if p.Whole {
		for v := range net.battery {
			net.battery[v] *= wholeAllowance
		}
	}
	net.range2 = p.Range * p.Range * (1 + solve.Tolerance)
	if !net.implicit() {
		net.indexArcs()
	}
	return net
}

func (net *network) implicit() bool { return net.Range > 0 }

func (net *network) indexArcs() {
	net.in, net.out = make([][]Arc, net.n), make([][]Arc, net.n)
	for _, a := range net.Arcs {
		if net.budget.Tick(8) {
			return
		}
		if net.useful(a) {
			net.out[a.From] = append(net.out[a.From], a)
		}
	}
	for v, arcs := range net.out {
		if net.budget.Tick(32 * len(arcs)) {
			return
		}
		slices.SortFunc(arcs, func(a, b Arc) int { return cmp.Or(a.To-b.To, cmp.Compare(a.Energy, b.Energy)) })
		net.out[v] = slices.CompactFunc(arcs, func(a, b Arc) bool { return a.To == b.To })
		for _, a := range net.out[v] {
			net.in[a.To] = append(net.in[a.To], a)
		}
	}
}

func (net *network) useful(a Arc) bool {
	return a.From != a.To && a.From != net.Sink && !net.isSource[a.To] && net.affords(net.battery[a.From], a.Energy)
}

// affords reports whether a node can send anything at the given energy a packet.
func (net *network) affords(battery, energy float64) bool {
	return energy <= battery || !net.Whole && battery > 0 && energy < inf
}

// packets is how many packets a battery pays for, at the given energy each.
func (net *network) packets(battery, energy float64) float64 {
	switch {
	case energy == 0:
		return inf
	case net.Whole:
		return math.Floor(max(battery, 0) / energy)
	}
	return max(battery, 0) / energy
}

// capacity is the most that an arc can carry.
func (net *network) capacity(a Arc) float64 { return net.packets(net.battery[a.From], a.Energy) }

// radioArc returns an arc of an implicit network, and whether it is of any use.
func (net *network) radioArc(from, to int, dist2 float64) (Arc, bool) {
	a := Arc{from, to, net.Radio.Energy(dist2, net.isSource[from])}
	return a, dist2 <= net.range2 && net.useful(a)
}

// arcsFrom appends the arcs that leave v.
func (net *network) arcsFrom(v int, arcs []Arc) []Arc {
	if !net.implicit() {
		net.budget.Tick(len(net.out[v]) + 1)
		return append(arcs, net.out[v]...)
	}
	net.budget.Tick(4 * net.n)
	for to, at := range net.Points {
		if dist2 := geom.Dist2(net.Points[v], at); dist2 <= net.range2 {
			if a, ok := net.radioArc(v, to, dist2); ok {
				arcs = append(arcs, a)
			}
		}
	}
	return arcs
}

// arcsInto lists the arcs that enter v. The caller must not change the list.
func (net *network) arcsInto(v int) (arcs []Arc) {
	if !net.implicit() {
		return net.in[v]
	}
	for from, at := range net.Points {
		if a, ok := net.radioArc(from, v, geom.Dist2(at, net.Points[v])); ok {
			arcs = append(arcs, a)
		}
	}
	return arcs
}

// list returns all arcs. It fails if there are more than limit, or the budget is spent.
func (net *network) list(limit int) (arcs []Arc, ok bool) {
	for v := range net.n {
		if arcs = net.arcsFrom(v, arcs); len(arcs) > limit || net.budget.Tick(0) {
			return nil, false
		}
	}
	return arcs, true
}

// ends identifies an arc.
type ends [2]int

func (a Arc) ends() ends { return ends{a.From, a.To} }

func pathEnergy(path []Arc) (energy float64) {
	for _, a := range path {
		energy += a.Energy
	}
	return energy
}
