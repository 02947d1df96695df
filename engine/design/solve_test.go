package design

import (
	"math"
	"math/rand/v2"
	"testing"

	"airfield/engine/solve"
)

// judge fails unless every claim of a result is true, given the optimum.
func judge(t *testing.T, p Problem, r Result, optimum float64) {
	t.Helper()
	if r.HasBound && r.Bound > optimum && !near(r.Bound, optimum) {
		t.Fatalf("bound %g cuts off the optimum %g of %+v", r.Bound, optimum, p)
	}
	if r.Solution == nil {
		if r.Reason == "" || r.Status != solve.Unknown && (r.Status != solve.Infeasible || optimum < none) {
			t.Fatalf("%s (%q), but the optimum is %g in %+v", r.Status, r.Reason, optimum, p)
		}
		return
	}
	cost, violation, err := Check(p, *r.Solution)
	if err != nil || !near(cost, r.Value) || (violation > 1) != (r.Status == solve.Relaxed) || violation > 1 && !near(violation, r.Violation) {
		t.Fatalf("%+v checks as cost %g, violation %g, error %v in %+v", r.Outcome, cost, violation, err, p)
	}
	if r.Status == solve.Optimal && !near(cost, optimum) {
		t.Fatalf("%g is called optimal, but the optimum is %g in %+v", cost, optimum, p)
	}
}

func solveFully(t *testing.T, p Problem, optimum float64) {
	t.Helper()
	r, err := Solve(p, Options{Progress: func(r Result) { judge(t, p, r, optimum) }})
	if err != nil || r.Status != solve.Optimal && r.Status != solve.Infeasible {
		t.Fatalf("status %s, error %v in %+v", r.Status, err, p)
	}
	judge(t, p, r, optimum)
}

func TestSolveAgainstExhaustiveSearch(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	feasible := 0
	for range 400 {
		p := small(rng)
		optimum := exhaustive(p)
		if optimum < none {
			feasible++
		}
		solveFully(t, p, optimum)
		solveFully(t, withOracle(p), optimum)
	}
	if feasible < 120 {
		t.Errorf("only %d problems were feasible", feasible)
	}
}

func TestSolveAnyRequirement(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 1))
	for range 100 {
		p := small(rng)
		p.K = 2
		p.Oracle = bySubsets(p.Nodes, func([]bool) int { return max(rng.IntN(7)-4, 0) })
		solveFully(t, p, exhaustive(p))
	}
}

// The oracle's search has no local search and no degree equations, so the two
// runs reach their optima by different roads.
func TestSolveTightFields(t *testing.T) {
	branched := 0
	for seed := range uint64(48) {
		k := 1 + int(seed%2)
		bound := 120 * float64(k)
		p := field(seed, 8, Connectivity(seed%3), k, bound, [...]float64{none, bound}[seed/6%2])
		for i, a := range p.Arcs {
			// Cheap arcs are heavy, which sets the bounds against the cost.
			p.Arcs[i].Weight = 145 - a.Cost
		}
		r, _ := Solve(withOracle(p), Options{})
		optimum := math.Inf(1)
		if r.Solution != nil {
			optimum = r.Value
		}
		if r.Stats["nodes"] > 1 {
			branched++
		}
		solveFully(t, p, optimum)
		for checks := 0; checks < 300; checks += 1 + checks/2 {
			r, _ = Solve(p, Options{Budget: solve.Checks(checks)})
			judge(t, p, r, optimum)
			r, _ = Relax(p, Relaxation{}, Options{Budget: solve.Checks(checks)})
			judge(t, p, r, optimum)
		}
	}
	if branched < 10 {
		t.Errorf("only %d problems needed branching", branched)
	}
}
