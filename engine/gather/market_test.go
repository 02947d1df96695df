package gather

import (
	"testing"

	"airfield/engine/solve"
)

// marketAlone settles the market on any network, drained or not, with no search after it.
func marketAlone(p Problem, options Options) (Result, error) {
	return runWholeMethod(p, options, func(r *run) error {
		x, solved := r.relax(nil)
		for pass := 0; solved && pass < cutPasses && x.model.tighten(); pass++ {
			solved = x.generate(nil)
		}
		if solved {
			x.runMarket()
		}
		return nil
	})
}

func TestMarketAgainstExhaustiveSearch(t *testing.T) {
	missed := 0
	for seed := range 600 {
		p := smallProblem(seeded(seed))
		optimum, _ := exhaustive(p)
		if optimum == inf {
			continue
		}
		r := mustSolve(t, marketAlone, p)
		if err := unsound(p, r, optimum); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		if r.Value < optimum {
			missed++
		}
	}
	if missed > 6 {
		t.Errorf("missed the optimum %d times", missed)
	}
}

func TestMarketIsSoundAtAnyStop(t *testing.T) {
	p := variedProblem(120, 1)
	p.Whole = true
	known := mustSolve(t, marketAlone, p).Value
	for checks := 0; checks < 2000; checks += 1 + checks/4 {
		r, err := marketAlone(p, Options{Budget: solve.Checks(checks)})
		if err == nil {
			err = unsound(p, r, known)
		}
		if err != nil {
			t.Fatal(checks, err)
		}
	}
}

func TestDrainedNetworksComeWithinOnePercent(t *testing.T) {
	// With the first two seeds every battery has a price; with the others few do, but most run low.
	for _, seed := range []int{2, 13, 76, 102} {
		p, enough := RandomProblem(500, seeded(seed)), false
		p.Whole = true
		progress := func(r Result) { enough = enough || r.Value >= 0.99*r.Bound }
		limit := solve.Checks(30_000)
		r, err := Solve(p, Options{Budget: solve.Until(func() bool { return enough || limit.Spent() }), Progress: progress})
		if err == nil {
			_, err = Check(p, r.Solution.Flows, 1)
		}
		if err != nil || !enough {
			t.Errorf("seed %d: %v, %+v", seed, err, r.Outcome)
		}
	}
}

func TestSolveAfterTheMarketAgreesWithTheEdgeProgram(t *testing.T) {
	for seed := range 12 {
		p := RandomProblem(14, seeded(seed))
		p.Whole, p.Batteries[0] = true, 1e6
		got, err := Solve(p, Options{Budget: solve.Checks(2000)})
		want, _ := EdgeProgram(listed(p), Options{Budget: solve.Checks(2000)})
		if err == nil {
			_, err = Check(p, got.Solution.Flows, 1)
		}
		if err != nil || got.Bound < want.Value || got.Value < want.Value || got.Value > want.Bound {
			t.Errorf("seed %d: %v: got %+v, want %+v", seed, err, got.Outcome, want.Outcome)
		}
	}
}
