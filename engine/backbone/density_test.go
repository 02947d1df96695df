package backbone

import "testing"

func TestDensityBoundIsABound(t *testing.T) {
	tight := 0
	for seed := range uint64(400) {
		p := smallProblem(seed)
		f, optimum := must(newField(p)), exhaustive(p)
		for _, precision := range []float64{1, 0.25, 0.02} {
			bound := f.roundDown(f.densityBound(precision, nil))
			if near(bound, optimum) {
				tight++
			} else if bound < optimum {
				t.Fatalf("seed %d: bound %g, optimum %g", seed, bound, optimum)
			}
		}
	}
	if tight < 400 {
		t.Errorf("the bound was tight only %d times in 1200", tight)
	}
}
