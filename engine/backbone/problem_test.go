package backbone

import (
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/solve"
)

var methods = map[string]func(Problem, Options) (Result, error){
	"solve": Solve, "quick": Quick, "milp": MILP, "nearest": Nearest, "search": Search,
	"greedy": func(p Problem, o Options) (Result, error) { return Greedy(p, o, nil) },
	"assign": func(p Problem, o Options) (Result, error) { return Assign(p, make([]r2.Vec, min(max(p.K, 0), 2)), o) },
}

func TestDegenerateFields(t *testing.T) {
	square := func(origin, side float64) []r2.Vec {
		return []r2.Vec{{X: origin}, {X: origin + side}, {X: origin, Y: side}, {X: origin + side, Y: side}, {X: origin + 9*side}}
	}
	cases := map[string]struct {
		Problem
		served float64
	}{
		"empty":            {Problem{K: 2, MinThroughput: 1}, 0},
		"only sites":       {Problem{K: 2, Sites: square(0, 1), MinThroughput: 1}, 0},
		"one node":         {Problem{K: 2, Nodes: []r2.Vec{{X: 3}}, MinThroughput: 1e300}, 1},
		"no backbone":      {Problem{Nodes: square(0, 1), MinThroughput: 1}, 0},
		"many backbones":   {Problem{K: math.MaxInt, Nodes: square(0, 1), MinThroughput: 1}, 5},
		"coincident":       {Problem{K: 1, Nodes: slices.Repeat([]r2.Vec{{X: 7, Y: 7}}, 30), MinThroughput: 5}, 30},
		"no threshold":     {Problem{K: 1, Nodes: square(0, 1e9)}, 5},
		"worthless":        {Problem{K: 1, Nodes: square(0, 1), Values: make([]float64, 5), MinThroughput: 1}, 0},
		"uneven values":    {Problem{K: 1, Nodes: square(0, 1), Values: []float64{1e-30, 1, 1, 1, 1e30}, MinThroughput: 0.1}, 1e30},
		"huge":             {Problem{K: 1, Nodes: square(0, 1e140), MinThroughput: 1e-281}, 4},
		"tiny":             {Problem{K: 1, Nodes: square(0, 1e-140), MinThroughput: 1e279}, 4},
		"subnormal":        {Problem{K: 1, Nodes: square(0, 1e-320), MinThroughput: 1}, 5},
		"far off":          {Problem{K: 1, Nodes: square(1e15, 1), MinThroughput: 0.1}, 4},
		"unbounded reach":  {Problem{K: 1, Nodes: []r2.Vec{{}, {X: 99}}, Sites: []r2.Vec{{Y: 1}}, Reach: []float64{0, math.Inf(1)}, MinThroughput: 0.1}, 2},
		"tie":              {Problem{K: 1, Nodes: []r2.Vec{{X: 0.1}, {X: 10.1}}, MinThroughput: 0.01}, 2},
		"just past a tie":  {Problem{K: 1, Nodes: []r2.Vec{{X: 0.1}, {X: 10.1}}, MinThroughput: 0.0100001}, 1},
		"one place, twice": {Problem{K: 2, Nodes: square(0, 1)[:4], MinThroughput: 1, Model: ModelFunc(func(size int, _ float64) float64 { return 2 / float64(size) })}, 4},
		"nothing suffices": {Problem{K: 2, Nodes: square(0, 1), MinThroughput: 2, Model: ModelFunc(func(int, float64) float64 { return 1 })}, 0},
	}
	for name, c := range cases {
		if c.Model == nil {
			c.Model = Aloha{Alpha: 2}
		}
		for method, run := range methods {
			t.Run(name+"/"+method, func(t *testing.T) {
				p := c.Problem
				if method != "search" {
					r := must(run(p, Options{}))
					requireValid(t, p, r)
					if (method == "solve" || method == "milp") && (r.Status != solve.Optimal || !near(r.Value, c.served)) {
						t.Errorf("%+v, want %g", r.Outcome, c.served)
					}
					requireValid(t, p, must(run(p, Options{Budget: spentBudget()})))
				}
				if p.Objective = Fair; method == "greedy" {
					return
				}
				for _, budget := range []*solve.Budget{nil, spentBudget()} {
					if r := must(run(p, Options{Budget: budget})); name != "no backbone" {
						requireValid(t, p, r)
					} else if r.Status != solve.Infeasible {
						t.Errorf("fair: %+v", r.Outcome)
					}
				}
			})
		}
	}
}

func TestBadProblemsAreRefused(t *testing.T) {
	for want, spoil := range map[string]func(*Problem){
		"k is -1":                 func(p *Problem) { p.K = -1 },
		"no throughput model":     func(p *Problem) { p.Model = nil },
		"exponent is 0":           func(p *Problem) { p.Model = Aloha{} },
		"reference distance":      func(p *Problem) { p.Model = Aloha{Alpha: 2, RefDistance: -1} },
		"throughput is NaN":       func(p *Problem) { p.MinThroughput = math.NaN() },
		"location 1 is at (NaN":   func(p *Problem) { p.Nodes[1].X = math.NaN() },
		"location 2 has value -1": func(p *Problem) { p.Values = []float64{1, 1, -1} },
		"1 values for 3":          func(p *Problem) { p.Values = []float64{1} },
		"node 0 has reach -2":     func(p *Problem) { p.Reach = []float64{-2, 0, 0} },
		"more than the limit":     func(p *Problem) { p.Nodes = make([]r2.Vec, maxLocations+1) },
	} {
		for method, run := range methods {
			p := uniformProblem(1, 3, 1)
			spoil(&p)
			if _, err := run(p, Options{}); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("%s: got %v, want %q", method, err, want)
			}
		}
	}
}
