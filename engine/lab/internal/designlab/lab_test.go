package designlab_test

import (
	"fmt"
	"maps"
	"math"
	"strings"
	"testing"

	"airfield/engine/lab"
	"airfield/engine/lab/internal/labtest"
	"airfield/engine/scene"
	"airfield/engine/solve"
)

type settings = map[string]any

func example(t *testing.T, slug string, changes settings) *scene.Scene {
	t.Helper()
	s := labtest.Example(t, "design-"+slug)
	maps.Copy(s.Params["design"], changes)
	return s
}

// told solves a scene, and returns all that the page says about it.
func told(t *testing.T, s *scene.Scene) (*lab.Result, string) {
	t.Helper()
	run, err := lab.Prepare(s, "design", "")
	if err == nil {
		run.Record()
		err = run.Solve(nil, nil)
	}
	if err != nil {
		t.Fatal(err)
	}
	v, result := run.View(false), run.Result()
	text := fmt.Sprintln(v.Headline, result.Reason, v.Hint, v.Facts)
	steps, _ := run.Steps()
	for _, step := range steps {
		text += step.Text + "\n"
	}
	return result, text
}

// These are the claims of the lesson and the examples.
func TestWhatThePageSays(t *testing.T) {
	for _, c := range []struct {
		slug    string
		changes settings
		status  solve.Status
		says    []string
	}{
		{"busy-hub", nil, solve.Optimal, []string{"Cost 253", "8.2 on top of 245"}},
		{"busy-hub", settings{"maxOut": 2000.0}, solve.Optimal, []string{"Cost 245", "at node r", "The limits cost nothing"}},
		{"busy-hub", settings{"maxOut": 100.0}, solve.Infeasible, []string{"1 link must enter a, but none fits"}},
		{"busy-hub", settings{"graph": "range", "range": 1.0}, solve.Infeasible, []string{"none is on offer"}},
		{"busy-hub", settings{"maxOut": 550.0}, solve.Optimal, []string{"Cost 261"}},
		{"busy-hub", settings{"maxOut": 500.0}, solve.Infeasible, []string{"takes some node over its limit"}},
		{"two-paths", nil, solve.Optimal, []string{"with 26 links"}},
		{"rounding", nil, solve.Optimal, []string{"Cost 556"}},
		{"rounding", settings{"method": "iterative"}, solve.Relaxed, []string{"Cost 505", "0.91× (at most 2×)", "1.36× (at most 5×)", "a minimum cut shows a gap", "a fraction of 9 links"}},
		{"ring", nil, solve.Optimal, []string{"Cost 300, with 14 links"}},
		{"ring", settings{"method": "iterative"}, solve.Feasible, []string{"Cost 523, with 26 links", "1.74× (at most 2×)", "both halves together"}},
	} {
		result, text := told(t, example(t, c.slug, c.changes))
		for _, want := range c.says {
			if result.Status != c.status || !strings.Contains(text, want) {
				t.Errorf("%s with %v is %s, want %s and %q in:\n%s", c.slug, c.changes, result.Status, c.status, want, text)
			}
		}
	}
}

func TestDefaultsIgnoreLinksThatCannotServe(t *testing.T) {
	s := example(t, "ring", nil)
	s.Params = nil
	for v := range s.Nodes[1:] {
		s.Links = append(s.Links, scene.Link{From: v + 1, To: 0})
	}
	if r, _ := told(t, s); r.Status != solve.Optimal || r.Fitted["graph"] != "complete" {
		t.Errorf("links into one node: %s with %v", r.Status, r.Fitted)
	}
	for v := range s.Nodes {
		s.Links = append(s.Links, scene.Link{From: v, To: (v + 1) % len(s.Nodes)})
	}
	if r, _ := told(t, s); r.Status != solve.Optimal || r.Fitted["graph"] != "drawn" {
		t.Errorf("a drawn ring: %s with %v", r.Status, r.Fitted)
	}
}

func TestCostFallsAsTheLimitRises(t *testing.T) {
	var last lab.Findings
	if err := lab.Experiment("cost-by-limit", nil, example(t, "rounding", nil), nil, func(f lab.Findings) { last = f }); err != nil || last.Done != 1 {
		t.Fatalf("done %g, error %v", last.Done, err)
	}
	costs := last.Charts[0].Series[0].Y
	for i := range costs[1:] {
		if costs[i+1] > costs[i]+1e-6 {
			t.Fatalf("the cost rises in %v", costs)
		}
	}
	if math.Round(costs[0]) != 556 || math.Round(costs[len(costs)-1]) != 504 {
		t.Errorf("the costs %v should run from 556 to 504", costs)
	}
}

func TestAFullLimitIsNotShownAsExceeded(t *testing.T) {
	run, _ := lab.Prepare(example(t, "rounding", nil), "design", "iterative")
	run.Record()
	if err := run.Solve(nil, nil); err != nil {
		t.Fatal(err)
	}
	steps, _ := run.Steps()
	for _, step := range steps {
		for _, shape := range step.Figure.Shapes {
			if shape.Text == "1.00×" {
				t.Fatalf("a node is marked as over its limit in %q", step.Text)
			}
		}
	}
}
