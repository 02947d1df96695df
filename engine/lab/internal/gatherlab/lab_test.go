package gatherlab_test

import (
	"encoding/json"
	"fmt"
	"math"
	"strings"
	"testing"

	"airfield/engine/lab"
	"airfield/engine/lab/internal/gatherlab"
	"airfield/engine/lab/internal/labtest"
	"airfield/engine/scene"
	"airfield/engine/solve"
)

func example(t *testing.T, name string) *scene.Scene {
	return labtest.Example(t, "gather-"+name)
}

// run solves the scene with some parameters changed, and builds all that the page would show.
func run(s *scene.Scene, method, params string) (*lab.Run, error) {
	given := s.Params["gather"]
	if err := json.Unmarshal([]byte("{"+params+"}"), &given); err != nil {
		return nil, err
	}
	s.Params = map[string]map[string]any{"gather": given}
	r, err := lab.Prepare(s, "gather", method)
	if err != nil {
		return nil, err
	}
	r.Record()
	if err := r.Solve(nil, nil); err != nil {
		return nil, err
	}
	steps, _ := r.Steps()
	_, err = json.Marshal([]any{r.Result(), r.View(false), r.View(false).Figure, r.View(true).Figure, steps})
	return r, err
}

func mustRun(t *testing.T, s *scene.Scene, method, params string) *lab.Run {
	t.Helper()
	r, err := run(s, method, params)
	if err != nil {
		t.Fatalf("%s, %s: %v", method, params, err)
	}
	return r
}

func TestWhatTheExamplesAndTheLessonClaim(t *testing.T) {
	for _, c := range []struct {
		example, method, params string
		status                  solve.Status
		headline                string
	}{
		{"many-routes", "auto", "", solve.Optimal, "28 packets"},
		{"gap", "auto", "", solve.Optimal, "12 packets"},
		{"leftovers", "treewidth-two", "", solve.Optimal, "4 packets"},
		{"leftovers", "auto", `"packets": "fractional"`, solve.Optimal, "7.6 packets"},
		{"leftovers", "auto", `"battery": 20`, solve.Optimal, "8 packets"},
		{"planar", "auto", "", solve.Optimal, "6 packets"},
		{"planar", "reroute", "", solve.Relaxed, "8 packets"},
		{"partition", "tree-decomposition", "", solve.Optimal, "6 packets"},
		{"valley", "tree", "", solve.Optimal, "2,598 packets"},
	} {
		r := mustRun(t, example(t, c.example), c.method, c.params)
		if got := r.View(false).Headline; r.Result().Status != c.status || got != c.headline+" delivered" {
			t.Errorf("%+v: %s, %s", c, r.Result().Status, got)
		}
	}
	bridged := example(t, "gap")
	bridged.Nodes[6].X, bridged.Nodes[6].Y = 58, 42
	if got := mustRun(t, bridged, "auto", "").View(false).Headline; got != "26 packets delivered" {
		t.Errorf("with r in the gap: %s", got)
	}
}

func TestTracedMethodsRecordSteps(t *testing.T) {
	for _, m := range gatherlab.Lab.Methods {
		if m.Traced {
			if steps, _ := mustRun(t, example(t, "planar"), m.ID, "").Steps(); len(steps) < 3 {
				t.Errorf("%s has %d steps", m.ID, len(steps))
			}
		}
	}
}

func fieldOf(scale float64, xys ...float64) *scene.Scene {
	s := &scene.Scene{}
	for i := 0; i < len(xys); i += 2 {
		s.Nodes = append(s.Nodes, scene.Node{ID: fmt.Sprint("n", i/2), X: scale * xys[i], Y: scale * xys[i+1]})
	}
	return s
}

func TestDefaultsDeliverPacketsAtAnyScale(t *testing.T) {
	for _, scale := range []float64{1e-9, 1, 1e12} {
		for _, params := range []string{"", `"graph": "delaunay"`, `"graph": "nearest"`, `"graph": "complete"`, `"radio": "first-order"`, `"alpha": 4`} {
			r := mustRun(t, fieldOf(scale, 0, 0, 1, 2, 2, -1, 3, 1, 4, 3, 5, 0, 7, 1), "auto", params)
			if headline := r.View(false).Headline; r.Result().Status != solve.Optimal || strings.HasPrefix(headline, "0 ") {
				t.Errorf("scale %v, %s: %s, %s", scale, params, r.Result().Status, headline)
			}
		}
	}
}

func TestDegenerateFieldsGiveAnAnswerOrAReason(t *testing.T) {
	for _, xys := range [][]float64{nil, {1, 1}, {1, 1, 1, 1, 1, 1}, {0, 0, 1, 1, 2, 2, 2, 2, 3, 3}} {
		for _, m := range gatherlab.Lab.Methods {
			for _, params := range []string{"", `"battery": 0`, `"range": 0`, `"graph": "drawn"`, `"graph": "delaunay"`, `"sources": []`} {
				_, err := run(fieldOf(1, xys...), m.ID, params)
				if text := fmt.Sprint(err); err != nil && !strings.Contains(text, "without spending") && !strings.Contains(text, "network") && !strings.Contains(text, "needs") {
					t.Errorf("%v, %s, %s: %v", xys, m.ID, params, err)
				}
			}
		}
	}
}

func TestFirstOrderRadioChargesRelaysForReceiving(t *testing.T) {
	// Over 100 m, 1000 bits cost 1.05 mJ to send, and 0.05 mJ to receive.
	r := mustRun(t, fieldOf(100, 0, 0, 1, 0, 2, 0), "auto", `"radio": "first-order", "battery": 1, "range": 100, "packets": "fractional"`)
	if got := r.Result().Stats["energy"]; math.Abs(got-(1+1.05/1.1)) > 1e-9 {
		t.Errorf("spent %v", got)
	}
}

func TestALargeCompleteNetworkIsNotListed(t *testing.T) {
	s, err := lab.Generate("corner-to-corner", map[string]any{"nodes": 1000.0})
	if err != nil {
		t.Fatal(err)
	}
	if r := mustRun(t, s, "auto", ""); r.Result().Status != solve.Optimal {
		t.Error(r.Result().Status)
	}
}

func TestTheExperimentRunsToItsEnd(t *testing.T) {
	var last lab.Findings
	err := lab.Experiment("van-dijk-8.4", map[string]any{"nodes": 40.0, "trials": 5.0}, nil, nil, func(f lab.Findings) { last = f })
	if err != nil || last.Done != 1 || len(last.Charts[0].Series) != 3 {
		t.Fatalf("%v: %+v", err, last)
	}
}
