package design

import (
	"math"
	"math/rand/v2"
	"slices"
)

// field is a complete graph on random points in a square of side 100, where an
// arc costs its length and weighs the square of it.
func field(seed uint64, nodes int, connectivity Connectivity, k int, maxOut, maxIn float64) Problem {
	rng := rand.New(rand.NewPCG(seed, 0))
	p := Problem{Nodes: nodes, Connectivity: connectivity, K: k}
	p.MaxOut, p.MaxIn = slices.Repeat([]float64{maxOut}, nodes), slices.Repeat([]float64{maxIn}, nodes)
	x, y := make([]float64, nodes), make([]float64, nodes)
	for v := range nodes {
		x[v], y[v] = 100*rng.Float64(), 100*rng.Float64()
	}
	for u := range nodes {
		for v := range nodes {
			if d := math.Hypot(x[u]-x[v], y[u]-y[v]); u != v {
				p.Arcs = append(p.Arcs, Arc{From: u, To: v, Cost: d, Weight: d * d})
			}
		}
	}
	return p
}

// small is a random problem that exhaustive search can solve, with ties, zeros,
// loops, copies and extreme scales.
func small(rng *rand.Rand) Problem {
	n := 1 + rng.IntN(5)
	p := Problem{Nodes: n, Connectivity: Connectivity(rng.IntN(3)), Root: rng.IntN(n), K: [...]int{0, 1, 1, 1, 1, 2, 2, 3}[rng.IntN(8)]}
	scales := [...]float64{1, 1, 0.37, 1e-12, 1e15, 0}
	costUnit, weightUnit := scales[rng.IntN(6)], scales[rng.IntN(5)]
	for designs := 1; designs < 700; {
		a := Arc{rng.IntN(n), rng.IntN(n), costUnit * float64(rng.IntN(20)), weightUnit * float64(rng.IntN(8)), rng.IntN(p.K + 1)}
		if a.From != a.To || n == 1 || rng.IntN(10) == 0 {
			p.Arcs = append(p.Arcs, a)
			designs *= 1 + max(a.Copies, 1)
		}
	}
	for _, bounds := range []*[]float64{&p.MaxOut, &p.MaxIn} {
		for range n * rng.IntN(2) {
			*bounds = append(*bounds, weightUnit*float64(3*p.K+rng.IntN(7)))
		}
	}
	return p
}

// exhaustive is the least cost of a design within the bounds, or +Inf.
func exhaustive(p Problem) float64 {
	best, copies := math.Inf(1), make([]int, len(p.Arcs))
	var try func(arc int, cost float64)
	try = func(arc int, cost float64) {
		switch {
		case cost >= best:
		case arc < len(p.Arcs):
			for n := range 1 + max(p.Arcs[arc].Copies, 1) {
				copies[arc] = n
				try(arc+1, cost+float64(n)*p.Arcs[arc].Cost)
			}
		default:
			if _, violation, err := Check(p, Solution{copies}); err == nil && violation == 1 {
				best = cost
			}
		}
	}
	try(0, 0)
	return best
}

// bySubsets is an oracle that lists every set with its requirement.
func bySubsets(nodes int, need func(inside []bool) int) Oracle {
	var cuts []Cut
	for set := 1; set < 1<<nodes-1; set++ {
		inside := make([]bool, nodes)
		for v := range inside {
			inside[v] = set>>v&1 == 1
		}
		cuts = append(cuts, Cut{inside, need(inside)})
	}
	return func([]Share) []Cut { return cuts }
}

// withOracle states a problem's paths as an oracle.
func withOracle(p Problem) Problem {
	p.Oracle = bySubsets(p.Nodes, func(inside []bool) int {
		if p.Connectivity == Strong || inside[p.Root] == (p.Connectivity == In) {
			return p.K
		}
		return 0
	})
	return p
}

func near(a, b float64) bool { return a == b || math.Abs(a-b) <= 1e-7*min(a, b) }

var none = math.Inf(1)
