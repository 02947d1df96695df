package lifetime

import (
	"math/rand/v2"
	"testing"

	"airfield/engine/solve"
)

func untraced(m func(Problem, Trace, Options) (Result, error)) method {
	return func(p Problem, opts Options) (Result, error) { return m(p, nil, opts) }
}

// eachKnown visits problems of all eight kinds with their optima: small ones by
// exhaustive search, and larger and longer-lived ones as Auto proves them.
func eachKnown(t *testing.T, trials int, visit func(p Problem, optimum int)) {
	rng := rand.New(rand.NewPCG(5, 5))
	for trial := range trials {
		p := smallProblem(rng, 1+rng.IntN(40))
		if trial%2 == 0 {
			task, single := p.Task, p.Single
			p = thesisProblem(t, 6+rng.IntN(12), 4, []float64{10, 60, 1e6}[trial%3], uint64(trial))
			p.Task, p.Single = task, single
		} else if p.Single {
			visit(p, exhaustive(p))
			continue
		}
		if r := solved(t, Auto, p, solve.Checks(3000), -1); r.Status == solve.Optimal {
			visit(p, int(r.Value))
		}
	}
}

// keepsGuarantee fails the test unless m finds ⌊optimum/beta⌋ rounds whenever
// the precondition holds, and reports whether that promised any.
func keepsGuarantee(t *testing.T, m method, p Problem, optimum, beta int) bool {
	t.Helper()
	r := solved(t, m, p, nil, optimum)
	for _, a := range p.Arcs {
		if !p.Single && a.Energy > p.Batteries[a.From]/float64(beta) {
			return false
		}
	}
	if int(r.Value) < optimum/beta || r.Stats["heavyArcs"] > 0 {
		t.Fatalf("%+v breaks the promise of %d/%d\n%+v", r.Outcome, optimum, beta, p)
	}
	return optimum >= beta
}

var thesisBeta = map[Task]int{Unicast: 3, Convergecast: 3, Broadcast: 5, Mixedcast: 5}

func TestRelaxKeepsItsGuarantee(t *testing.T) {
	promised := 0
	eachKnown(t, 400, func(p Problem, optimum int) {
		if keepsGuarantee(t, untraced(Relax), p, optimum, thesisBeta[p.Task]) {
			promised++
		}
	})
	if promised < 150 {
		t.Fatalf("only %d problems had anything to promise", promised)
	}
}

func TestRelaxCountsTheArcsThatVoidItsGuarantee(t *testing.T) {
	p := Problem{Batteries: []float64{8, 0, 0}, Arcs: []Arc{{0, 1, 2}, {0, 2, 1}, {1, 2, 0}}, Task: Broadcast}
	if r := solved(t, untraced(Relax), p, nil, 4); r.Value != 0 || r.Stats["heavyArcs"] != 1 {
		t.Fatalf("%+v", r.Outcome)
	}
}

func TestTraceEndsWithTheTreesReturned(t *testing.T) {
	p := thesisProblem(t, 20, 6, 100, 1)
	var kinds []StepKind
	packed := 0
	r, err := Relax(p, func(s Step) {
		kinds, packed = append(kinds, s.Kind), packed+s.Tree.Rounds
		if s.Kind == Packed && checkRoute(p, s.Tree) != nil {
			t.Errorf("%+v is no tree", s.Tree)
		}
	}, Options{})
	if err != nil || r.Value == 0 || packed != int(r.Value) || kinds[0] != Scaled || kinds[len(kinds)-1] != Packed {
		t.Fatalf("%v, %+v, %d packed in steps %v", err, r.Outcome, packed, kinds)
	}
}
