package recovery

import (
	"math/rand/v2"
	"slices"
	"testing"

	"airfield/engine/solve"
)

func TestAssignAgreesWithExhaustiveSearch(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	branched := 0
	for range 3000 {
		p, walk := plantedProblem(random, 6+random.IntN(6))
		for _, p.Rule = range rules {
			result, err := Assign(p, walk, Options{})
			mustBeExact(t, p, result, err, exhaustive(p, walk))
			if result.Solution != nil && !slices.Equal(result.Solution.Detour(-1), walk) {
				t.Fatalf("%v is not the path %v", result.Solution, walk)
			}
			if mains := result.Obstacle.Mains; result.Solution == nil && (len(mains) == 0 || !slices.Contains(walk, mains[0])) {
				t.Fatalf("%+v: blames %v for %v", p, mains, walk)
			}
			if result.Stats["branches"] > 1 {
				branched++
			}
		}
	}
	if branched < 50 {
		t.Errorf("only %d problems needed branching, so this test is weak", branched)
	}
}

func TestAssignNamesTheNodesAtFault(t *testing.T) {
	// Node 4 alone can stand in for 1 and for 2 on the path 0 1 2 3.
	shared := Problem{Nodes: 5, Rule: OneToOne, Objective: Hops, Edges: []Edge{{0, 1, 1}, {1, 2, 1}, {2, 3, 1}, {4, 0, 1}, {4, 1, 1}, {4, 2, 1}, {4, 3, 1}}}
	for _, c := range []struct {
		p                    Problem
		path, mains, backups []int
	}{
		{loopProblem(ManyToMany), []int{0, 1, 4}, []int{1}, nil},
		{loopProblem(ManyToMany), []int{0, 2}, []int{0, 2}, nil},
		{loopProblem(Functional), []int{0, 1, 2, 3, 1, 4}, []int{1}, []int{5, 8}},
		{shared, []int{0, 1, 2, 3}, []int{1, 2}, []int{4}},
	} {
		r, err := Assign(c.p, c.path, Options{})
		if err != nil || r.Status != solve.Infeasible || !slices.Equal(r.Obstacle.Mains, c.mains) || !slices.Equal(r.Obstacle.Backups, c.backups) {
			t.Errorf("%v: %s, %+v, %v", c.path, r.Status, r.Obstacle, err)
		}
	}
}

func TestAssignIsSoundAtEveryStop(t *testing.T) {
	p := fieldProblem(2, 60, 20)
	p.Rule, p.Objective = Injective, Expected
	route, _ := Auto(p, Options{})
	there := route.Solution.Detour(-1)
	back := slices.Clone(there[1 : len(there)-1])
	slices.Reverse(back)
	path := slices.Concat(there, back, there)
	final, _ := Assign(p, path, Options{})
	if final.Status != solve.Optimal {
		t.Fatal(final.Status)
	}
	for checks := range 20 {
		result, _ := Assign(p, path, within(solve.Checks(checks)))
		mustBeSound(t, p, result.Result, final.Value)
	}
}
