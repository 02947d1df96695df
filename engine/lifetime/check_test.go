package lifetime

import (
	"strings"
	"testing"
)

func TestCheckFindsEachFault(t *testing.T) {
	for want, spoil := range map[string]func(*Problem, *Solution){
		"":                func(*Problem, *Solution) {},
		"no part":         func(_ *Problem, s *Solution) { s.Trees[0].Task = Convergecast },
		"used 0 times":    func(_ *Problem, s *Solution) { s.Trees[0].Rounds = 0 },
		"second":          func(p *Problem, _ *Solution) { p.Single = true },
		"no arc 9":        func(_ *Problem, s *Solution) { s.Trees[0].Arcs[0] = 9 },
		"misses node 2":   func(_ *Problem, s *Solution) { s.Trees[0].Arcs = []int{0} },
		"not a tree":      func(_ *Problem, s *Solution) { s.Trees[0].Arcs = []int{0, 1, 2} },
		"4 rounds need":   func(_ *Problem, s *Solution) { s.Rounds = 4 },
		"node 0 spends 4": func(p *Problem, _ *Solution) { p.Batteries[0] = 3.9999 },
	} {
		p := Problem{Batteries: []float64{4, 2, 0}, Arcs: []Arc{{0, 1, 1}, {0, 2, 1}, {1, 2, 1}}, Task: Broadcast}
		s := Solution{Rounds: 3, Trees: []Tree{{Broadcast, 2, []int{0, 2}}, {Broadcast, 1, []int{0, 1}}}}
		spoil(&p, &s)
		if err := Check(p, s); (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
