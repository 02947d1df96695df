package channellab_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"airfield/engine/lab"
	"airfield/engine/lab/internal/labtest"
	"airfield/engine/scene"
	"airfield/engine/solve"
)

func solved(t testing.TB, s *scene.Scene, method string) *lab.Run {
	t.Helper()
	run, err := lab.Prepare(s, "channel", method)
	if err != nil {
		t.Fatal(err)
	}
	run.Record()
	if err := run.Solve(nil, nil); err != nil {
		t.Fatal(err)
	}
	return run
}

// These are the claims of the lesson and the examples.
func TestWhatThePageSays(t *testing.T) {
	for _, c := range []struct {
		slug, method string
		widths       map[string]any
		status       solve.Status
		says         string
	}{
		{"narrow-or-wide", "auto", nil, solve.Optimal, "120 of 272 satisfied"},
		{"narrow-or-wide", "auto", map[string]any{"A": 4.0}, solve.Feasible, "64 of 272 satisfied"},
		{"narrow-or-wide", "auto", map[string]any{"A": 16.0}, solve.Optimal, "100% of 120"},
		{"town", "auto", nil, solve.Optimal, "321 of 480"},
		{"town", "rounding", nil, solve.Feasible, "LP bound 326"},
		{"town", "rounding", nil, solve.Feasible, "draws lots among the widths"},
		{"town", "combinatorial", nil, solve.Feasible, "268 of 480"},
		{"running-example", "auto", nil, solve.Optimal, "50 of 160"},
		{"running-example", "combinatorial", nil, solve.Feasible, "takes width 16. On the original links, a maximum flow satisfies 36"},
		{"gap", "weak-lp", nil, solve.Feasible, "Weak LP bound 20"},
		{"gap", "rounding", nil, solve.Optimal, "{LP bound 15}"},
	} {
		s := labtest.Example(t, "channel-"+c.slug)
		if c.widths != nil {
			s.Params["channel"]["widths"] = c.widths
		}
		run := solved(t, s, c.method)
		text := fmt.Sprintln(run.View(false).Headline, run.View(false).Facts)
		steps, _ := run.Steps()
		for _, step := range steps {
			text += step.Text + "\n"
		}
		if status := run.Result().Status; status != c.status || !strings.Contains(text, c.says) {
			t.Errorf("%+v is %s and says:\n%s", c, status, text)
		}
	}
}

func TestDefaultsForceAChoiceOnAnyField(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	for _, scale := range []float64{1e-9, 1, 1e9} {
		s := &scene.Scene{}
		for v := range 40 {
			s.Nodes = append(s.Nodes, scene.Node{ID: fmt.Sprint(v), X: scale * (1000 + rng.Float64()), Y: scale * rng.Float64()})
			if v%2 == 1 {
				s.Links = append(s.Links, scene.Link{From: v - 1, To: v})
			}
		}
		r := solved(t, s, "auto").Result()
		if demand := 360.0; r.Fitted["graph"] != "range" || *r.Value < 0.4*demand || *r.Value > 0.95*demand {
			t.Errorf("scale %g: %g satisfied with %v", scale, *r.Value, r.Fitted)
		}
	}
}

func TestRolesCountBesideListedStations(t *testing.T) {
	s := labtest.Example(t, "channel-running-example")
	want := *solved(t, s, "auto").Result().Value
	for i, node := range s.Nodes {
		if node.ID == "B2" {
			s.Nodes[i].Role = ""
		}
	}
	s.Params["channel"]["stations"] = []any{"B2"}
	if got := *solved(t, s, "auto").Result().Value; got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestExperiments(t *testing.T) {
	for id, want := range map[string]string{
		"demand-by-width": "40 is best and satisfies 50",
		"azar-gap":        "With 2,047 clients, the weak LP promises 2.10",
	} {
		var summary string
		err := lab.Experiment(id, nil, labtest.Example(t, "channel-running-example"), nil, func(f lab.Findings) { summary = f.Summary })
		if err != nil || !strings.Contains(summary, want) {
			t.Errorf("%s: %q, error %v; want %q", id, summary, err, want)
		}
	}
}

// BenchmarkCase12x80 includes reading the parameters and building the problem.
func BenchmarkCase12x80(b *testing.B) {
	s := labtest.Read(b, "../../testdata/cases/channel-12x80.json")
	b.Run("first", func(b *testing.B) {
		for b.Loop() {
			answered := false
			run, _ := lab.Prepare(s, "channel", "auto")
			if err := run.Solve(solve.Until(func() bool { return answered }), func() { answered = true }); err != nil {
				b.Fatal(err)
			}
		}
	})
	b.Run("proof", func(b *testing.B) {
		for b.Loop() {
			solved(b, s, "auto")
		}
	})
}
