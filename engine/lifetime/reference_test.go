package lifetime

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"airfield/engine/solve"
)

var tasks = []Task{Unicast, Broadcast, Convergecast, Mixedcast}

// smallProblem draws one of the eight problems, with whole energies so that
// ties are common. Batteries last up to about so many sends.
func smallProblem(rng *rand.Rand, sends int) Problem {
	n := 2 + rng.IntN(4)
	p := Problem{Task: tasks[rng.IntN(4)], Single: rng.IntN(2) == 0, Root: rng.IntN(n),
		Broadcasts: 1 + rng.IntN(2), Convergecasts: 1 + rng.IntN(2)}
	p.Sink = (p.Root + 1 + rng.IntN(n-1)) % n
	for v := range n {
		p.Batteries = append(p.Batteries, float64(2*sends+rng.IntN(4*sends)))
		for w := range n {
			if v != w && rng.IntN(4) > 0 {
				p.Arcs = append(p.Arcs, Arc{v, w, float64(2 + rng.IntN(8))})
			}
		}
	}
	return p
}

func thesisProblem(t testing.TB, nodes, neighbours int, sends float64, seed uint64) Problem {
	p, _, err := Generate(nodes, neighbours, sends, rand.New(rand.NewPCG(seed, 0)))
	if err != nil {
		t.Fatal(err)
	}
	p.Broadcasts, p.Convergecasts = 1, 2
	return p
}

// spendings lists what each route for a task takes from the batteries, leaving
// out those that another route beats at every node.
func spendings(p Problem, task Task) (all [][]float64) {
	var arcs []int
	var extend func(from int)
	extend = func(from int) {
		if checkRoute(p, Tree{Task: task, Arcs: arcs}) == nil {
			spent := make([]float64, len(p.Batteries))
			for _, a := range arcs {
				spent[p.Arcs[a].From] += p.Arcs[a].Energy
			}
			if !slices.ContainsFunc(all, func(other []float64) bool { return within(other, spent) }) {
				all = append(slices.DeleteFunc(all, func(other []float64) bool { return within(spent, other) }), spent)
			}
			return
		}
		for a := from; a < len(p.Arcs) && len(arcs) < len(p.Batteries)-1; a++ {
			arcs = append(arcs, a)
			extend(a + 1)
			arcs = arcs[:len(arcs)-1]
		}
	}
	extend(0)
	return all
}

func within(a, b []float64) bool {
	for v := range a {
		if a[v] > b[v] {
			return false
		}
	}
	return true
}

// exhaustive is the optimum of a problem of up to five nodes, found by listing
// every state that the batteries can be in after each round.
func exhaustive(p Problem) int {
	type state [5]float64
	parts, times := []Task{p.Task}, []int{1}
	if p.Task == Mixedcast {
		parts, times = []Task{Broadcast, Convergecast}, []int{p.Broadcasts, p.Convergecasts}
	}
	routes := [][][]float64{spendings(p, parts[0]), spendings(p, parts[len(parts)-1])}
	spend := func(states map[state]bool, routes [][]float64, uses int) map[state]bool {
		next := map[state]bool{}
		for s := range states {
			for _, route := range routes {
				after := s
				for v, energy := range route {
					after[v] += float64(uses) * energy
				}
				if within(after[:len(route)], p.Batteries) {
					next[after] = true
				}
			}
		}
		return next
	}
	states := map[state]bool{{}: true}
	for rounds := 1; ; rounds++ {
		if p.Single {
			states = map[state]bool{{}: true}
		}
		for i := range parts {
			if p.Single {
				states = spend(states, routes[i], rounds*times[i])
				continue
			}
			for range times[i] {
				states = spend(states, routes[i], 1)
			}
		}
		if len(states) == 0 {
			return rounds - 1
		}
	}
}

// sound fails the test unless r is valid and truthful about the given optimum,
// which is negative if it is not known.
func sound(t testing.TB, p Problem, r Result, optimum int) {
	t.Helper()
	bound := math.Inf(1)
	if r.HasBound {
		bound = r.Bound
	}
	switch err := Check(p, *r.Solution); {
	case err != nil:
		t.Fatalf("%v\n%+v", err, p)
	case r.Value != float64(r.Solution.Rounds) || bound < r.Value || (r.Status == solve.Optimal) != (bound == r.Value):
		t.Fatalf("%+v does not match its %d rounds\n%+v", r.Outcome, r.Solution.Rounds, p)
	case optimum >= 0 && (r.Value > float64(optimum) || bound < float64(optimum)):
		t.Fatalf("%+v, but the optimum is %d\n%+v", r.Outcome, optimum, p)
	}
}

type method func(Problem, Options) (Result, error)

// solved runs a method and checks every result that it hands out.
func solved(t testing.TB, m method, p Problem, budget *solve.Budget, optimum int) Result {
	t.Helper()
	r, err := m(p, Options{Budget: budget, Progress: func(r Result) { sound(t, p, r, optimum) }})
	if err != nil {
		t.Fatalf("%v\n%+v", err, p)
	}
	sound(t, p, r, optimum)
	return r
}
