package lifetime

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"airfield/engine/solve"
)

// methodsFor lists the methods that take p.
func methodsFor(p Problem) []method {
	methods := []method{Auto, untraced(Relax), untraced(SearchBeta)}
	if p.Task == Mixedcast {
		methods = append(methods, untraced(SplitBatteries))
	}
	if !p.Single && p.Task != Unicast {
		methods = append(methods, BreadthFirst)
	}
	return methods
}

func TestEveryMethodIsSoundWhereverItStops(t *testing.T) {
	eachKnown(t, 48, func(p Problem, optimum int) {
		for _, m := range methodsFor(p) {
			for checks := 0; checks < 200; checks += 1 + checks/2 {
				solved(t, m, p, solve.Checks(checks), optimum)
			}
		}
	})
}

// Batteries and energies range over many powers of ten, and may be zero.
func TestEveryMethodCopesWithWildNumbers(t *testing.T) {
	rng := rand.New(rand.NewPCG(6, 6))
	for trial := range 500 {
		p := smallProblem(rng, 20)
		unit, spread := []float64{1, 1e-200, 1e200}[trial%3], []float64{1, 5, 14}[trial/3%3]
		wild := func(x float64) float64 {
			if rng.IntN(8) == 0 {
				return 0
			}
			return x * unit * math.Pow(10, spread*(rng.Float64()-0.5))
		}
		for v, b := range p.Batteries {
			if p.Batteries[v] = wild(b); rng.IntN(12) == 0 {
				p.Batteries[v] = math.Inf(1)
			}
		}
		for i, a := range p.Arcs {
			p.Arcs[i].Energy = wild(a.Energy)
		}
		if _, err := Auto(p, Options{Budget: solve.Checks(0)}); errors.Is(err, ErrUnlimited) {
			continue
		}
		best := solved(t, Auto, p, solve.Checks(2000), -1)
		if best.Bound-best.Value > 1e-6*best.Bound {
			t.Fatalf("trial %d: %+v\n%+v", trial, best.Outcome, p)
		}
		for _, m := range methodsFor(p)[1:] {
			if best.Bound*2 < maxThesisUses/MaxRepeats {
				if r := solved(t, m, p, nil, -1); r.Value > best.Bound || r.Bound < best.Value {
					t.Fatalf("trial %d: %+v contradicts %+v", trial, r.Outcome, best.Outcome)
				}
			}
		}
	}
}

func TestStrandedNodesAreNamed(t *testing.T) {
	// Node 1 cannot afford its only arc, and nothing leads to node 3.
	p := Problem{Batteries: []float64{5, 0, 5, 5}, Arcs: []Arc{{0, 1, 1}, {1, 2, 1}, {3, 0, 1}}, Task: Broadcast}
	for _, m := range methodsFor(p) {
		if r := solved(t, m, p, nil, 0); r.Status != solve.Optimal || !slices.Equal(r.Solution.Stranded, []int{2, 3}) {
			t.Errorf("%+v, %+v", r.Outcome, r.Solution)
		}
	}
}

func TestBadProblemsAreRefused(t *testing.T) {
	for want, spoil := range map[string]func(*Problem){
		"no nodes":           func(p *Problem) { p.Batteries = nil },
		"too many":           func(p *Problem) { p.Batteries = make([]float64, MaxNodes+1) },
		"unknown task":       func(p *Problem) { p.Task = "anycast" },
		"the root, 2,":       func(p *Problem) { p.Root = 2 },
		"the sink, -1,":      func(p *Problem) { p.Sink = -1 },
		"a mixedcast needs":  func(p *Problem) { p.Task = Mixedcast },
		"node 1: the batter": func(p *Problem) { p.Batteries[1] = math.NaN() },
		"arc 0: its ends":    func(p *Problem) { p.Arcs[0].To = 7 },
		"arc 0: the energy":  func(p *Problem) { p.Arcs[0].Energy = -1 },
		"next to no energy":  func(p *Problem) { p.Arcs[0].Energy = 0 },
		"is unlimited":       func(p *Problem) { p.Sink = 0 },
	} {
		p := Problem{Batteries: []float64{1, 1}, Arcs: []Arc{{0, 1, 1}}, Task: Unicast, Sink: 1}
		spoil(&p)
		if _, err := Auto(p, Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
