package gather

import "testing"

func TestSolveTreewidthTwoMatchesExhaustiveSearch(t *testing.T) {
	for seed := range 600 {
		rng := seeded(seed)
		n := 3 + rng.IntN(6)
		edges := [][2]int{{0, 1}}
		for v := 2; v < n; v++ {
			e := edges[rng.IntN(len(edges))]
			edges = append(edges, [2]int{e[0], v}, [2]int{v, e[1]})
		}
		p := onEdges(rng, n, edges[seed%2:])
		mustMatchExhaustive(t, SolveTreewidthTwo, p)
		mustMatchFractional(t, SolveTreewidthTwo, p)
	}
}

func TestSolveTreewidthTwoRefusesABridgeCircuit(t *testing.T) {
	p := Problem{Batteries: []float64{1, 1, 1, 1}, Sources: []int{0}, Sink: 1, Arcs: []Arc{{0, 2, 1}, {0, 3, 1}, {2, 3, 1}, {2, 1, 1}, {3, 1, 1}}}
	if _, err := SolveTreewidthTwo(p, Options{}); !isRefusal(err) {
		t.Fatal(err)
	}
}
