package design

import (
	"cmp"
	"math"
	"slices"

	"airfield/engine/internal/maxflow"
)

// A draft is a design under construction, with its loads and its flow network.
type draft struct {
	*instance
	copies  []int        // by arc
	load    [2][]float64 // by end and node
	network maxflow.Network
	listed  []int       // the arcs in the network, in its order
	place   map[int]int // the inverse of listed
	sides   [2][]bool   // by end: where an arc must have that end to mend a cut
}

// newDraft starts from the given copies, which may be nil.
func newDraft(in *instance, copies []int) *draft {
	d := &draft{instance: in, copies: make([]int, len(in.Arcs)), place: map[int]int{}}
	d.load = [2][]float64{make([]float64, in.Nodes), make([]float64, in.Nodes)}
	d.network.Reset(in.Nodes)
	for i, n := range copies {
		if n > 0 {
			d.add(i, n)
		}
	}
	return d
}

// add adds copies of an arc, or removes them if the count is negative.
func (d *draft) add(arc, count int) {
	a := d.Arcs[arc]
	d.copies[arc] += count
	d.load[tail][a.From] += float64(count) * a.Weight
	d.load[head][a.To] += float64(count) * a.Weight
	if place, ok := d.place[arc]; ok {
		d.network.SetCapacity(place, float64(d.copies[arc]))
		return
	}
	d.place[arc] = d.network.AddArc(a.From, a.To, float64(d.copies[arc]))
	d.listed = append(d.listed, arc)
}

// chosen lists the arcs in use, dearest first.
func (d *draft) chosen() []int {
	arcs := slices.DeleteFunc(slices.Clone(d.listed), func(i int) bool { return d.copies[i] == 0 })
	slices.SortFunc(arcs, func(a, b int) int { return cmp.Or(cmp.Compare(d.price[b], d.price[a]), a-b) })
	return arcs
}

// lacking is the number of copies of an arc that the draft lacks, given that it
// was connected as required until it lost some. Every violated cut then holds
// that arc, so one flow, between the nodes returned, settles the matter.
func (d *draft) lacking(arc int) (count, source, sink int) {
	if d.Oracle != nil {
		d.budget.Spent()
		design, worst := shares(d.Arcs, d.copies), 0.0
		for _, cut := range d.Oracle(design) {
			worst = max(worst, cut.shortfall(design))
		}
		return int(math.Round(worst)), 0, 0
	}
	source, sink = d.Arcs[arc].From, d.Arcs[arc].To
	switch d.Connectivity {
	case Out:
		source = d.Root
	case In:
		sink = d.Root
	}
	d.budget.Tick(8*d.network.Arcs() + d.Nodes)
	return d.K - int(d.network.Solve(source, sink, float64(d.K))), source, sink
}

// prune removes the copies that a connected draft can do without, dearest first.
// It stops early if the budget is spent.
func (d *draft) prune() {
	for _, arc := range d.chosen() {
		if d.budget.Tick(1) {
			return
		}
		d.add(arc, -d.copies[arc])
		count, _, _ := d.lacking(arc)
		d.add(arc, count)
	}
}

// shortlist is about how many of each node's arcs connect considers first.
const shortlist = 12

// connect adds arcs until the draft has its K paths, heedless of the degree
// bounds, and reports whether it got there. Each violated cut, the closest to a
// node first, takes its cheapest arc.
func (d *draft) connect(price []float64) bool {
	for _, e := range d.served() {
		// A cut of a dense graph has too many arcs to look through every time.
		shortlists := make([][]int, d.Nodes)
		for v, arcs := range d.at[e] {
			shortlists[v] = d.lowest(arcs, shortlist+min(d.K, shortlist), func(i int) float64 { return price[i] })
		}
		for v := range d.Nodes {
			if v != d.Root && !d.connectNode(v, e, price, shortlists) {
				return false
			}
		}
	}
	return true
}

func (d *draft) connectNode(v int, e end, price []float64, shortlists [][]int) bool {
	source, sink, nearSide := d.Root, v, d.network.SinkSide
	if e == tail {
		source, sink, nearSide = v, d.Root, d.network.SourceSide
	}
	d.network.Clear()
	for missing := d.K; !d.budget.Tick(8*d.network.Arcs() + d.Nodes); {
		if missing -= int(d.network.Augment(source, sink, float64(missing))); missing == 0 {
			return true
		}
		d.sides[e] = nearSide(v, d.sides[e])
		best := d.cheapestAcross(e, shortlists, price)
		if best < 0 {
			best = d.cheapestAcross(e, d.at[e], price)
		}
		if best < 0 {
			return false
		}
		d.add(best, min(missing, d.offer[best]-d.copies[best]))
	}
	return false
}

// cheapestAcross returns the cheapest arc left on offer that has only its end e in
// sides[e], or -1. It looks among the given arcs of each node.
func (d *draft) cheapestAcross(e end, arcs [][]int, price []float64) int {
	best := -1
	for v, near := range d.sides[e] {
		if !near {
			continue
		}
		d.budget.Tick(len(arcs[v]))
		for _, i := range arcs[v] {
			if (best < 0 || price[i] < price[best]) && !d.sides[e][d.Arcs[i].node(e.other())] && d.copies[i] < d.offer[i] {
				best = i
			}
		}
	}
	return best
}
