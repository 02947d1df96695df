package recovery

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"airfield/engine/solve"
)

func TestAutoAgreesWithExhaustiveSearch(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	binding := map[Rule]int{}
	for range 1000 {
		p, _ := plantedProblem(random, 6+random.IntN(7))
		var free float64
		for _, p.Rule = range rules {
			optimum := exhaustive(p, nil)
			var opts Options
			opts.Progress = func(r solve.Result[Solution]) { mustBeSound(t, p, r, optimum) }
			result, err := Auto(p, opts)
			mustBeExact(t, p, result, err, optimum)
			if p.Rule == ManyToMany {
				free = optimum
			} else if optimum > free {
				binding[p.Rule]++
			}
		}
	}
	if min(binding[Functional], binding[Injective], binding[OneToOne]) < 10 {
		t.Errorf("the rules seldom bind, so this test is weak: %v", binding)
	}
}

// The guide is a weaker bound where the search from the source has not been.
func TestAPartialGuideNeverOverestimates(t *testing.T) {
	p := fieldProblem(1, 80, 9)
	for _, p.Objective = range objectives {
		g, _ := newNetwork(p, nil)
		partial, full := newPairSearch(g), newPairSearch(g)
		partial.widen(30_000)
		full.widen(math.MaxInt)
		for _, v := range full.trail {
			for _, m := range g.moves(nil, v.reversed(), g.Target) {
				if !solve.AtMost(partial.guide(m), full.guide(m)) {
					t.Fatalf("%s: %v exceeds %v", p.Objective, partial.guide(m), full.guide(m))
				}
			}
		}
	}
}

func TestAutoIsSoundAtEveryStop(t *testing.T) {
	for seed := range uint64(12) {
		p := fieldProblem(seed, 150, 8)
		p.Rule, p.Objective = rules[seed%4], objectives[seed%3]
		final, _ := Auto(p, Options{})
		if final.Status == solve.Infeasible {
			final.Value = math.Inf(1)
		}
		for checks := 0; checks < 600; checks += 1 + checks/4 {
			result, _ := Auto(p, within(solve.Checks(checks)))
			mustBeSound(t, p, result.Result, final.Value)
		}
	}
}

// loopProblem is Figure 6.2: s x y z x t, backed up by a b c d.
func loopProblem(rule Rule) Problem {
	p := Problem{Nodes: 9, Source: 0, Target: 4, Rule: rule, Objective: Hops}
	for ends := range strings.FieldsSeq("sx xy yz zx xt sa ay xb bz yc cx zd dt") {
		p.Edges = append(p.Edges, Edge{strings.IndexByte("sxyztabcd", ends[0]), strings.IndexByte("sxyztabcd", ends[1]), 1})
	}
	return p
}

func TestOnlyANonSimplePathIsRecoverable(t *testing.T) {
	result, _ := Auto(loopProblem(ManyToMany), Options{})
	if got := result.Solution.Detour(-1); !slices.Equal(got, []int{0, 1, 2, 3, 1, 4}) {
		t.Errorf("main path %v", got)
	}
	if got := result.Solution.Detour(1); !slices.Equal(got, []int{0, 5, 2, 3, 8, 4}) {
		t.Errorf("detour %v", got)
	}
	result, _ = Auto(loopProblem(Functional), Options{})
	if result.Status != solve.Infeasible || !slices.Equal(result.Obstacle.Mains, []int{1}) {
		t.Errorf("%s, %+v", result.Status, result.Obstacle)
	}
}

func TestSmallestGraphs(t *testing.T) {
	for want, p := range map[string]Problem{
		"optimal 0 []":       {Nodes: 1},
		"infeasible 0 []":    {Nodes: 2, Target: 1},
		"optimal 3 []":       {Nodes: 2, Target: 1, Edges: []Edge{{0, 1, 2}, {1, 0, 3}}},
		"infeasible 0 [0 1]": {Nodes: 3, Target: 2, Edges: []Edge{{0, 1, 1}, {1, 2, 1}}},
	} {
		p.Objective = Length
		for _, p.Rule = range rules {
			r, err := Auto(p, Options{})
			if got := fmt.Sprint(r.Status, " ", r.Value, r.Obstacle.Reached); err != nil || got != want {
				t.Errorf("%+v: got %s, %v; want %s", p, got, err, want)
			}
		}
	}
}

func TestBadProblems(t *testing.T) {
	for want, spoil := range map[string]func(*Problem){
		"the ends":       func(p *Problem) { p.Target = 9 },
		"no backup rule": func(p *Problem) { p.Rule = "" },
		"no objective":   func(p *Problem) { p.Objective = "time" },
		"edge 0 must":    func(p *Problem) { p.Edges[0].To = 0 },
		"edge 1 costs":   func(p *Problem) { p.Edges[1].Cost = math.NaN() },
		"for 9 nodes":    func(p *Problem) { p.Failure = []float64{0} },
		"nodes 1 and 2":  func(p *Problem) { p.Objective, p.Failure = Expected, slices.Repeat([]float64{0.6}, 9) },
	} {
		p := loopProblem(OneToOne)
		spoil(&p)
		if _, err := Auto(p, Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestCheckFindsFaults(t *testing.T) {
	steps := []Step{{0, 0}, {1, 5}, {2, 6}, {3, 7}, {1, 8}, {4, 4}}
	p := loopProblem(Injective)
	if err := Check(p, Solution{steps}, 5); err != nil {
		t.Fatal(err)
	}
	for i, err := range []error{
		Check(p, Solution{steps}, 4), Check(p, Solution{steps[1:]}, 4), Check(loopProblem(Functional), Solution{steps}, 5),
		Check(p, Solution{[]Step{{0, 0}, {1, 5}, {4, 4}}}, 2), Check(p, Solution{[]Step{{0, 0}, {1, 1}, {4, 4}}}, 2),
	} {
		if err == nil {
			t.Errorf("fault %d passed", i)
		}
	}
}

// Each iteration solves one of eight fields.
func BenchmarkAuto300(b *testing.B) {
	var fields []Problem
	for seed := range uint64(8) {
		fields = append(fields, fieldProblem(seed, 300, 12))
	}
	for _, rule := range []Rule{ManyToMany, OneToOne} {
		for _, objective := range objectives {
			b.Run(fmt.Sprint(rule, "/", objective), func(b *testing.B) {
				for i := 0; b.Loop(); i++ {
					p := fields[i%len(fields)]
					p.Rule, p.Objective = rule, objective
					if _, err := Auto(p, Options{}); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
