package channel

import (
	"math"
	"math/rand/v2"
	"testing"

	"airfield/engine/solve"
)

// field scatters stations and clients in a square. Critical capacities fall with
// the square of the distance, from 40 down to 2, in whole numbers if asked.
func field(seed uint64, stations, clients int, side float64, whole bool) Problem {
	rng := rand.New(rand.NewPCG(seed, 0))
	var p Problem
	var x, y []float64
	for range clients {
		x, y = append(x, side*rng.Float64()), append(y, side*rng.Float64())
		p.Demands = append(p.Demands, float64(5+rng.IntN(36)))
	}
	for b := range stations {
		p.Stations = append(p.Stations, Station{Budget: float64(80 + rng.IntN(141))})
		sx, sy := side*rng.Float64(), side*rng.Float64()
		for c := range clients {
			capacity := min(40, 6000/math.Pow(math.Hypot(x[c]-sx, y[c]-sy), 2))
			if whole {
				capacity = math.Floor(capacity)
			}
			if capacity >= 2 {
				p.Links = append(p.Links, Link{b, c, capacity})
			}
		}
	}
	return p
}

// small is a random problem with ties, zeros, given widths and extreme scales.
func small(rng *rand.Rand) Problem {
	unit := [...]float64{1, 1, 0.37, 1e-14, 1e17}[rng.IntN(5)]
	var p Problem
	for range rng.IntN(8) {
		p.Demands = append(p.Demands, unit*float64(rng.IntN(14)))
	}
	for b := range rng.IntN(5) {
		s := Station{Budget: unit * float64(rng.IntN(30))}
		switch rng.IntN(12) {
		case 0:
			s.Width = unit * float64(1+rng.IntN(6))
		case 1, 2, 3:
			s.Budget = math.Inf(1)
		}
		p.Stations = append(p.Stations, s)
		for c := range p.Demands {
			if rng.IntN(4) > 0 {
				p.Links = append(p.Links, Link{b, c, unit * float64(rng.IntN(4)*rng.IntN(4)+rng.IntN(2))})
			}
		}
	}
	return p
}

// exhaustive tries all widths, and rates them by all cuts instead of by a flow.
func exhaustive(p Problem) float64 {
	// offers[b][choice][set] is what station b can send to the clients not in set.
	sets := 1 << len(p.Demands)
	offers := make([][][]float64, len(p.Stations))
	for b, s := range p.Stations {
		widths := map[float64]bool{s.Width: true}
		for _, l := range p.Links {
			if l.Station == b && s.Width == 0 {
				widths[l.Capacity] = true
			}
		}
		for width := range widths {
			offer := make([]float64, sets)
			for set := range offer {
				for _, l := range p.Links {
					if l.Station == b && width <= l.Capacity && set>>l.Client&1 == 0 {
						offer[set] = min(offer[set]+width, s.Budget)
					}
				}
			}
			offers[b] = append(offers[b], offer)
		}
	}
	var best func(b int, cuts []float64) float64
	best = func(b int, cuts []float64) (most float64) {
		if b == len(p.Stations) {
			most = math.Inf(1)
			for _, cut := range cuts {
				most = min(most, cut)
			}
			return most
		}
		next := make([]float64, sets)
		for _, offer := range offers[b] {
			for set := range next {
				next[set] = cuts[set] + offer[set]
			}
			most = max(most, best(b+1, next))
		}
		return most
	}
	cuts := make([]float64, sets)
	for set := range cuts {
		for c, demand := range p.Demands {
			cuts[set] += demand * float64(set>>c&1)
		}
	}
	return best(0, cuts)
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-7*max(a, b) }

// judge fails unless every claim of a result is true, given the optimum.
func judge(t *testing.T, p Problem, r Result, optimum float64) {
	t.Helper()
	if r.HasBound && !(r.Bound >= optimum || near(r.Bound, optimum)) {
		t.Fatalf("bound %g cuts off the optimum %g of %+v", r.Bound, optimum, p)
	}
	if r.Solution == nil {
		if r.Status != solve.Unknown || r.Reason == "" {
			t.Fatalf("%+v has no solution", r.Outcome)
		}
		return
	}
	if value, err := Check(p, *r.Solution); err != nil || !near(value, r.Value) {
		t.Fatalf("%+v checks as %g, error %v in %+v", r.Outcome, value, err, p)
	}
	if r.Status == solve.Optimal && !near(r.Value, optimum) {
		t.Fatalf("%g is called optimal, but the optimum is %g in %+v", r.Value, optimum, p)
	}
}

// running is the example of the paper's figure 2.
var running = Problem{
	Stations: []Station{{Budget: 20}, {Budget: 30}},
	Demands:  []float64{100, 10, 50},
	Links:    []Link{{0, 0, 100}, {0, 1, 20}, {0, 2, 2}, {1, 0, 10}, {1, 2, 40}},
}
