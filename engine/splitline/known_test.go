package splitline

import (
	"slices"
	"testing"
)

func TestKnownIsWhatSearchFinds(t *testing.T) {
	for n := 1; n <= 19; n++ {
		if !sameTuples(Known(n), mustSearch(t, n)) {
			t.Errorf("n = %d: the table differs", n)
		}
	}
}

func TestKnownSchedulesAreIncomparableAndIncludeTheRegularOnes(t *testing.T) {
	for n := 5; Known(n) != nil; n++ {
		front := Known(n)
		for i, a := range front {
			if a.Order.Validate() != nil || slices.ContainsFunc(front[:i], func(b Entry) bool { return Compare(a.Worst, b.Worst) != Incomparable }) {
				t.Errorf("%v does not belong in the table", a)
			}
		}
		for _, step := range RegularSteps(n)[1:] {
			if !slices.ContainsFunc(front, func(e Entry) bool { return e.Order.Step() == step }) {
				t.Errorf("n = %d: step %d is missing", n, step)
			}
		}
	}
}
