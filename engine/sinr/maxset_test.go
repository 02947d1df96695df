package sinr

import (
	"fmt"
	"slices"
	"testing"

	"airfield/engine/solve"
)

func TestMaxSetAgreesWithExhaustiveSearch(t *testing.T) {
	for seed := range 1000 {
		p := smallProblem(seed, 12)
		optimum := slices.Max(feasibleSets(p))
		soundSet(t, Greedy, p, nil, optimum)
		if r := soundSet(t, MaxSet, p, nil, optimum); r.Status != solve.Optimal {
			t.Fatalf("seed %d: status %s", seed, r.Status)
		}
	}
}

// The local search nearly always finds the optimum, which would hide a bound
// that cuts it off. So the search runs alone here, on problems large enough for
// all its bounds: once from nothing, and once aiming at exactly the optimum.
func TestSearchAloneAgreesWithAlgorithm1(t *testing.T) {
	for seed := range 400 {
		p := smallProblem(seed, 30)
		want, _ := Branch(p, Variant{}, solve.Options[Set]{})
		c := newChannel(p)
		m := newMatrix(c, c.useful(), nil)
		for _, target := range []float64{1e-9, want.Value - 1e-7} {
			s, got := newSearch(m, nil), 0.0
			s.found = func(members []int) {
				var err error
				if got, err = Check(p, Set{Active: m.original(members)}); err != nil {
					t.Fatalf("seed %d: %v", seed, err)
				}
			}
			if s.target = target; !s.run(m.peel(m.all(), nil)) || !near(got, want.Value) {
				t.Fatalf("seed %d, target %v: got %v, want %v", seed, target, got, want.Value)
			}
		}
	}
}

func TestProbesAndBlocksGiveTrueBounds(t *testing.T) {
	for seed := range 150 {
		p := smallProblem(seed, 40)
		want, _ := MaxSet(p, solve.Options[Set]{})
		c := newChannel(p)
		if bound := blockBound(c, c.useful(), 1+seed%20, seed%5, nil); !solve.AtMost(want.Value, bound) {
			t.Fatalf("seed %d: blocks give %v, below the optimum %v", seed, bound, want.Value)
		}
		m := newMatrix(c, c.useful(), nil)
		h := hunt{search: newSearch(m, nil), walk: newWalk(m), order: m.all(), bound: m.weightOf(m.all()), found: func([]int) {}}
		h.search.beat(0)
		if h.probe(nil); !near(h.value, want.Value) || !near(h.bound, want.Value) {
			t.Fatalf("seed %d: probes end at %v and %v, not %v", seed, h.value, h.bound, want.Value)
		}
	}
}

func TestStoppedSetsAreSound(t *testing.T) {
	for seed := range 3 {
		p := Binomial(50, Region{Side: 7}, seeded(seed))
		for i := range seed / 2 * p.Len() {
			p.Weight = append(p.Weight, 1+float64(i%7)/3)
		}
		full, _ := MaxSet(p, solve.Options[Set]{})
		for checks := 0; checks < 200; checks += 1 + checks/4 {
			for _, method := range []setMethod{MaxSet, Greedy, ILP, Variant{}.solve, Variant{NoRules: true}.solve} {
				soundSet(t, method, p, solve.Checks(checks), full.Value)
			}
		}
	}
}

func TestLargeProblemsBeatGreedyAndGetABound(t *testing.T) {
	for _, n := range []int{minBlocked, maxSearch + 1, maxMatrix + 1} {
		p := Binomial(n, Region{Side: 12}, seeded(n))
		p.Alpha = 4
		greedy, _ := Greedy(p, solve.Options[Set]{})
		r, _ := MaxSet(p, solve.Options[Set]{Budget: solve.Checks(5 * n)})
		if weight, err := Check(p, *r.Solution); err != nil || weight != r.Value || r.Value <= greedy.Value || r.Bound < r.Value || r.Bound > 0.7*float64(n) {
			t.Errorf("%d links: %+v against greedy's %v; %v", n, r.Outcome, greedy.Value, err)
		}
	}
}

func BenchmarkMaxSet(b *testing.B) {
	for _, size := range [][2]int{{95, 1}, {200, 1}, {60, 5}, {60, 10}, {95, 5}} {
		b.Run(fmt.Sprintf("%d-side%d", size[0], size[1]), func(b *testing.B) {
			benchmarkSet(b, MaxSet, Binomial(size[0], Region{Side: float64(size[1])}, seeded(1)))
		})
	}
}

func BenchmarkFirstAnswerOf2000Links(b *testing.B) {
	benchmarkSet(b, Greedy, Binomial(2000, Region{Side: 30}, seeded(1)))
}

func BenchmarkAlgorithm1(b *testing.B) {
	benchmarkSet(b, Variant{}.solve, Binomial(95, Region{Side: 1}, seeded(1)))
}
