package gather

import "testing"

func TestEdgeProgramMatchesExhaustiveSearch(t *testing.T) {
	for seed := range 400 {
		mustMatchExhaustive(t, EdgeProgram, smallProblem(seeded(seed)))
	}
}

func TestEdgeProgramRefusesALargeNetwork(t *testing.T) {
	if _, err := EdgeProgram(RandomProblem(400, seeded(1)), Options{}); !isRefusal(err) {
		t.Fatal(err)
	}
}
