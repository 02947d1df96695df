package sinr

import (
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/solve"
)

// facing is two links of length 1, each sender 2 from the other's receiver.
func facing() Problem {
	return Problem{Nodes: []r2.Vec{{X: 0}, {X: 1}, {X: 3}, {X: 2}}, Links: []Link{{0, 1}, {2, 3}}, Alpha: 2, Beta: 4}
}

func TestFaultsAreNamed(t *testing.T) {
	for words, spoil := range map[string]func(*Problem){
		"alpha":                 func(p *Problem) { p.Alpha = 0 },
		"beta":                  func(p *Problem) { p.Beta = math.NaN() },
		"noise":                 func(p *Problem) { p.Noise = -1 },
		"torus":                 func(p *Problem) { p.Torus = math.Inf(1) },
		"node 2":                func(p *Problem) { p.Nodes[2].Y = math.NaN() },
		"link 1 runs":           func(p *Problem) { p.Links[1].To = 4 },
		"link 0: the power":     func(p *Problem) { p.Power = []float64{0, 1} },
		"link 1: the weight":    func(p *Problem) { p.Weight = []float64{1, -1} },
		"1 weights for 2":       func(p *Problem) { p.Weight = []float64{1} },
		"gain[1] has 1 entries": func(p *Problem) { p.Gain = [][]float64{{1, 1}, {1}} },
		"gain[0][1]":            func(p *Problem) { p.Gain = [][]float64{{1, -1}, {1, 1}} },
		"the limit":             func(p *Problem) { p.Links = make([]Link, MaxLinks+1) },
	} {
		p := facing()
		spoil(&p)
		if _, err := MaxSet(p, solve.Options[Set]{}); err == nil || !strings.Contains(err.Error(), words) {
			t.Errorf("got %v, want a message with %q", err, words)
		}
	}
}

func TestTheModelAtItsEdges(t *testing.T) {
	for name, c := range map[string]struct {
		change func(*Problem)
		want   float64
	}{
		"a tie is heard":       {func(*Problem) {}, 2},
		"just past a tie":      {func(p *Problem) { p.Beta *= 1 + 1e-8 }, 1},
		"noise at a tie":       {func(p *Problem) { p.Noise = 0.25 }, 1},
		"too much noise":       {func(p *Problem) { p.Noise = 0.26 }, 0},
		"a shared node":        {func(p *Problem) { p.Beta, p.Links[1].To = 0.01, 1 }, 1},
		"all in one place":     {func(p *Problem) { clear(p.Nodes) }, 2},
		"sender on a receiver": {func(p *Problem) { p.Beta, p.Nodes[2] = 0.01, p.Nodes[1] }, 1},
		"round the torus":      {func(p *Problem) { p.Torus = 3.5 }, 1},
		"tiny weights":         {func(p *Problem) { p.Beta, p.Weight = 5, []float64{1e-200, 2e-200} }, 2e-200},
		"huge weights":         {func(p *Problem) { p.Beta, p.Weight = 5, []float64{2e200, 1e200} }, 2e200},
	} {
		t.Run(name, func(t *testing.T) {
			p := facing()
			c.change(&p)
			for _, method := range []setMethod{MaxSet, ILP, Variant{}.solve} {
				if r := soundSet(t, method, p, nil, c.want); r.Status != solve.Optimal {
					t.Errorf("status %s", r.Status)
				}
			}
		})
	}
}

func TestScaleDoesNotMatter(t *testing.T) {
	p := Binomial(40, Region{Side: 3}, seeded(1))
	p.Alpha = 6
	want, _ := MaxSet(p, solve.Options[Set]{})
	for _, scale := range []float64{1e-100, 1e100} {
		scaled := p
		scaled.Nodes = slices.Clone(p.Nodes)
		for v, at := range p.Nodes {
			scaled.Nodes[v] = r2.Scale(scale, at)
		}
		soundSet(t, MaxSet, scaled, nil, want.Value)
		scaled = p
		scaled.Weight = slices.Repeat([]float64{scale}, p.Len())
		soundSet(t, MaxSet, scaled, nil, want.Value*scale)
	}
}

func TestCheckRejectsFalseAnswers(t *testing.T) {
	p := facing()
	p.Beta = 5
	for words, slots := range map[string][][]int{"SINR 4": {{0, 1}}, "twice": {{0}, {1}, {0}}, "no link 2": {{2}}, "link 1 has no slot": {{0}}} {
		if err := CheckSchedule(p, Schedule{Slots: slots}); err == nil || !strings.Contains(err.Error(), words) {
			t.Errorf("got %v, want a message with %q", err, words)
		}
	}
}
