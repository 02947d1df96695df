package sinr

import (
	"slices"
	"strings"
	"testing"

	"airfield/engine/solve"
)

var variants = []Variant{{}, {NoBound: true}, {NoRules: true}, {NoRules: true, NoBound: true}}

func (v Variant) solve(p Problem, opts solve.Options[Set]) (solve.Result[Set], error) {
	return Branch(p, v, opts)
}

func TestEveryVariantAgreesWithExhaustiveSearch(t *testing.T) {
	fired := map[string]float64{}
	for seed := range 1200 {
		p := smallProblem(seed, 11)
		optimum := slices.Max(feasibleSets(p))
		for _, v := range variants {
			r := soundSet(t, v.solve, p, nil, optimum)
			if r.Status != solve.Optimal {
				t.Fatalf("seed %d, %+v: status %s", seed, v, r.Status)
			}
			for name, count := range r.Stats {
				fired[name] += count
			}
		}
	}
	for name, count := range fired {
		if count == 0 {
			t.Errorf("no instance needed %s", name)
		}
	}
}

// Link 0 does no harm and bears two of the others, which are all safe. Once it
// is required, the branch is small beside the safe rows alone.
func TestFewRequiredEndsOnlyBranchesThatTheSafeRowsBeat(t *testing.T) {
	p := Problem{Beta: 1, Gain: square(12)}
	for i := range p.Gain {
		p.Gain[0][i], p.Gain[i][i] = 1, 2
	}
	if r := soundSet(t, Variant{NoBound: true}.solve, p, nil, 11); r.Stats[string(FewRequired)] == 0 || r.Stats[string(Big)] == 0 {
		t.Errorf("got the counts %v", r.Stats)
	}
}

func TestEnumerationHasBranchingFactorTwo(t *testing.T) {
	r, _ := Branch(Binomial(10, Region{Side: 3}, seeded(1)), Variant{NoRules: true, NoBound: true}, solve.Options[Set]{})
	if r.Stats["nodes"] != 2047 || r.Stats["branchingFactor"] != 2 {
		t.Errorf("got %v", r.Stats)
	}
}

func TestTraceTellsTheTruth(t *testing.T) {
	p := Binomial(14, Region{Side: 3}, seeded(3))
	counts := map[Rule]float64{}
	fails := func(links ...int) bool {
		_, err := Check(p, Set{Active: links})
		return err != nil
	}
	r, _ := Branch(p, Variant{Trace: func(s Step) {
		counts[s.Rule]++
		switch {
		case s.Rule == BustedPair && !fails(append(s.Required, s.Link, s.Other)...),
			s.Rule == BustedRow && slices.Contains(s.Optional, s.Link) && !fails(append(s.Required, s.Link)...),
			s.Rule == Leaf && fails(s.Required...):
			t.Errorf("false step %+v", s)
		}
	}}, solve.Options[Set]{})
	for _, rule := range []Rule{BustedRow, BustedPair, LimitingPair, Leaf} {
		if counts[rule] == 0 || counts[rule] != r.Stats[string(rule)] {
			t.Errorf("%s: traced %v, counted %v", rule, counts[rule], r.Stats[string(rule)])
		}
	}
}

func TestBranchRefusesLargeProblems(t *testing.T) {
	_, err := Branch(Binomial(MaxBranchLinks+1, Region{Side: 3}, seeded(1)), Variant{}, solve.Options[Set]{})
	if err == nil || !strings.Contains(err.Error(), "auto") {
		t.Errorf("got %v", err)
	}
}
