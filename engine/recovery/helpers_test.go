package recovery

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"airfield/engine/solve"
)

var (
	rules      = []Rule{ManyToMany, Functional, Injective, OneToOne}
	objectives = []Objective{Hops, Length, Expected}
)

// plantedProblem lays a random walk with random backups into a small graph, so
// that it is often solvable and the rules often bind. Costs tie and may be zero.
func plantedProblem(random *rand.Rand, n int) (p Problem, walk []int) {
	p = Problem{Nodes: n, Target: n - 1, Objective: objectives[random.IntN(3)]}
	link := func(u, v int) {
		if joinsEnds := min(u, v) == 0 && max(u, v) == n-1; u != v && !joinsEnds {
			p.Edges = append(p.Edges, Edge{u, v, float64(random.IntN(9))})
		}
	}
	walk = []int{0}
	for length := 3 + random.IntN(6); len(walk) < length; {
		if v := 1 + random.IntN(n-2); v != walk[len(walk)-1] {
			walk = append(walk, v)
		}
	}
	walk = append(walk, n-1)
	for i := 1; i < len(walk); i++ {
		if link(walk[i-1], walk[i]); i+1 < len(walk) {
			backup := random.IntN(n)
			link(walk[i-1], backup)
			link(backup, walk[i+1])
		}
	}
	for range random.IntN(4) {
		link(random.IntN(n), random.IntN(n))
	}
	for range n {
		p.Failure = append(p.Failure, float64(random.IntN(5))/8)
	}
	return p, walk
}

// fieldProblem is a unit-disk graph of the given mean degree, crossed from corner to corner.
func fieldProblem(seed uint64, n int, degree float64) Problem {
	random := rand.New(rand.NewPCG(seed, 0))
	p := Problem{Nodes: n, Rule: ManyToMany, Objective: Length}
	x, y := make([]float64, n), make([]float64, n)
	// The factor makes up for the discs that the square's edge cuts.
	reach := math.Sqrt(degree / (math.Pi * float64(n)))
	reach /= math.Sqrt(1 - 0.85*reach)
	for v := range n {
		x[v], y[v], p.Failure = random.Float64(), random.Float64(), append(p.Failure, random.Float64()/float64(n))
		for u := range v {
			if d := math.Hypot(x[u]-x[v], y[u]-y[v]); d <= reach {
				p.Edges = append(p.Edges, Edge{u, v, d})
			}
		}
		if math.Hypot(x[v]-0.1, y[v]-0.1) < math.Hypot(x[p.Source]-0.1, y[p.Source]-0.1) {
			p.Source = v
		}
		if math.Hypot(x[v]-0.9, y[v]-0.9) < math.Hypot(x[p.Target]-0.9, y[p.Target]-0.9) {
			p.Target = v
		}
	}
	return p
}

// exhaustive tries every sequence of steps that repeats none, or every choice of
// backups for a given path. It returns the least cost, or +Inf.
func exhaustive(p Problem, path []int) float64 {
	cost := make([][]float64, p.Nodes)
	for u := range cost {
		cost[u] = slices.Repeat([]float64{math.NaN()}, p.Nodes)
	}
	for _, e := range p.Edges {
		cost[e.From][e.To], cost[e.To][e.From] = e.Cost, e.Cost
	}
	best, cheapestTo := math.Inf(1), map[Step]float64{}
	var extend func(steps []Step, total float64)
	extend = func(steps []Step, total float64) {
		a := steps[len(steps)-1]
		if known, seen := cheapestTo[a]; total >= best || checkRelation(p, steps) != nil || seen && known <= total {
			return
		}
		if p.Rule == ManyToMany && path == nil {
			cheapestTo[a] = total
		}
		if path == nil && a.Main == p.Target || len(steps) == len(path) {
			best = total
			return
		}
		for i := range p.Nodes * p.Nodes {
			b := Step{i / p.Nodes, i % p.Nodes}
			direct, leaving, entering := cost[a.Main][b.Main], cost[a.Backup][b.Main], cost[a.Main][b.Backup]
			if math.IsNaN(direct+leaving+entering) || path == nil && slices.Contains(steps, b) || path != nil && b.Main != path[len(steps)] {
				continue
			}
			switch fa, fb := p.Failure[a.Main], p.Failure[b.Main]; p.Objective {
			case Hops:
				direct = 1
			case Expected:
				direct = fa*leaving + fb*entering + (1-fa-fb)*direct
			}
			extend(append(steps, b), total+direct)
		}
	}
	extend([]Step{{p.Source, p.Source}}, 0)
	return best
}

// mustBeSound fails unless all that the result claims fits the optimum.
func mustBeSound(t *testing.T, p Problem, r solve.Result[Solution], optimum float64) {
	t.Helper()
	if r.Solution != nil {
		if err := Check(p, *r.Solution, r.Value); err != nil {
			t.Fatalf("%+v: %v", p, err)
		}
	}
	if r.HasBound && r.Bound > optimum+1e-9 || r.Status == solve.Optimal && math.Abs(r.Value-optimum) > 1e-9 ||
		r.Status == solve.Infeasible && !math.IsInf(optimum, 1) {
		t.Fatalf("%+v: got %+v, but the optimum is %v", p, r.Outcome, optimum)
	}
}

func mustBeExact(t *testing.T, p Problem, r Result, err error, optimum float64) {
	t.Helper()
	if err != nil || r.Status != solve.Optimal && r.Status != solve.Infeasible {
		t.Fatalf("%+v: %s, %v", p, r.Status, err)
	}
	mustBeSound(t, p, r.Result, optimum)
}

func within(budget *solve.Budget) Options {
	return Options{Options: solve.Options[Solution]{Budget: budget}}
}
