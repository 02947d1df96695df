package backbone

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/solve"
)

func TestSolveMatchesExhaustiveSearch(t *testing.T) {
	for seed := range uint64(400) {
		for _, p := range []Problem{smallProblem(seed), smallFairProblem(seed)} {
			optimum := exhaustive(p)
			r := must(Solve(p, watching(t, p, optimum, nil)))
			if requireSound(t, p, r, optimum); r.Status != solve.Optimal {
				t.Fatalf("seed %d: %+v", seed, r.Outcome)
			}
			requireSound(t, p, must(Quick(p, Options{Budget: solve.Checks(3)})), optimum)
		}
	}
}

// variant makes a field of 22 to 28 nodes valued, mobile, both or neither.
func variant(seed uint64) Problem {
	n := 22 + int(seed%7)
	p := uniformProblem(seed, n, 4+int(seed%3))
	p.MinThroughput *= 0.85
	if seed&1 != 0 {
		p.Sites, p.Reach = uniformProblem(seed+999, n, 1).Nodes[:8], slices.Repeat([]float64{9}, n)
	}
	for l := range p.locations() * int(seed&2) / 2 {
		p.Values = append(p.Values, 1+float64(l*7%5)*math.Sqrt(float64(1+seed>>2&1)))
	}
	return p
}

// The local search alone solves most small fields, so here the tree starts with
// no plan and has to find and prove the optimum itself.
func TestTreeAloneMatchesExhaustiveSearch(t *testing.T) {
	for seed := range uint64(500) {
		p := smallProblem(seed)
		optimum := exhaustive(p)
		r := treeAlone(p, watching(t, p, optimum, nil))
		if requireSound(t, p, r, optimum); r.Status != solve.Optimal {
			t.Fatalf("seed %d: %+v", seed, r.Outcome)
		}
	}
}

func treeAlone(p Problem, o Options) Result {
	f := must(newField(p))
	r, idle := newRecord(f, o), newAnnealer(f, spentBudget())
	if !r.done() {
		if t := r.plant(idle); t != nil {
			t.prove()
		}
	}
	return r.result()
}

func TestSolveAgreesWithTheMILP(t *testing.T) {
	branches := 0.0
	for seed := range uint64(12) {
		p := variant(seed)
		optimum := must(MILP(p, Options{})).Value
		for _, r := range []Result{must(Solve(p, watching(t, p, optimum, nil))), treeAlone(p, watching(t, p, optimum, nil))} {
			if requireSound(t, p, r, optimum); r.Status != solve.Optimal {
				t.Fatalf("seed %d: %+v", seed, r.Outcome)
			}
			branches += r.Stats["branches"]
		}
	}
	if branches < 5 {
		t.Errorf("only %g branches were tested", branches)
	}
}

func TestOptimumIgnoresTranslationRotationScaleAndOrder(t *testing.T) {
	for seed := range uint64(16) {
		random := rand.New(rand.NewPCG(seed, 5))
		p := uniformProblem(seed, 60, 9)
		if seed%4 == 0 {
			p = uniformProblem(seed, 24, 4)
			p.Objective = Fair
		}
		q, angle, scale := p, 7*random.Float64(), math.Pow(10, float64(random.IntN(121)-60))
		q.Nodes, q.Model = nil, Aloha{Alpha: 2, RefDistance: scale, Approximate: true}
		for _, i := range random.Perm(len(p.Nodes)) {
			q.Nodes = append(q.Nodes, r2.Scale(scale, r2.Add(r2.Rotate(p.Nodes[i], angle, r2.Vec{}), r2.Vec{X: 512e3, Y: 5403e3})))
		}
		optimum, r := must(Solve(p, Options{})).Value, must(Solve(q, Options{}))
		if requireSound(t, q, r, optimum); r.Status != solve.Optimal {
			t.Fatalf("seed %d: %+v", seed, r.Outcome)
		}
	}
}

func TestEveryStopIsSound(t *testing.T) {
	for seed := range uint64(6) {
		p := variant(seed)
		if seed%3 == 0 {
			p.Objective = Fair
		}
		optimum := must(Solve(p, Options{})).Value
		for checks := 0; checks < 3000; checks += 1 + checks/3 {
			requireSound(t, p, must(Solve(p, Options{Budget: solve.Checks(checks)})), optimum)
		}
	}
}

func TestLargeFieldsGetAnAnswerAndABound(t *testing.T) {
	for _, k := range []int{3, 150} {
		p := uniformProblem(1, 1500, k)
		r := must(Solve(p, Options{Budget: solve.Checks(8000)}))
		if requireValid(t, p, r); !r.HasBound || r.Bound >= 1500 || r.Value < 0.8*r.Bound {
			t.Errorf("k = %d: %+v", k, r.Outcome)
		}
	}
}
