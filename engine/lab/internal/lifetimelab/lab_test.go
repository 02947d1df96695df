package lifetimelab

import (
	"maps"
	"math"
	"slices"
	"strings"
	"testing"

	"airfield/engine/figure"
	"airfield/engine/lab/internal/kit"
	"airfield/engine/lab/internal/labtest"
	"airfield/engine/scene"
	"airfield/engine/solve"
)

type settings = map[string]any

func example(t *testing.T, name string) *scene.Scene {
	return labtest.Example(t, "lifetime-"+name)
}

func resolve(t testing.TB, s *scene.Scene, params []kit.Param, method string, given ...settings) *kit.Field {
	f, all := kit.NewField(s), settings{}
	for _, some := range given {
		maps.Copy(all, some)
	}
	if _, err := f.Resolve(params, method, all, ""); err != nil {
		t.Fatal(err)
	}
	return f
}

// solved runs a method with tracing, checks its answer and looks at it.
func solved(t *testing.T, s *scene.Scene, method string, changes settings) (kit.Answer, kit.View, []kit.Step) {
	t.Helper()
	request := &kit.Request{Field: resolve(t, s, Lab.Params, method, s.Params["lifetime"], changes), Method: method,
		Budget: solve.Checks(20_000), Progress: func(kit.Answer) {}, Trace: &kit.Trace{}}
	answer, err := Lab.Solve(request)
	if err == nil && answer.Check != nil {
		err = answer.Check()
	}
	if err != nil {
		t.Fatal(err)
	}
	return answer, answer.View(kit.Viewing{Params: request.Params}), request.Trace.Steps
}

func TestTheClaimsOfTheExamplesAndTheLesson(t *testing.T) {
	for _, c := range []struct {
		example, method string
		changes         settings
		rounds          float64
	}{
		{"taking-turns", "auto", nil, 14},
		{"taking-turns", "auto", settings{"topology": "single"}, 7},
		{"detours", "auto", nil, 24},
		{"detours", "bottleneck", settings{"topology": "single"}, 11},
		{"safety-factor", "auto", nil, 63},
		{"safety-factor", "relaxation", nil, 12},
		{"safety-factor", "beta", nil, 63},
		{"whole-messages", "auto", nil, 3},
		{"whole-messages", "auto", settings{"battery": 20.0}, 6},
		{"million-rounds", "auto", nil, 1647058},
		{"million-rounds", "joint", nil, 1647058 / 5},
		{"million-rounds", "split", nil, 1647058 / 8},
	} {
		answer, _, _ := solved(t, example(t, c.example), c.method, c.changes)
		if answer.Value != c.rounds || c.method == "auto" && answer.Status != solve.Optimal {
			t.Errorf("%+v: got %+v", c, answer.Outcome)
		}
	}
}

func TestChartSetsTheTopologiesAgainstTheBound(t *testing.T) {
	for _, topology := range []string{"single", "multiple"} {
		_, view, _ := solved(t, example(t, "whole-messages"), "auto", settings{"topology": topology})
		if y := view.Charts[0].Series[0].Y; len(y) != 3 || y[0] != 1 || y[1] != 3 || math.Abs(y[2]-5.7) > 1e-6 {
			t.Errorf("%s: %+v", topology, view.Charts[0])
		}
	}
}

func TestPlayingShowsOneTreeARoundAndDrainsTheBatteries(t *testing.T) {
	s := example(t, "taking-turns")
	last := float64(len(s.Nodes))
	for round := 1.0; round <= 14; round++ {
		_, view, _ := solved(t, s, "auto", settings{"round": round})
		arrows, left := 0, 0.0
		for _, shape := range view.Figure.Shapes {
			if shape.Kind == figure.Arrow && shape.Role == figure.Primary {
				arrows++
			} else if shape.Kind == figure.Gauge {
				left += shape.Weight
			}
		}
		if arrows != len(s.Nodes)-1 || left >= last || view.Sliders["round"].Max != 14 {
			t.Fatalf("round %v: %d arrows, batteries from %v to %v", round, arrows, last, left)
		}
		last = left
	}
}

func TestTracesTellTheWholeStory(t *testing.T) {
	for _, c := range [][3]string{
		{"safety-factor", "relaxation", "completes the broadcast for 12 rounds"},
		{"detours", "relaxation", "completes the unicast for 8 rounds"},
		{"million-rounds", "joint", "completes the convergecast"},
		{"million-rounds", "split", "completes the convergecast"},
		{"safety-factor", "beta", "With β = 1.0"},
	} {
		_, _, steps := solved(t, example(t, c[0]), c[1], nil)
		empty := slices.ContainsFunc(steps, func(s kit.Step) bool { return len(s.Figure.Shapes) < 3 })
		if len(steps) < 5 || empty || !strings.Contains(steps[len(steps)-1].Text, c[2]) {
			t.Errorf("%v: %d steps, the last being %q", c, len(steps), steps[len(steps)-1].Text)
		}
	}
}

func TestDefaultsGiveAWatchableLifetimeAtAnyScale(t *testing.T) {
	for _, scale := range []float64{1e-6, 1, 1e9} {
		s := example(t, "million-rounds")
		s.Params = nil
		for i := range s.Nodes {
			s.Nodes[i].X *= scale
			s.Nodes[i].Y *= scale
		}
		for _, task := range []string{"unicast", "broadcast", "convergecast", "mixedcast"} {
			if answer, _, _ := solved(t, s, "auto", settings{"task": task, "topology": "single"}); answer.Value < 4 || answer.Value > 100 {
				t.Errorf("%s at scale %v: %+v", task, scale, answer.Outcome)
			}
		}
	}
}

func TestOddFieldsAreExplained(t *testing.T) {
	two := []scene.Node{{ID: "a"}, {ID: "b", X: 1}}
	for want, c := range map[string]struct {
		nodes   []scene.Node
		changes settings
	}{
		"No network yet":              {},
		"The batteries last for ever": {nodes: []scene.Node{{ID: "a"}, {ID: "b"}}},
		"The root is the sink":        {two, settings{"task": "unicast", "root": "a", "sink": "a"}},
		"Not even one round":          {two, settings{"battery": 0.0}},
	} {
		if _, view, _ := solved(t, &scene.Scene{Nodes: c.nodes}, "auto", c.changes); view.Headline != want || view.Hint == "" {
			t.Errorf("got %q and %q, want %q", view.Headline, view.Hint, want)
		}
	}
}

func TestExperimentsRankTheContenders(t *testing.T) {
	run := func(e kit.Experiment, given settings) (last kit.Findings) {
		s := example(t, "detours")
		study := &kit.Study{Params: resolve(t, s, e.Params, "", given).Params, Field: resolve(t, s, Lab.Params, "auto", s.Params["lifetime"]),
			Report: func(f kit.Findings) { last = f }}
		if err := e.Run(study); err != nil || last.Done != 1 {
			t.Fatal(e.ID, err, last.Done)
		}
		return last
	}
	for _, chart := range run(figure92, settings{"trials": 1.0}).Charts {
		for i := range chart.Categories {
			simple, searched, auto, bound := chart.Series[0].Y[i], chart.Series[1].Y[i], chart.Series[2].Y[i], chart.Series[3].Y[i]
			if max(simple, searched) > auto || auto > bound || searched < math.Floor(bound/5) {
				t.Errorf("%s: %+v", chart.Title, chart.Series)
			}
		}
	}
	if sweep := run(roundsByBattery, nil).Charts[0].Series; sweep[0].Y[10] != 24 || sweep[1].Y[10] != 11 || sweep[2].Y[10] < 24 {
		t.Errorf("%+v", sweep)
	}
}

func TestGeneratedSceneIsTheGeneratedProblem(t *testing.T) {
	s, err := thesisField.Make(resolve(t, &scene.Scene{}, thesisField.Params, "").Params)
	if err != nil {
		t.Fatal(err)
	}
	n, _ := newNetwork(resolve(t, s, Lab.Params, "auto", s.Params["lifetime"]))
	spent := make([]float64, len(s.Nodes))
	for _, a := range n.problem.Arcs {
		spent[a.From] += a.Energy
	}
	for v, battery := range n.problem.Batteries {
		if math.Abs(battery-2*spent[v]) > 1e-9*battery {
			t.Errorf("node %d has %v, not ten mean sends of %v", v, battery, spent[v]/5)
		}
	}
}
