package gather

import (
	"cmp"
	"maps"
	"slices"
)

// A bundle is the parallel arcs from one node to another, cheapest first. Each
// stands for an original arc out of the same node, with Packets as its capacity.
type bundle []Flow

// A bypass records that the arcs of into were led past their head, along onward.
type bypass struct{ into, onward bundle }

// reducer holds a network while its nodes are taken away.
type reducer struct {
	*run
	bundles   map[ends]bundle
	neighbors []map[int]bool
	bypasses  []bypass
}

// SolveTreewidthTwo is the exact reduction method of van Dijk 7.7. It needs one
// source, and treewidth at most two once source and sink are joined. It removes
// relays with at most two neighbours until none is left, in O(m·Δ log Δ) time
// for m arcs and largest degree Δ.
func SolveTreewidthTwo(p Problem, options Options) (Result, error) {
	return runMethod(p, options, func(r *run) error {
		if len(r.Sources) > 1 {
			return refuse("the treewidth-two method needs a single source, and there are %d; tree-decomposition takes several", len(r.Sources))
		}
		arcs, sparse := r.list(4 * r.n)
		d := reducer{run: r, bundles: map[ends]bundle{}, neighbors: neighborSets(r.n, arcs)}
		for _, a := range arcs {
			d.bundles[a.ends()] = bundle{{a, r.capacity(a)}}
		}
		reduced := sparse && d.reduce()
		switch {
		case r.stopped():
		case !reduced:
			return refuse("with source and sink joined, the network has treewidth above two; tree-decomposition allows more, and auto takes any network")
		default:
			r.acceptExact(d.expand())
		}
		return nil
	})
}

func neighborSets(n int, arcs []Arc) []map[int]bool {
	sets := make([]map[int]bool, n)
	for v := range sets {
		sets[v] = map[int]bool{}
	}
	for _, a := range arcs {
		sets[a.From][a.To], sets[a.To][a.From] = true, true
	}
	return sets
}

// eliminate removes v, joins its neighbours to each other, and returns them.
func eliminate(neighbors []map[int]bool, v int) []int {
	around := slices.Sorted(maps.Keys(neighbors[v]))
	for _, j := range around {
		delete(neighbors[j], v)
		for _, k := range around {
			if j != k {
				neighbors[j][k] = true
			}
		}
	}
	neighbors[v] = nil
	return around
}

// reduce reports whether it could remove every relay.
func (d *reducer) reduce() bool {
	left := d.n - 2
	todo := make([]int, d.n)
	for v := range todo {
		todo[v] = v
	}
	for ; len(todo) > 0 && !d.budget.Tick(64); todo = todo[1:] {
		v := todo[0]
		if v == d.Sink || d.isSource[v] || d.neighbors[v] == nil || len(d.neighbors[v]) > 2 {
			continue
		}
		around := eliminate(d.neighbors, v)
		if len(around) == 2 {
			d.bypass(around[0], v, around[1])
			d.bypass(around[1], v, around[0])
		}
		todo = append(todo, around...)
		left--
	}
	return left == 0
}

// bypass replaces the arcs from j to v and from v to k by arcs from j to k.
func (d *reducer) bypass(j, v, k int) {
	onward, most := d.affordable(d.bundles[ends{v, k}])
	into := d.bundles[ends{j, v}].first(most)
	d.bypasses = append(d.bypasses, bypass{into, onward})
	merged := append(d.bundles[ends{j, k}], into...)
	slices.SortStableFunc(merged, func(a, b Flow) int { return cmp.Compare(a.Energy, b.Energy) })
	d.bundles[ends{j, k}] = merged
	d.budget.Tick(4 * len(merged))
}

// affordable cuts a bundle down to the packets that its tail can pay for.
func (d *reducer) affordable(b bundle) (cut bundle, total float64) {
	spent := 0.0
	for _, f := range b {
		f.Packets = min(f.Packets, d.packets(d.battery[f.From]-spent, f.Energy))
		if cut, total = append(cut, f), total+f.Packets; f.Energy > 0 {
			spent += f.Packets * f.Energy
		}
	}
	return cut, total
}

// first cuts a bundle down to its cheapest packets.
func (b bundle) first(packets float64) (cut bundle) {
	for _, f := range b {
		if f.Packets = min(f.Packets, packets); f.Packets > 0 {
			cut = append(cut, f)
		}
		if packets < inf {
			packets -= f.Packets
		}
	}
	return cut
}

// expand sends all that the source can, and undoes the bypasses.
func (d *reducer) expand() []Flow {
	flows, _ := d.affordable(d.bundles[ends{d.Sources[0], d.Sink}])
	carried := map[ends]float64{}
	for _, f := range flows {
		carried[f.ends()] = f.Packets
	}
	for _, b := range slices.Backward(d.bypasses) {
		arriving := 0.0
		for _, f := range b.into {
			arriving += carried[f.ends()]
		}
		for _, f := range b.onward.first(arriving) {
			carried[f.ends()] = f.Packets
			flows = append(flows, f)
		}
	}
	return flows
}
