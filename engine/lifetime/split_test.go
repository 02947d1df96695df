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
