package splitlinelab_test

import (
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"airfield/engine/lab"
	"airfield/engine/scene"
	"airfield/engine/solve"
)

const threeNodes = `{"id":"a","x":1,"y":1},{"id":"b","x":4.9,"y":7.5},{"id":"c","x":9,"y":3}`

func run(nodes, params string) (*lab.Run, error) {
	s, err := scene.Parse(fmt.Appendf(nil, `{"airfield":1,"lab":"splitline","nodes":[%s],"params":{"splitline":{%s}}}`, nodes, params))
	if err != nil {
		return nil, err
	}
	r, err := lab.Prepare(s, "", "")
	if err != nil {
		return nil, err
	}
	r.Record()
	return r, r.Solve(nil, nil)
}

// shown is all that a run puts out, as JSON.
func shown(t *testing.T, nodes, params string) string {
	t.Helper()
	r, err := run(nodes, params)
	if err != nil {
		t.Fatalf("%s: %v", params, err)
	}
	steps, _ := r.Steps()
	text, err := json.Marshal([]any{r.Result(), r.View(false), r.View(true), r.View(false).Figure, steps})
	if err != nil {
		t.Fatalf("%s: %v", params, err)
	}
	return string(text)
}

func TestAnswers(t *testing.T) {
	const frame = `"beacons":[{"x":0,"y":0},{"x":10,"y":10}],"positions":9,`
	for params, want := range map[string]string{
		frame + `"schedule":"regular","step":4,"heard":2`:                               `"b":{"minX":1,"minY":5,"maxX":5,"maxY":10}`,
		frame + `"schedule":"regular","step":4,"heard":2,"clockError":-1`:               `"misled":["b"]`,
		frame + `"schedule":"regular","step":4,"heard":1,"medium":"sound"`:              `B sends 23.3 ms before A`,
		frame + `"heard":2,"locationEvery":3`:                                           `"status":"evaluated","value":10,`,
		frame + `"schedule":"random","heard":3`:                                         `"expected":4,`,
		frame + `"schedule":"regular","step":4,"compare":"step 2; (1,2,3,4,5,6,7,8,9)"`: `["Regular, step 4","equal","incomparable","beats"]`,
		frame + `"method":"search","heard":3`:                                           `"status":"optimal","value":4,`,
		frame + `"method":"search"`:                                                     `5 optimal schedules`,
		frame + `"method":"improve","schedule":"regular","step":1`:                      `Improved until no schedule beats it`,
		frame + `"method":"improve","schedule":"golden"`:                                `No schedule beats this one`,
		// The claims of the examples and the lesson.
		`"schedule":"regular","positions":34,"heard":8,"step":1`:                               `at most 27 of 35`,
		`"schedule":"regular","positions":34,"heard":8,"step":13`:                              `at most 5 of 35`,
		`"method":"search","positions":14,"schedule":"regular","step":3,"compare":"regular 2"`: `20 optimal schedules`,
		`"offset":5,"heard":8`:                     `at most 7 of 33`,
		`"schedule":"custom","order":[1,3,5,2,4]`:  `"worst":[5,3,2,2,1]`,
		`"beacons":[{"x":0,"y":0},{"x":5,"y":10}]`: `The beacons miss 1 node`,
	} {
		if !strings.Contains(shown(t, threeNodes, params), want) {
			t.Errorf("%s: no %s", params, want)
		}
	}
}

func TestBadParametersNameTheirPlace(t *testing.T) {
	for params, want := range map[string]string{
		`"schedule":"regular","positions":12,"step":8`:      "params.splitline.step: step 8 shares the factor 4",
		`"schedule":"custom","order":[1,2,2]`:               "params.splitline.order: entries 2 and 3 are both 2",
		`"schedule":"custom","order":[1,2,3],"positions":4`: "params.splitline.order: has 3 entries",
		`"schedule":"custom","order":[]`:                    "params.splitline.order: has 0 entries",
		`"compare":"golden; silver"`:                        `params.splitline.compare: "silver": expected golden`,
		`"compare":"regular 2"`:                             "shares the factor 2",
		`"beacons":[{"x":0,"y":0},{"x":0,"y":1}]`:           "params.splitline.beacons",
		`"method":"search","positions":62`:                  "search takes up to 61 positions, not 62; auto",
	} {
		if _, err := run(threeNodes, params); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", params, err, want)
		}
	}
}

func TestFittedBeaconsSurroundAnyField(t *testing.T) {
	for _, nodes := range []string{
		``, `{"id":"a","x":0,"y":0}`, `{"id":"a","x":1e15,"y":-1e15},{"id":"b","x":1e15,"y":-1e15}`,
		`{"id":"a","x":0,"y":2},{"id":"b","x":0,"y":9}`, `{"id":"a","x":1e-200,"y":0},{"id":"b","x":0,"y":3e-200}`,
		`{"id":"a","x":5e-324,"y":0},{"id":"b","x":0,"y":0}`, `{"id":"a","x":-1e15,"y":0},{"id":"b","x":1e15,"y":1}`,
		`{"id":"a","x":583000.01,"y":4507000},{"id":"b","x":583000.02,"y":4507000.03}`,
	} {
		for _, params := range []string{``, `"schedule":"random"`, `"positions":1,"heard":0`, `"locationEvery":20`} {
			if !strings.Contains(shown(t, nodes, params), `"misled":[]`) {
				t.Errorf("%s with %s: a node is outside its box", nodes, params)
			}
		}
	}
}

func TestExperiments(t *testing.T) {
	for id, c := range map[string]struct {
		settings map[string]any
		want     string
	}{
		"van-dijk-3.2":      {map[string]any{"rounds": 3.0, "trials": 100.0}, "the formula gives 0.4 ℓ"},
		"van-dijk-3.4":      {map[string]any{"trials": 20000.0}, "0.204 ℓ without"},
		"van-dijk-3.7":      {map[string]any{"positions": 32.0, "trials": 100.0}, "within a factor 2.82"},
		"golden-schedules":  {map[string]any{"positions": 34.0}, `["34","13","1.94",`},
		"optimal-schedules": {map[string]any{"positions": 14.0}, "20 optimal schedules"},
		"conjecture-1":      {map[string]any{"positions": 14.0}, "19 of 19 regular schedules"},
	} {
		var last lab.Findings
		err := lab.Experiment(id, c.settings, nil, nil, func(f lab.Findings) { last = f })
		text, _ := json.Marshal(last)
		if err != nil || last.Done != 1 || !strings.Contains(string(text), c.want) {
			t.Errorf("%s: %v, done %v: %s", id, err, last.Done, last.Summary)
		}
		last.Done = 0
		if err := lab.Experiment(id, nil, nil, solve.Checks(3), func(f lab.Findings) { last = f }); err != nil || last.Done == 1 {
			t.Errorf("%s did not stop: %v", id, err)
		}
	}
}

func TestSimulationMeetsTheFormulasOfFigure32(t *testing.T) {
	var last lab.Findings
	if err := lab.Experiment("van-dijk-3.2", map[string]any{"trials": 10000.0}, nil, nil, func(f lab.Findings) { last = f }); err != nil {
		t.Fatal(err)
	}
	for pair := range slices.Chunk(last.Charts[0].Series, 2) {
		if !slices.EqualFunc(pair[0].Y, pair[1].Y, func(a, b float64) bool { return math.Abs(a-b) < 0.01 }) {
			t.Errorf("%s: %v, but simulated %v", pair[0].Name, pair[0].Y, pair[1].Y)
		}
	}
}

func BenchmarkSliderAt1024(b *testing.B) {
	s, err := scene.Parse([]byte(`{"airfield":1,"lab":"splitline","nodes":[` + threeNodes + `],"params":{"splitline":{"positions":1024}}}`))
	if err != nil {
		b.Fatal(err)
	}
	for b.Loop() {
		r, err := lab.Prepare(s, "", "")
		if err != nil || r.Solve(nil, nil) != nil {
			b.Fatal("not solved")
		}
		if _, err := json.Marshal([]any{r.Result(), r.View(false)}); err != nil {
			b.Fatal(err)
		}
	}
}
