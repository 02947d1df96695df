package backbone

import (
	"reflect"
	"testing"
)

func TestAnOptimalStartIsKept(t *testing.T) {
	for seed := range uint64(10) {
		p := uniformProblem(seed, 30, 5)
		p.Objective = Objective(seed % 2)
		// The mirror image has the same optima, but leads the search to another.
		mirrored := p
		mirrored.Nodes = nil
		for _, at := range p.Nodes {
			at.X = -at.X
			mirrored.Nodes = append(mirrored.Nodes, at)
		}
		p.Start = must(Solve(mirrored, Options{})).Solution
		for i, b := range must(Solve(p, Options{})).Solution.Backbones {
			if want := p.Start.Backbones[i].Members; !reflect.DeepEqual(b.Members, want) {
				t.Fatalf("seed %d: cluster %v became %v", seed, want, b.Members)
			}
		}
	}
}

func TestAStartFromAnotherProblemDoesNoHarm(t *testing.T) {
	for seed := range uint64(150) {
		for _, p := range []Problem{smallProblem(seed), smallFairProblem(seed)} {
			p.Start = must(Solve(smallProblem(seed+1), Options{})).Solution
			optimum := exhaustive(p)
			if r := must(Solve(p, watching(t, p, optimum, nil))); !near(r.Value, optimum) {
				t.Fatalf("seed %d: %g, want %g", seed, r.Value, optimum)
			}
		}
	}
}
