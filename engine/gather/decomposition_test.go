package gather

import "testing"

func TestSolveTreeDecompositionMatchesExhaustiveSearch(t *testing.T) {
	for seed := range 400 {
		mustMatchExhaustive(t, SolveTreeDecomposition, smallProblem(seeded(seed)))
	}
}

// partition is the network of van Dijk's Theorem 7.16. It delivers one packet
// for each number exactly if the numbers split into two equal halves.
func partition(numbers ...float64) Problem {
	half := 0.0
	for _, a := range numbers {
		half += a / 2
	}
	p := Problem{Whole: true, Sources: []int{0}, Sink: 1, Batteries: []float64{half, 0, half, half}, Arcs: []Arc{{0, 2, 1}, {0, 3, 1}}}
	for i, a := range numbers {
		p.Batteries = append(p.Batteries, half)
		p.Arcs = append(p.Arcs, Arc{2, 4 + i, a}, Arc{3, 4 + i, a}, Arc{4 + i, 1, half})
	}
	return p
}

func TestExactMethodsDecidePartition(t *testing.T) {
	for _, m := range []method{SolveTreeDecomposition, Solve} {
		yes, no := mustSolve(t, m, partition(3, 5, 7, 8, 9, 10, 12, 14)), mustSolve(t, m, partition(2, 4, 6, 8, 10, 12, 14, 18))
		if yes.Value != 8 || no.Value != 7 {
			t.Fatalf("got %v and %v, want 8 and 7", yes.Value, no.Value)
		}
	}
}

func TestSolveTreeDecompositionRefusesADenseNetwork(t *testing.T) {
	p := RandomProblem(12, seeded(1))
	p.Whole = true
	if _, err := SolveTreeDecomposition(p, Options{}); !isRefusal(err) {
		t.Fatal(err)
	}
}
