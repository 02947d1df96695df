package lifetime

import "testing"

func TestBreadthFirstIsValid(t *testing.T) {
	found := 0
	eachKnown(t, 200, func(p Problem, optimum int) {
		if !p.Single && p.Task != Unicast && solved(t, BreadthFirst, p, nil, optimum).Value > 0 {
			found++
		}
	})
	if found < 40 {
		t.Fatalf("it found rounds only %d times", found)
	}
}

// The LP's only optimum has each of nodes 1 and 2 relay 2.5 messages to node 3.
func TestBreadthFirstRoundsDown(t *testing.T) {
	p := Problem{Batteries: []float64{100, 2.5, 2.5, 0}, Arcs: []Arc{{0, 1, 1}, {0, 2, 1}, {1, 3, 1}, {2, 3, 1}}, Task: Broadcast}
	if r := solved(t, BreadthFirst, p, nil, 4); r.Bound != 5 || r.Value != 4 || len(r.Solution.Trees) != 2 {
		t.Fatalf("%+v", r.Outcome)
	}
}
