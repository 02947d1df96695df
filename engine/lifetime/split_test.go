package lifetime

import "testing"

func TestSplitBatteriesKeepsItsGuarantee(t *testing.T) {
	promised := 0
	eachKnown(t, 500, func(p Problem, optimum int) {
		if p.Task == Mixedcast && keepsGuarantee(t, untraced(SplitBatteries), p, optimum, map[bool]int{true: 6, false: 8}[p.Single]) {
			promised++
		}
	})
	if promised < 20 {
		t.Fatalf("only %d problems had anything to promise", promised)
	}
}

func TestMixedcastMethodsCopeWithATaskThatIsFree(t *testing.T) {
	for _, energies := range [][2]float64{{0, 1}, {1, 0}} {
		for _, single := range []bool{true, false} {
			p := Problem{Batteries: []float64{48, 48}, Arcs: []Arc{{0, 1, energies[0]}, {1, 0, energies[1]}},
				Task: Mixedcast, Single: single, Broadcasts: 1, Convergecasts: 1}
			keepsGuarantee(t, untraced(SplitBatteries), p, 48, map[bool]int{true: 6, false: 8}[single])
			keepsGuarantee(t, untraced(Relax), p, 48, 5)
		}
	}
}
