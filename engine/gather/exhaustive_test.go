package gather

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/internal/delaunay"
	"airfield/engine/internal/geom"
	"airfield/engine/solve"
)

// exhaustive tries every way to send whole packets along simple paths, on a
// problem with listed arcs. It returns the most packets, and their least energy.
func exhaustive(p Problem) (packets, energy float64) {
	var paths [][]Arc
	var walk func(v int, seen uint, path []Arc)
	walk = func(v int, seen uint, path []Arc) {
		if v == p.Sink {
			paths = append(paths, slices.Clone(path))
			return
		}
		for _, a := range p.Arcs {
			if a.From == v && seen&(1<<a.To) == 0 && a.Energy <= p.Batteries[v] {
				walk(a.To, seen|1<<a.To, append(path, a))
			}
		}
	}
	for _, s := range p.Sources {
		walk(s, 1<<s, nil)
	}
	type batteries [10]float64
	memo := map[batteries][2]float64{}
	var search func(left batteries) [2]float64
	search = func(left batteries) [2]float64 {
		best, known := memo[left]
		if known {
			return best
		}
		for _, path := range paths {
			after, cost := left, 0.0
			for _, a := range path {
				after[a.From] -= a.Energy
				cost += a.Energy
			}
			if cost == 0 {
				return [2]float64{inf, 0}
			}
			if slices.Min(after[:]) >= 0 {
				rest := search(after)
				if rest[0]+1 > best[0] || rest[0]+1 == best[0] && rest[1]+cost < best[1] {
					best = [2]float64{rest[0] + 1, rest[1] + cost}
				}
			}
		}
		memo[left] = best
		return best
	}
	var full batteries
	copy(full[:], p.Batteries)
	best := search(full)
	return best[0], best[1]
}

// onEdges makes a small problem with integer energies on most directions of the
// given edges. The source is node 0 and the sink node 1.
func onEdges(rng *rand.Rand, n int, edges [][2]int) Problem {
	p := Problem{Sources: []int{0}, Sink: 1, Whole: true}
	for range n {
		p.Batteries = append(p.Batteries, float64(rng.IntN(14)))
	}
	p.Batteries[0] += 8
	for _, e := range edges {
		for _, a := range []Arc{{e[0], e[1], float64(2 + rng.IntN(6))}, {e[1], e[0], float64(2 + rng.IntN(6))}} {
			if a.From != 0 && rng.IntN(20) == 0 {
				a.Energy = 0
			}
			if rng.IntN(8) > 0 {
				p.Arcs = append(p.Arcs, a)
			}
		}
	}
	return p
}

// smallProblem may have parallel arcs, loops and a second source.
func smallProblem(rng *rand.Rand) Problem {
	n := 3 + rng.IntN(4)
	edges := make([][2]int, 2*n)
	for i := range edges {
		edges[i] = [2]int{rng.IntN(n), rng.IntN(n)}
	}
	p := onEdges(rng, n, edges)
	if rng.IntN(3) == 0 {
		p.Sources = append(p.Sources, 2)
	}
	return p
}

// listed spells out the arcs of an implicit network.
func listed(p Problem) Problem {
	for v, from := range p.Points {
		for w, to := range p.Points {
			if v != w && geom.Dist(from, to) <= p.Range {
				p.Arcs = append(p.Arcs, Arc{v, w, p.Radio.Energy(geom.Dist2(from, to), slices.Contains(p.Sources, v))})
			}
		}
	}
	p.Range = 0
	return p
}

// triangulated is a random problem on its Delaunay graph.
func triangulated(n int, rng *rand.Rand) Problem {
	p := RandomProblem(n, rng)
	p.Range, p.Whole = 0, true
	for v := range p.Batteries {
		p.Batteries[v] *= 3 / float64(n)
	}
	for _, e := range delaunay.Edges(p.Points, nil) {
		energy := r2.Norm2(r2.Sub(p.Points[e[0]], p.Points[e[1]]))
		p.Arcs = append(p.Arcs, Arc{e[0], e[1], energy}, Arc{e[1], e[0], energy})
	}
	return p
}

type method func(Problem, Options) (Result, error)

func columnMethod(pricing Pricing) method {
	return func(p Problem, o Options) (Result, error) { return GenerateColumns(p, pricing, nil, o) }
}

var methods = map[string]method{
	"auto": Solve, "edge": EdgeProgram, "cg": columnMethod(Basic), "cg-a": columnMethod(Alternating), "cg-bat": columnMethod(Combined),
	"tree": SolveTree, "treewidth-two": SolveTreewidthTwo, "tree-decomposition": SolveTreeDecomposition,
	"additive":   func(p Problem, o Options) (Result, error) { return RoundAdditive(p, nil, o) },
	"reroute":    func(p Problem, o Options) (Result, error) { return Reroute(p, nil, o) },
	"randomized": func(p Problem, o Options) (Result, error) { return RoundRandomly(p, seeded(1), nil, o) },
}

func seeded(seed int) *rand.Rand { return rand.New(rand.NewPCG(uint64(seed), 1)) }

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-6*max(math.Abs(a), math.Abs(b)) }

func isRefusal(err error) bool {
	_, refused := errors.AsType[*PreconditionError](err)
	return refused
}

// unsound says what is wrong with a result, given the true optimum.
func unsound(p Problem, r Result, optimum float64) error {
	value, err := Check(p, r.Solution.Flows, max(1, r.Violation))
	switch {
	case err != nil:
		return err
	case !near(value, r.Value):
		return fmt.Errorf("claims %v packets, but delivers %v", r.Value, value)
	case r.HasBound && r.Bound < optimum && !near(r.Bound, optimum):
		return fmt.Errorf("the bound %v cuts off the optimum %v", r.Bound, optimum)
	case r.Status == solve.Optimal && !near(value, optimum):
		return fmt.Errorf("calls %v optimal, but the optimum is %v", value, optimum)
	}
	return nil
}

// mustSolve runs a method to its end and checks the flow.
func mustSolve(t testing.TB, m method, p Problem) Result {
	t.Helper()
	r, err := m(p, Options{})
	if err == nil {
		_, err = Check(p, r.Solution.Flows, max(1, r.Violation))
	}
	if err != nil {
		t.Fatalf("%v\n%+v", err, p)
	}
	return r
}

// mustMatchExhaustive holds an exact method to the optimum, and to any claim of least energy.
func mustMatchExhaustive(t *testing.T, m method, p Problem) Result {
	t.Helper()
	packets, energy := exhaustive(p)
	r, err := m(p, Options{})
	if packets == inf && errors.Is(err, ErrFreePath) {
		return r
	}
	if err == nil {
		err = unsound(p, r, packets)
	}
	if err != nil || r.Status != solve.Optimal || r.Solution.LeastEnergy && !near(r.Stats["energy"], energy) {
		t.Fatalf("%v: got %+v, want %v packets for %v\n%+v", err, r.Outcome, packets, energy, p)
	}
	return r
}
