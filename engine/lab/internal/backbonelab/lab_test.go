package backbonelab_test

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"airfield/engine/lab"
	"airfield/engine/scene"
	"airfield/engine/solve"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func example(name string) *scene.Scene {
	return must(scene.Parse(must(os.ReadFile("../../../../assets/examples/backbone-" + name + ".json"))))
}

// solved runs the lab on s with some parameters replaced, and records its steps.
func solved(s *scene.Scene, params string, budget *solve.Budget) (*lab.Run, error) {
	given := s.Params["backbone"]
	if err := json.Unmarshal([]byte("{"+params+"}"), &given); err != nil {
		return nil, err
	}
	s.Params = map[string]map[string]any{"backbone": given}
	run, err := lab.Prepare(s, "backbone", "")
	if err != nil {
		return nil, err
	}
	run.Record()
	return run, run.Solve(budget, func() { run.View(true) })
}

// shown is all that a run puts out, as JSON.
func shown(run *lab.Run) string {
	steps, _ := run.Steps()
	return string(must(json.Marshal([]any{run.Result(), run.View(false), run.View(false).Figure, run.View(true).Figure, steps})))
}

// These include every claim of the examples and the lesson.
func TestAnswers(t *testing.T) {
	const left, right = `{"x":46,"y":50}`, `{"x":104,"y":50}`
	for _, c := range []struct{ example, params, want string }{
		{"crowds", ``, `"status":"optimal","value":44`},
		{"crowds", ``, `44 of 48 nodes served`},
		{"crowds", ``, `Not served. The nearest backbone`},
		{"crowds", `"candidates":true`, `from 18,472 circles`},
		{"crowds", `"k":0`, `Allow at least one backbone`},
		{"greedy-trap", ``, `It adds 8 nodes`},
		{"greedy-trap", ``, `It adds 3 nodes`},
		{"greedy-trap", ``, `{"label":"Optimum","value":"14"},{"label":"Share of that","value":"78%"},{"label":"Guaranteed share","value":"75%`},
		{"greedy-trap", `"method":"auto"`, `14 of 14 nodes served`},
		{"greedy-trap", `"method":"milp"`, `"status":"optimal","value":14`},
		{"greedy-trap", `"method":"auto","placed":[` + left + `]`, `"status":"evaluated","value":7`},
		{"greedy-trap", `"method":"auto","placed":[` + left + `]`, `1 backbone left to place`},
		{"greedy-trap", `"method":"auto","placed":[` + left + `,` + right + `]`, `You have matched the optimum`},
		{"greedy-trap", `"method":"auto","k":1,"placed":[` + left + `,` + right + `]`, `one too many`},
		{"greedy-trap", `"method":"search","objective":"fair"`, `"status":"optimal"`},
		{"fair", ``, `the lowest of all`},
		{"fair", `"method":"nearest"`, `"Share of that","value":"33%"`},
		{"fair", `"k":0`, `"status":"infeasible"`},
		{"fair", `"k":24`, `Every node has a backbone on top of it`},
		{"mobile", ``, `16 of 16 nodes served`},
		{"mobile", ``, `A site that`},
		{"values", ``, `"members":["24","26","28"]`},
		{"values", ``, `Value 31 from 19 nodes`},
	} {
		if got := shown(must(solved(example(c.example), c.params, nil))); !strings.Contains(got, c.want) {
			t.Errorf("%s with {%s} lacks %s:\n%.1500s", c.example, c.params, c.want, got)
		}
	}
}

func TestRefusalsNameTheCauseAndAWayOut(t *testing.T) {
	if _, err := solved(example("crowds"), `"method":"search","objective":"fair"`, nil); err == nil || !strings.Contains(err.Error(), "placements; auto copes") {
		t.Error(err)
	}
	s := example("values")
	s.Nodes[3].Attributes = scene.Attributes{"value": 1e308}
	if _, err := solved(s, ``, nil); err == nil || !strings.Contains(err.Error(), `node "4": value`) {
		t.Error(err)
	}
}

func scatter(n int, scale float64) *scene.Scene {
	random, s := rand.New(rand.NewPCG(uint64(n), 1)), &scene.Scene{}
	for i := range n {
		s.Nodes = append(s.Nodes, scene.Node{ID: fmt.Sprint(i), X: 3 * scale * random.Float64(), Y: 2 * scale * random.Float64()})
	}
	return s
}

func requireMostServed(t *testing.T, name string, s *scene.Scene) {
	t.Helper()
	result := must(solved(s, ``, solve.Checks(3000))).Result()
	if share := *result.Value / float64(len(s.Nodes)); share < 0.7 || share > 0.97 || result.Bound == nil {
		t.Errorf("%s: the defaults %v serve %g of %d", name, result.Fitted, *result.Value, len(s.Nodes))
	}
}

func TestDefaultsSuitAnyScale(t *testing.T) {
	for _, n := range []int{12, 54, 200, 900} {
		for _, scale := range []float64{1e-6, 1e9} {
			requireMostServed(t, fmt.Sprint(n, " nodes at scale ", scale), scatter(n, scale))
		}
	}
}

func TestDefaultsSuitRealDeployments(t *testing.T) {
	folder := os.Getenv("AIRFIELD_DATA")
	if folder == "" {
		t.Skip("AIRFIELD_DATA is not set")
	}
	for _, file := range append(must(filepath.Glob(folder+"/deployments/*")), must(filepath.Glob(folder+"/tsplib/*"))...) {
		s, _, err := scene.Import(must(os.ReadFile(file)), scene.ImportOptions{})
		if err != nil {
			t.Fatal(file, err)
		}
		requireMostServed(t, file, s)
	}
}

func TestEveryMethodShowsDegenerateFields(t *testing.T) {
	onlySites := scatter(3, 1)
	for i := range onlySites.Nodes {
		onlySites.Nodes[i].Role = scene.Site
	}
	for _, s := range []*scene.Scene{scatter(0, 1), scatter(1, 1), scatter(2, 1), scatter(6, 0), scatter(6, 1e-200), scatter(6, 1e14), onlySites} {
		for _, params := range []string{
			`"method":"greedy"`, `"method":"milp"`, `"method":"nearest"`, `"candidates":true`, `"placed":[{"x":0,"y":0}]`, `"alpha":10`, `"alpha":1e-9`, `"minThroughput":0`,
			`"objective":"fair","candidates":true`, `"objective":"fair","method":"search"`, `"objective":"fair","method":"nearest"`, `"objective":"fair","placed":[{"x":1e16,"y":0}]`,
		} {
			s.Params = nil
			run, err := solved(s, params, nil)
			if err != nil {
				t.Fatalf("%v with {%s}: %v", s.Nodes, params, err)
			}
			if text := shown(run); strings.Contains(text, "NaN") || run.View(false).Headline == "" {
				t.Errorf("%v with {%s}: %s", s.Nodes, params, text)
			}
		}
	}
}

func lastFindings(t *testing.T, id string, settings map[string]any, s *scene.Scene) (last lab.Findings) {
	t.Helper()
	if err := lab.Experiment(id, settings, s, nil, func(f lab.Findings) { last = f }); err != nil || last.Done != 1 {
		t.Fatal(id, last.Done, err)
	}
	return last
}

func TestSweepPutsGreedyBetweenItsGuaranteeAndTheOptimum(t *testing.T) {
	series := lastFindings(t, "served-by-k", nil, example("greedy-trap")).Charts[0].Series
	best, greedy, guarantee := series[0].Y, series[1].Y, series[2].Y
	if best[1] != 14 || greedy[1] != 11 || guarantee[1] != 10.5 {
		t.Errorf("at k = 2: %g, %g, %g", best[1], greedy[1], guarantee[1])
	}
	if fair := lastFindings(t, "served-by-k", nil, example("fair")).Charts[0].Series; fair[0].Y[3] <= fair[len(fair)-1].Y[3] {
		t.Errorf("under fair: %v", fair)
	}
}

func TestStudiesFindGreedyNearTheOptimum(t *testing.T) {
	for _, id := range []string{"craparo-3", "craparo-6"} {
		means := lastFindings(t, id, map[string]any{"largest": 20.0, "trials": 4.0}, nil).Charts[0].Series[0].Y
		if len(means) != 2 || min(means[0], means[1]) < 85 || max(means[0], means[1]) > 100 {
			t.Errorf("%s: mean shares %v", id, means)
		}
	}
}
