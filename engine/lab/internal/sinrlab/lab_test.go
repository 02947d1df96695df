package sinrlab

import (
	"encoding/json"
	"maps"
	"path/filepath"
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

func parse(t testing.TB, text string) *scene.Scene {
	t.Helper()
	s, err := scene.Parse([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func example(t *testing.T, slug string) *scene.Scene {
	return labtest.Example(t, "sinr-"+slug)
}

func request(t testing.TB, s *scene.Scene, method string, changes settings) *kit.Request {
	t.Helper()
	given := settings{}
	maps.Copy(given, s.Params["sinr"])
	maps.Copy(given, changes)
	r := &kit.Request{Field: kit.NewField(s), Method: method, Progress: func(kit.Answer) {}}
	if _, err := r.Resolve(Lab.Params, method, given, ""); err != nil {
		t.Fatal(err)
	}
	return r
}

// run solves, checks the answer, and views it in both forms.
func run(t *testing.T, r *kit.Request) (kit.Answer, kit.View) {
	t.Helper()
	a, err := Lab.Solve(r)
	if err == nil && a.Check != nil {
		err = a.Check()
	}
	if err != nil {
		t.Fatal(err)
	}
	if calm := a.View(kit.Viewing{Params: r.Params, Overview: true}).Figure; len(calm.Legend) > 3 || calm.Heat.Senders != nil {
		t.Errorf("the overview is not calm: %v", calm.Legend)
	}
	view := a.View(kit.Viewing{Params: r.Params})
	if text, err := json.Marshal(view); err != nil || strings.Contains(string(text), "NaN") || strings.Contains(string(text), "%!") {
		t.Fatalf("%v in the view %s", err, text)
	}
	return a, view
}

func solutionText(a kit.Answer) string {
	text, _ := json.Marshal(a.Solution())
	return string(text)
}

func links(numbers ...float64) (list []any) {
	for _, n := range numbers {
		list = append(list, n)
	}
	return list
}

func TestCasesAreProvedOptimal(t *testing.T) {
	paths, _ := filepath.Glob("../../testdata/cases/sinr-*.json")
	if len(paths) == 0 {
		t.Fatal("no cases")
	}
	for _, path := range paths {
		s := labtest.Read(t, path)
		var meta struct{ Expect struct{ Value float64 } }
		if err := json.Unmarshal(s.Meta, &meta); err != nil {
			t.Fatal(err)
		}
		methods := []string{"auto"}
		if len(s.Links) == 22 {
			methods = append(methods, "branch", "ilp")
		}
		for _, method := range methods {
			if a, _ := run(t, request(t, s, method, nil)); a.Status != solve.Optimal || a.Value != meta.Expect.Value {
				t.Errorf("%s by %s: got %s at %v, want %v", path, method, a.Status, a.Value, meta.Expect.Value)
			}
		}
	}
}

func TestOddFieldsGetAnAnswer(t *testing.T) {
	const three = `"nodes":[{"id":"a","x":0,"y":0},{"id":"b","x":1e-200,"y":0},{"id":"c","x":1e15,"y":0}]`
	for _, field := range []string{
		`"nodes":[]`,
		`"nodes":[{"id":"a","x":0,"y":0}]`,
		`"nodes":[{"id":"a","x":1,"y":1},{"id":"b","x":1,"y":1},{"id":"c","x":1,"y":1},{"id":"d","x":1,"y":1}]`,
		three,
		three + `,"params":{"sinr":{"unlinked":"none"}}`,
		three + `,"links":[{"from":"a","to":"b","weight":0},{"from":"c","to":"b","power":1e300},{"from":"c","to":"b"}],"params":{"sinr":{"alpha":10,"noise":1e-300}}`,
		three + `,"links":[{"from":"a","to":"c"}],"params":{"sinr":{"torus":3}}`,
		`"nodes":[],"params":{"sinr":{"gain":[]}}`,
		`"nodes":[],"params":{"sinr":{"gain":[[0,0,0],[1,0,0],[0,5,1]]}}`,
		`"nodes":[],"params":{"sinr":{"gain":[[0,0],[1,9]],"noise":1}}`,
	} {
		s := parse(t, `{"airfield":1,`+field+`}`)
		for _, method := range Lab.Methods {
			for _, changes := range []settings{{}, {"on": []any{}}, {"objective": "schedule"}, {"objective": "schedule", "slot": 9.0}} {
				if r := request(t, s, method.ID, changes); method.When.Holds(r.Params) {
					r.Trace = &kit.Trace{}
					if a, view := run(t, r); view.Headline == "" || a.Solution != nil && strings.Contains(solutionText(a), "null") {
						t.Errorf("%s by %s with %v: %q, %s", field, method.ID, changes, view.Headline, solutionText(a))
					}
				}
			}
		}
	}
}

func TestBadParametersAreNamed(t *testing.T) {
	for place, changes := range map[string]settings{
		"params.sinr.gain": {"gain": []any{links(1, 2)}},
		"params.sinr.on":   {"gain": []any{links(1)}, "on": links(3)},
	} {
		if _, err := Lab.Solve(request(t, &scene.Scene{}, "auto", changes)); err == nil || !strings.HasPrefix(err.Error(), place) {
			t.Errorf("got %v, want an error at %s", err, place)
		}
	}
}

func TestAMatrixMustMatchTheLinks(t *testing.T) {
	s := parse(t, `{"airfield":1,"nodes":[{"id":"a","x":0,"y":0},{"id":"b","x":1,"y":0}],"links":[{"from":"a","to":"b"}]}`)
	_, err := Lab.Solve(request(t, s, "auto", settings{"gain": []any{links(9, 1), links(1, 9)}}))
	if err == nil || !strings.Contains(err.Error(), "has 2 rows, but the scene has 1 link") {
		t.Errorf("got %v", err)
	}
}

func TestAFieldWithoutLinksUsesNearestNeighbours(t *testing.T) {
	s := parse(t, `{"airfield":1,"nodes":[{"id":"a","x":0,"y":0},{"id":"b","x":1,"y":0},{"id":"c","x":7,"y":0},{"id":"d","x":9,"y":0},{"id":"e","x":12,"y":0}]}`)
	a, view := run(t, request(t, s, "auto", nil))
	if got := solutionText(a); got != `{"active":[0,1],"links":[["a","b"],["c","d"],["e","d"]]}` {
		t.Errorf("got %s", got)
	}
	if want := "Link e→d. Blocked: it shares a node, and so a radio, with c→d."; view.NodeNotes[4] != want {
		t.Errorf("got %q", view.NodeNotes[4])
	}
}

func TestWhispersAddUp(t *testing.T) {
	s := example(t, "whispers-add-up")
	for mask := range 1 << 6 {
		on := links(0)
		for k := range 6 {
			if mask>>k&1 == 1 {
				on = append(on, float64(k+1))
			}
		}
		a, view := run(t, request(t, s, "auto", settings{"on": on}))
		note, heard := "Heard", len(on)
		if len(on) > 5 {
			note, heard = "Drowned", len(on)-1
		}
		if a.Status != solve.Evaluated || int(a.Value) != heard || !strings.HasPrefix(view.LinkNotes[0], note) || len(view.Figure.Heat.Senders) != len(on) {
			t.Errorf("with %v on: %s at %v, %q", on, a.Status, a.Value, view.LinkNotes[0])
		}
	}
}

func TestNoiseThatDefeatsALinkIsNamedUntilItShouts(t *testing.T) {
	s := example(t, "shouting")
	if a, _ := run(t, request(t, s, "auto", settings{"objective": "schedule"})); a.Status != solve.Infeasible || !strings.Contains(a.Reason, "A→a") {
		t.Errorf("got %+v", a.Outcome)
	}
	s.Links[0].Attributes = scene.Attributes{"power": 10.0}
	if a, _ := run(t, request(t, s, "auto", settings{"objective": "schedule"})); a.Value != 2 {
		t.Errorf("got %+v", a.Outcome)
	}
}

func TestSlotsPlay(t *testing.T) {
	r := request(t, example(t, "timetable"), "auto", nil)
	a, view := run(t, r)
	if view.Headline != "21 links in 5 time slots" || view.Sliders["slot"].Max != 5 {
		t.Fatalf("got %q, %v", view.Headline, view.Sliders)
	}
	senders := map[figure.Anchor]bool{}
	for slot := 1; slot <= 5; slot++ {
		r.Params["slot"] = slot
		for _, sender := range a.View(kit.Viewing{Params: r.Params}).Figure.Heat.Senders {
			senders[sender.At] = true
		}
	}
	if len(senders) != 21 {
		t.Errorf("%d senders had a turn", len(senders))
	}
}

func TestGainTableMarksWhoDrownsWhom(t *testing.T) {
	s := parse(t, `{"airfield":1,"nodes":[],"params":{"sinr":{"beta":2,"noise":1,"gain":[[10,8],[1,6]]}}}`)
	_, view := run(t, request(t, s, "auto", nil))
	if table := view.Tables[0]; table.Columns[0] != "#0" || table.Heat[0][1] != 2 || table.Heat[1][0] != 0.5 {
		t.Errorf("got %+v", table)
	}
}

func TestSteppingShowsTheRules(t *testing.T) {
	r := request(t, example(t, "branching"), "branch", nil)
	r.Trace = &kit.Trace{}
	a, _ := run(t, r)
	for _, words := range []string{"Busted Row", "Busted Pair", "Limiting Pair", "Big", "Bound", "Go on with F→f and without G→g.", "Back up, and go on without F→f and without G→g.", "after 23 nodes. The best set has 5 links"} {
		if !slices.ContainsFunc(r.Trace.Steps, func(s kit.Step) bool { return strings.Contains(s.Text, words) }) {
			t.Errorf("no step says %q", words)
		}
	}
	if plain, _ := run(t, request(t, r.Scene, "branch", settings{"rules": false, "bound": false})); plain.Stats["nodes"] != 255 || plain.Value != a.Value {
		t.Errorf("enumeration: %+v", plain.Outcome)
	}
}
