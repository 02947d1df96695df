package gather

import (
	"strings"
	"testing"
)

func TestCheckFindsEachFault(t *testing.T) {
	p := Problem{Whole: true, Batteries: []float64{9, 4, 9}, Sources: []int{0}, Sink: 2, Arcs: []Arc{{0, 1, 1}, {1, 2, 2}, {2, 1, 1}}}
	along := func(first, second float64) []Flow { return []Flow{{Arc{0, 1, 0}, first}, {Arc{1, 2, 0}, second}} }
	for want, flows := range map[string][]Flow{
		"no arc":         {{Arc{0, 2, 1}, 1}},
		"the sink sends": {{Arc{2, 1, 1}, 1}},
		"cannot carry":   along(0.5, 0.5),
		"spends 6":       along(3, 3),
		"receives 1":     along(1, 2),
	} {
		if _, err := Check(p, flows, 1); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", want, err)
		}
	}
	if packets, err := Check(p, along(3, 3), 1.5); packets != 3 || err != nil {
		t.Errorf("with an advantage: %v, %v", packets, err)
	}
}
