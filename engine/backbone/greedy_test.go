package backbone

import (
	"testing"

	"airfield/engine/solve"
)

func TestGreedyKeepsItsGuarantee(t *testing.T) {
	short := 0
	for seed := range uint64(400) {
		p := smallProblem(seed)
		optimum := exhaustive(p)
		r := must(Greedy(p, Options{}, nil))
		requireSound(t, p, r, optimum)
		if r.Value < guarantee(p.K)*optimum*(1-1e-9) {
			t.Fatalf("seed %d: %g of %g with k = %d", seed, r.Value, optimum, p.K)
		}
		if !near(r.Value, optimum) {
			short++
		}
		requireSound(t, p, must(Greedy(p, Options{Budget: spentBudget()}, nil)), optimum)
	}
	if short == 0 {
		t.Error("greedy was always optimal, so the guarantee went untested")
	}
}

// The lazy rounds must pick what Algorithm 1 picks: a candidate of greatest flow.
func TestEachPickGainsMost(t *testing.T) {
	for seed := range uint64(200) {
		p := smallProblem(seed)
		f := must(newField(p))
		list := newCatalogue(f, nil)
		if err := list.extendTo(1); err != nil {
			t.Fatal(err)
		}
		var open []disc
		must(Greedy(p, Options{}, func(pick Pick) {
			most := 0.0
			var picked disc
			for _, d := range list.discs {
				most = max(most, f.assign(append(open, d), nil).total)
				if c := f.candidate(d); c.At == pick.Candidate.At && c.Capacity == pick.Candidate.Capacity && len(c.Covers) == len(pick.Candidate.Covers) {
					picked = d
				}
			}
			open = append(open, picked)
			if value := must(Check(p, *pick.Solution)); !near(value, most) || !near(pick.Value, most) {
				t.Fatalf("seed %d: round %d reaches %g, but %g is possible", seed, len(open), value, most)
			}
		}))
	}
}

func spentBudget() *solve.Budget {
	budget := solve.Checks(0)
	budget.Spent()
	return budget
}
