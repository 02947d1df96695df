package channel

import (
	"cmp"
	"math"
	"slices"

	"airfield/engine/internal/maxflow"
	"airfield/engine/solve"
)

// An option is a width that a station may choose. Only critical capacities are
// worth a thought: up to the next one, widening loses no client.
type option struct {
	station int
	width   float64
	// links are those that work at this width, highest capacity first.
	links []int
}

// An instance is a valid problem with its options and a flow network to try them.
type instance struct {
	Problem
	budget  *solve.Budget
	links   [][]int  // by station: those that can carry anything, highest capacity first
	options []option // by station, then narrowest first
	first   []int    // by station: its first option; one more entry ends the last
	// whole says that all amounts are whole numbers, and so the optimum too.
	whole   bool
	network maxflow.Network
	carried []int // the links in the network, in its order
}

func newInstance(p Problem, budget *solve.Budget) *instance {
	in := &instance{Problem: p, budget: budget, links: make([][]int, len(p.Stations)), whole: true}
	for i, l := range p.Links {
		if s := p.Stations[l.Station]; in.most(i) > 0 && solve.AtMost(s.Width, l.Capacity) {
			in.links[l.Station] = append(in.links[l.Station], i)
			for _, x := range [...]float64{l.Capacity, s.Budget, s.Width, p.Demands[l.Client]} {
				in.whole = in.whole && x == math.Floor(x)
			}
		}
	}
	for b, links := range in.links {
		budget.Tick(50 * len(links))
		slices.SortFunc(links, func(i, j int) int { return cmp.Or(cmp.Compare(p.Links[j].Capacity, p.Links[i].Capacity), i-j) })
		in.first = append(in.first, len(in.options))
		if given := p.Stations[b].Width; given > 0 || len(links) == 0 {
			in.options = append(in.options, option{b, given, links})
			continue
		}
		reach := len(links)
		for _, i := range slices.Backward(links) {
			width := p.Links[i].Capacity
			if len(in.options) > in.first[b] && width == in.options[len(in.options)-1].width {
				continue
			}
			for !solve.AtMost(width, p.Links[links[reach-1]].Capacity) {
				reach--
			}
			in.options = append(in.options, option{b, width, links[:reach]})
		}
	}
	in.first = append(in.first, len(in.options))
	return in
}

// most is the most that a link can ever carry.
func (in *instance) most(link int) float64 {
	l := in.Links[link]
	return min(l.Capacity, in.Stations[l.Station].Budget, in.Demands[l.Client])
}

// largestFlow is the most that any link can ever carry.
func (in *instance) largestFlow() (largest float64) {
	for _, links := range in.links {
		for _, i := range links {
			largest = max(largest, in.most(i))
		}
	}
	return largest
}

// undominated marks the options that are needed for an optimum. Once a width can
// carry all that the nearer clients want or the budget allows, wider ones only
// lose clients.
func (in *instance) undominated() []bool {
	keep := make([]bool, len(in.options))
	for b, links := range in.links {
		useful := make([]float64, len(links)+1) // by the number of links reached
		for n, i := range links {
			useful[n+1] = max(useful[n], min(in.Stations[b].Budget, in.Demands[in.Links[i].Client]))
		}
		keep[in.first[b]] = true
		for o := in.first[b] + 1; o < in.first[b+1]; o++ {
			keep[o] = in.options[o-1].width < useful[len(in.options[o].links)]
		}
	}
	return keep
}

// The network's nodes are a source, a sink, the stations and the clients.
const source, sink = 0, 1

func (in *instance) stationNode(b int) int { return 2 + b }
func (in *instance) clientNode(c int) int  { return 2 + len(in.Stations) + c }

// maximumFlow fills the network under the given link capacities.
func (in *instance) maximumFlow(links func(station int) []int, capacity func(link int) float64) float64 {
	g := &in.network
	g.Reset(in.clientNode(len(in.Demands)))
	in.carried = in.carried[:0]
	for b := range in.Stations {
		for _, i := range links(b) {
			g.AddArc(in.stationNode(b), in.clientNode(in.Links[i].Client), capacity(i))
			in.carried = append(in.carried, i)
		}
	}
	for b, s := range in.Stations {
		g.AddArc(source, in.stationNode(b), s.Budget)
	}
	for c, demand := range in.Demands {
		g.AddArc(in.clientNode(c), sink, demand)
	}
	in.budget.Tick(30 * g.Arcs())
	return g.Augment(source, sink, math.Inf(1))
}

// flows reads the last maximum flow, by link.
func (in *instance) flows() []float64 {
	flows := make([]float64, len(in.Links))
	for arc, i := range in.carried {
		flows[i] = in.network.Flow(arc)
	}
	return flows
}

// serve returns the demand that can be satisfied under a choice of one option a
// station, and leaves that flow in the network.
func (in *instance) serve(choice []int) float64 {
	return in.maximumFlow(
		func(b int) []int { return in.options[choice[b]].links },
		func(i int) float64 { return in.options[choice[in.Links[i].Station]].width })
}

func (in *instance) solution(choice []int) *Solution {
	in.serve(choice)
	s := &Solution{Widths: make([]float64, len(choice)), Flows: in.flows()}
	for b, o := range choice {
		s.Widths[b] = in.options[o].width
	}
	return s
}

// ceiling is an upper bound: the flow if every link had its critical capacity.
func (in *instance) ceiling() float64 {
	return in.maximumFlow(
		func(b int) []int { return in.links[b] },
		func(i int) float64 {
			if given := in.Stations[in.Links[i].Station].Width; given > 0 {
				return given
			}
			return in.Links[i].Capacity
		})
}

// gap is the relative distance between a value and a bound that counts as none.
const gap = 1e-8

// beats reports whether a bound leaves room for a better solution than value.
func (in *instance) beats(bound, value float64) bool {
	return in.tighten(bound) > value*(1+gap)
}

// tighten rounds a bound down if the optimum is a whole number.
func (in *instance) tighten(bound float64) float64 {
	if in.whole {
		return math.Floor(bound * (1 + solve.Tolerance))
	}
	return bound
}

// result rates a solution against a proved bound.
func (in *instance) result(s *Solution, bound float64, stats map[string]float64) Result {
	r := Result{Solution: s, Outcome: solve.Outcome{Status: solve.Feasible, Bound: bound, HasBound: true, Stats: stats}}
	for _, flow := range s.Flows {
		r.Value += flow
	}
	if !in.beats(bound, r.Value) {
		r.Status, r.Bound = solve.Optimal, r.Value
	}
	return r
}
