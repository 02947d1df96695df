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

// The LP sends 2.5 messages over each arc out of the root, and rounding loses one.
func TestBreadthFirstRoundsDown(t *testing.T) {
	p := Problem{Batteries: []float64{5, 2.5, 2.5}, Arcs: []Arc{{0, 1, 1}, {0, 2, 1}, {1, 2, 1}, {2, 1, 1}}, Task: Broadcast}
	if r := solved(t, BreadthFirst, p, nil, 4); r.Bound != 5 || r.Value < 2 {
		t.Fatalf("%+v", r.Outcome)
	}
}
