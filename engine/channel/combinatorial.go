package channel

import (
	"maps"
	"math"
	"slices"

	"airfield/engine/solve"
)

// Grouping records how [Combinatorial] reached its answer.
type Grouping struct {
	// Cap is the level to which the highest critical capacities were lowered.
	Cap float64
	// Weak is the capacity at or below which links were dropped.
	Weak float64
	// Rounded is each link's capacity as a power of two, or zero if dropped.
	Rounded []float64
	// Flows is a maximum flow under the rounded capacities, by link.
	Flows []float64
	// Groups holds one entry for each rounded capacity, narrowest first.
	Groups []Group
	// Best is the group that carries most, whose width every station takes.
	Best Group
}

// A Group is the links of one rounded capacity, and the flow that they carry.
type Group struct{ Width, Flow float64 }

// Combinatorial is the algorithm of section 3.1 of Azar et al. It sorts the links
// into O(log N) groups by rounding their critical capacities down to powers of
// two, N being the larger of the numbers of stations and clients. It then gives
// every station the width of the group that carries most of one maximum flow.
//
// With g groups, it satisfies at least 1/(4g) of the optimum, provided that no
// width is given. It takes three maximum flows, and needs no budget to finish.
func Combinatorial(p Problem, opts Options) (Result, Grouping, error) {
	if err := p.validate(); err != nil {
		return Result{}, Grouping{}, err
	}
	in := newInstance(p, opts.Budget)
	n := float64(max(len(p.Stations), len(p.Demands), 1))
	// Lowering the highest capacities ends when a link at that level is feasible.
	g := Grouping{Cap: in.largestFlow(), Rounded: make([]float64, len(p.Links))}
	g.Weak = g.Cap / (n * n)
	for i, l := range p.Links {
		// With N = 1 the paper's test would drop the only link.
		if capacity := min(l.Capacity, g.Cap); in.most(i) > 0 && (capacity > g.Weak || capacity == g.Cap) {
			_, exponent := math.Frexp(capacity)
			g.Rounded[i] = math.Ldexp(0.5, exponent)
		}
	}
	in.maximumFlow(func(b int) []int { return in.links[b] }, func(i int) float64 { return g.Rounded[i] })
	g.Flows = in.flows()

	carried := map[float64]float64{}
	for i, width := range g.Rounded {
		if width > 0 {
			carried[width] += g.Flows[i]
		}
	}
	for _, width := range slices.Sorted(maps.Keys(carried)) {
		g.Groups = append(g.Groups, Group{width, carried[width]})
		if carried[width] > g.Best.Flow {
			g.Best = Group{width, carried[width]}
		}
	}
	s := in.uniform(g.Best.Width)
	r := in.result(s, in.ceiling(), map[string]float64{"groups": float64(len(g.Groups))})
	opts.Report(r)
	return r, g, nil
}

// uniform gives one width to all stations that have no given width.
func (in *instance) uniform(width float64) *Solution {
	s := &Solution{Widths: make([]float64, len(in.Stations))}
	for b, station := range in.Stations {
		if s.Widths[b] = station.Width; station.Width == 0 && len(in.links[b]) > 0 {
			s.Widths[b] = width
		}
	}
	in.maximumFlow(func(b int) []int { return in.links[b] }, func(i int) float64 {
		if l := in.Links[i]; solve.AtMost(s.Widths[l.Station], l.Capacity) {
			return s.Widths[l.Station]
		}
		return 0
	})
	s.Flows = in.flows()
	return s
}
