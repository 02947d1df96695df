package backbone

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/solve"
)

// smallProblem draws a problem that exhaustive search can solve. The seed also
// picks the layout, the model, and whether there are values and moves.
func smallProblem(seed uint64) Problem {
	random := rand.New(rand.NewPCG(seed, 7))
	layout := random.IntN(5)
	point := func() r2.Vec {
		switch layout {
		case 0: // a coarse grid, with ties and coincident nodes
			return r2.Vec{X: 20 * float64(random.IntN(4)), Y: 20 * float64(random.IntN(4))}
		case 1:
			x := 100 * random.Float64()
			return r2.Vec{X: x, Y: x / 2}
		}
		return r2.Vec{X: 100 * random.Float64(), Y: 70 * random.Float64()}
	}
	model := Aloha{Alpha: 2 + float64(random.IntN(3))/2, Approximate: random.IntN(2) == 0}
	p := Problem{K: 1 + random.IntN(4), Model: model}
	p.MinThroughput = model.Throughput(2+random.IntN(3), 10*float64(1+random.IntN(3)))
	if random.IntN(5) == 0 {
		p.Model = ModelFunc(func(size int, d float64) float64 { return math.Floor(50-d) / float64(size) })
		p.MinThroughput = float64(5 + random.IntN(20))
	}
	nodes, sites := 4+random.IntN(7), 0
	if random.IntN(3) == 0 {
		nodes, sites = 3+random.IntN(4), 1+random.IntN(4)
	}
	for range nodes {
		p.Nodes = append(p.Nodes, point())
		if sites > 0 {
			p.Reach = append(p.Reach, 20*float64(random.IntN(4)))
		}
	}
	for range sites {
		p.Sites = append(p.Sites, point())
	}
	if kind := random.IntN(4); kind < 2 {
		for range nodes + sites {
			p.Values = append(p.Values, float64(random.IntN(9))+float64(kind)*random.Float64())
		}
	}
	return p
}

func smallFairProblem(seed uint64) Problem {
	p := smallProblem(seed)
	p.Objective = Fair
	if _, ok := p.Model.(Aloha); !ok {
		p.Model = ModelFunc(func(size int, d float64) float64 { return 1 / (float64(size) + d/10) })
	}
	return p
}

// uniformProblem scatters n nodes over a square at the density of 100 in
// 100 × 100, with a threshold that lets k backbones serve most of them.
func uniformProblem(seed uint64, n, k int) Problem {
	random := rand.New(rand.NewPCG(seed, 11))
	side, model := 10*math.Sqrt(float64(n)), Aloha{Alpha: 2, Approximate: true}
	size := float64(n) / float64(k)
	p := Problem{K: k, Model: model, MinThroughput: 0.0282 / (size * size)}
	for range n {
		p.Nodes = append(p.Nodes, r2.Vec{X: side * random.Float64(), Y: side * random.Float64()})
	}
	return p
}

// everyCentre lists all nodes, midpoints and circumcentres.
func everyCentre(p Problem) (centres []r2.Vec) {
	for i := range p.locations() {
		for j := range i + 1 {
			a, b := p.location(i), p.location(j)
			centres = append(centres, r2.Scale(0.5, r2.Add(a, b)))
			for k := range j {
				u, v := r2.Sub(b, a), r2.Sub(p.location(k), a)
				if det := u.X*v.Y - u.Y*v.X; math.Abs(det) > 1e-9 {
					s, t := r2.Norm2(u)/2, r2.Norm2(v)/2
					centres = append(centres, r2.Add(a, r2.Vec{X: (s*v.Y - t*u.Y) / det, Y: (t*u.X - s*v.X) / det}))
				}
			}
		}
	}
	return centres
}

// lowestAt gives for every set of locations its throughput as one cluster with
// the backbone at the best of the centres.
func lowestAt(p Problem, centres ...r2.Vec) []float64 {
	sets := 1 << p.locations()
	radius, farthest := make([]float64, sets), make([]float64, sets)
	distance := make([]float64, p.locations())
	for i, centre := range centres {
		for l := range distance {
			distance[l] = r2.Norm(r2.Sub(centre, p.location(l)))
		}
		for set := 1; set < sets; set++ {
			farthest[set] = max(farthest[set&(set-1)], distance[bits.TrailingZeros(uint(set))])
			if i == 0 || farthest[set] < radius[set] {
				radius[set] = farthest[set]
			}
		}
	}
	lowest := []float64{math.Inf(1)}
	for set := 1; set < sets; set++ {
		lowest = append(lowest, p.Model.Throughput(bits.OnesCount(uint(set)), radius[set]))
	}
	return lowest
}

// exhaustive is the optimum, with the backbones anywhere or at the given places.
func exhaustive(p Problem, places ...r2.Vec) float64 {
	sets := 1 << p.locations()
	lowest := make([]float64, sets) // of each set, split among the backbones so far
	for set := range lowest {
		lowest[set] = math.Inf(-1)
	}
	lowest[0] = math.Inf(1)
	var single []float64
	for b := range p.K {
		if places != nil {
			single = lowestAt(p, places[b])
		} else if b == 0 {
			single = lowestAt(p, everyCentre(p)...)
		}
		for set := sets - 1; set > 0; set-- {
			for part := set; part > 0; part = (part - 1) & set {
				lowest[set] = max(lowest[set], min(single[part], lowest[set^part]))
			}
		}
	}
	best := 0.0
	for occupied := range occupations(p) {
		if p.Objective == Fair {
			best = max(best, lowest[occupied])
			continue
		}
		for set := occupied; set > 0; set = (set - 1) & occupied {
			if lowest[set] >= p.MinThroughput*(1-1e-9) {
				value := 0.0
				for l := range p.locations() {
					value += float64(set>>l&1) * p.value(l)
				}
				best = max(best, value)
			}
		}
	}
	return best
}

// occupations lists the sets of locations on which the nodes can end.
func occupations(p Problem) map[int]bool {
	sets := map[int]bool{0: true}
	for node, home := range p.Nodes {
		next := map[int]bool{}
		for set := range sets {
			for l := range p.locations() {
				if set>>l&1 == 0 && r2.Norm(r2.Sub(home, p.location(l))) <= p.reach(node)*(1+1e-9) {
					next[set|1<<l] = true
				}
			}
		}
		sets = next
	}
	return sets
}

func near(a, b float64) bool { return a == b || math.Abs(a-b) <= 1e-6*min(math.Abs(a), math.Abs(b)) }

// requireValid fails unless the solution checks out at the value claimed.
func requireValid(t testing.TB, p Problem, r Result) {
	t.Helper()
	if r.Solution == nil {
		t.Fatalf("no solution: %+v", r.Outcome)
	}
	if value, err := Check(p, *r.Solution); err != nil || !near(value, r.Value) {
		t.Fatalf("claims %g, Check gives %g, %v\n%+v", r.Value, value, err, p)
	}
}

// requireSound also fails if the result contradicts the optimum.
func requireSound(t testing.TB, p Problem, r Result, optimum float64) {
	t.Helper()
	requireValid(t, p, r)
	proved := r.Status == solve.Optimal || r.Status == solve.Evaluated
	if !near(r.Value, optimum) && (proved || r.Value > optimum) || r.HasBound && r.Bound < optimum && !near(r.Bound, optimum) {
		t.Fatalf("%+v, but the optimum is %g\n%+v", r.Outcome, optimum, p)
	}
}

// watching returns options that hold every report to requireSound.
func watching(t testing.TB, p Problem, optimum float64, budget *solve.Budget) Options {
	return Options{Budget: budget, Progress: func(r Result) { requireSound(t, p, r, optimum) }}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
