package backbone

import (
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"
)

func TestCheckFindsEachFault(t *testing.T) {
	for want, spoil := range map[string]func(*Problem, *Solution){
		"but k is 0":     func(p *Problem, _ *Solution) { p.K = 0 },
		"served twice":   func(_ *Problem, s *Solution) { s.Backbones[0].Members = []int{0, 0} },
		"is no node":     func(_ *Problem, s *Solution) { s.Backbones[0].Members = []int{3} },
		"below":          func(_ *Problem, s *Solution) { s.Backbones[0].At.X = 1.001 },
		"past its reach": func(p *Problem, _ *Solution) { p.Reach[1] = 7.9 },
		"taken twice":    func(_ *Problem, s *Solution) { s.Places[1] = 0 },
		"only 2 of 3":    func(p *Problem, _ *Solution) { p.Objective = Fair },
	} {
		p := Problem{
			Nodes: []r2.Vec{{}, {X: 10}, {X: 50}}, Sites: []r2.Vec{{X: 2}}, Reach: []float64{0, 8, 0}, Values: []float64{1, 1, 1, 4},
			K: 1, Model: Aloha{Alpha: 2}, MinThroughput: 0.25,
		}
		s := Solution{Backbones: []Backbone{{At: r2.Vec{X: 1}, Members: []int{0, 1}}}, Places: []int{0, 3, 2}}
		if value, err := Check(p, s); value != 5 || err != nil {
			t.Fatal(value, err)
		}
		spoil(&p, &s)
		if _, err := Check(p, s); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
