package recoverlab_test

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"airfield/engine/lab"
	"airfield/engine/lab/internal/labtest"
	"airfield/engine/scene"
	"airfield/engine/solve"
)

func run(s *scene.Scene, params string) (*lab.Run, error) {
	given := s.Params["recover"]
	if err := json.Unmarshal([]byte("{"+params+"}"), &given); err != nil {
		return nil, err
	}
	s.Params = map[string]map[string]any{"recover": given}
	r, err := lab.Prepare(s, "recover", "")
	if err != nil {
		return nil, err
	}
	r.Record()
	return r, r.Solve(nil, nil)
}

func example(t *testing.T, name string) *scene.Scene {
	return labtest.Example(t, "recover-"+name)
}

// shown is all that a run puts out, as JSON.
func shown(t *testing.T, s *scene.Scene, params string) string {
	t.Helper()
	r, err := run(s, params)
	if err != nil {
		t.Fatalf("%s: %v", params, err)
	}
	steps, _ := r.Steps()
	text, err := json.Marshal([]any{r.Result(), r.View(false), r.View(false).Figure, steps})
	if err != nil {
		t.Fatalf("%s: %v", params, err)
	}
	return string(text)
}

// These include every claim of the examples and the lesson.
func TestAnswers(t *testing.T) {
	for _, c := range []struct{ example, params, want string }{
		{"detour", ``, `{"main":"p","backup":"o"}`},
		{"detour", ``, `"Length without p","value":"145"`},
		{"detour", `"failed":"s"`, `The ends never fail`},
		{"detour", `"range":25`, `"status":"infeasible"`},
		{"detour", `"range":25`, `Reached with backups`},
		{"shared-backup", ``, `It stands in for e and k.`},
		{"shared-backup", ``, `It stands in for m and u.`},
		{"shared-backup", ``, `Route of length 145`},
		{"shared-backup", `"backup":"injective"`, `Route of length 149`},
		{"shared-backup", `"backup":"injective"`, `, which the injective rule forbids`},
		{"shared-backup", `"backup":"injective","method":"dp"`, `Route of length 149`},
		{"shared-backup", `"backup":"injective","path":["s","c","e","k","m","u","w","t"]`, `each need a backup of their own`},
		{"loop", ``, `{"main":"x","backup":"a"},{"main":"y","backup":"b"},{"main":"z","backup":"c"},{"main":"x","backup":"d"}`},
		{"loop", `"backup":"functional"`, `x is backed up by both a and d`},
		{"loop", `"backup":"functional","path":["s","x","y","z","x","t"]`, `one backup suits every visit to x`},
		{"loop", `"path":["s","y"]`, `is no link from s to y`},
		{"loop", `"path":["s","x","y","z","x","t"]`, `Your path works`},
		{"expected", ``, `{"main":"e","backup":"g"}`},
		{"expected", `"objective":"length"`, `{"main":"a","backup":"c"}`},
		{"own-path", ``, `stand-in for c is linked`},
		{"own-path", `"path":[]`, `Route of length 148`},
	} {
		if !strings.Contains(shown(t, example(t, c.example), c.params), c.want) {
			t.Errorf("%s with %s: no %s", c.example, c.params, c.want)
		}
	}
}

func field(points ...[2]float64) *scene.Scene {
	s := &scene.Scene{}
	for i, p := range points {
		s.Nodes = append(s.Nodes, scene.Node{ID: fmt.Sprint("n", i), X: p[0], Y: p[1]})
	}
	return s
}

func TestDefaultsGiveARouteOnAnyField(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for trial := range 60 {
		scale := []float64{1, 1e-9, 1e12, 0}[trial%4]
		points := make([][2]float64, 2+random.IntN(70))
		for i := range points {
			points[i] = [2]float64{scale * random.Float64(), scale * random.Float64()}
			switch trial % 3 {
			case 1:
				points[i][1] = 0
			case 2:
				points[i][0] += scale * float64(3*(i%3))
			}
		}
		r, err := run(field(points...), `"backup":"one-to-one"`)
		if err != nil || r.Result().Status != solve.Optimal {
			t.Fatalf("trial %d: %v, %+v", trial, err, r.Result())
		}
	}
}

func TestTooLittleOnTheFieldIsNoError(t *testing.T) {
	for _, s := range []*scene.Scene{field(), field([2]float64{1, 1})} {
		if !strings.Contains(shown(t, s, ""), "Add at least two nodes") {
			t.Errorf("%d nodes: no hint", len(s.Nodes))
		}
	}
}

func TestImpossibleProbabilitiesNameTheirNodes(t *testing.T) {
	s := example(t, "expected")
	s.Nodes[1].Attributes["failure"] = 0.9
	if _, err := run(s, ""); err == nil || !strings.Contains(err.Error(), `nodes "a" and "b"`) {
		t.Error(err)
	}
}
