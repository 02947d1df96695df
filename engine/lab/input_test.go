package lab

import (
	"encoding/csv"
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"airfield/engine/scene"
	"airfield/engine/solve"
)

func TestBadParametersNamePlaceAndCause(t *testing.T) {
	for _, c := range []struct {
		lab, name string
		value     any
		cause     string
	}{
		{"backbone", "k", -1.0, "must be at least"},
		{"backbone", "k", 1.5, "must be a whole number"},
		{"backbone", "k", "two", `must be a number, not "two"`},
		{"sinr", "alpha", 0.0, "must be more than 0, not 0"},
		{"lifetime", "root", "nobody", `unknown node "nobody"`},
		{"lifetime", "task", "gossip", "must be one of"},
		{"channel", "stations", []any{"a", "b"}, `entry 2: unknown node "b"`},
		{"channel", "widths", map[string]any{"a": -2.0}, `node "a": must be more than 0`},
	} {
		s := &scene.Scene{Nodes: []scene.Node{{ID: "a"}}, Params: map[string]map[string]any{c.lab: {c.name: c.value}}}
		want := "params." + c.lab + "." + c.name + ": " + c.cause
		if _, err := Prepare(s, c.lab, ""); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestCSVDefusesFormulasButKeepsNumbers(t *testing.T) {
	for cell, want := range map[string]string{
		"=1+1": "'=1+1", "+A1": "'+A1", "-A1": "'-A1", "@A1": "'@A1", "\t=A1": "'\t=A1", "-2.5": "-2.5", `a,"b"`: `a,"b"`,
	} {
		text, err := (&Result{Solution: []string{cell}}).CSV()
		if err != nil {
			t.Fatal(err)
		}
		rows, err := csv.NewReader(strings.NewReader(text)).ReadAll()
		if err != nil || !slices.ContainsFunc(rows, func(row []string) bool { return row[0] == "solution" && row[3] == want }) {
			t.Errorf("%q gives %q, %v", cell, rows, err)
		}
	}
}

func TestUsersTextStaysTextInEveryExport(t *testing.T) {
	for name, s := range scenesIn(t, examplesFolder) {
		s.Nodes = append(s.Nodes, scene.Node{ID: "<script>&", X: s.Nodes[0].X + 1, Y: s.Nodes[0].Y})
		run, err := Prepare(s, "", "")
		if err == nil {
			run.Record()
			err = run.Solve(solve.Checks(150), nil)
		}
		if err != nil {
			t.Fatal(name, err)
		}
		if svg := SVG(SVGOptions{}, run); strings.Contains(svg, "<script") || checkSVG(svg) != nil {
			t.Errorf("%s: the SVG takes an id for markup", name)
		}
		if text, err := run.Result().CSV(); err != nil || !strings.Contains(text, "status,,,"+string(run.Result().Status)) {
			t.Errorf("%s: %q, %v", name, text, err)
		}
		steps, _ := run.Steps()
		if _, err := json.Marshal(steps); err != nil {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestEveryGeneratorMakesASceneThatSolves(t *testing.T) {
	for _, g := range Describe().Generators {
		s, err := Generate(g.ID, nil)
		if err != nil || len(s.Nodes) == 0 {
			t.Fatal(g.ID, err)
		}
		run, err := Prepare(s, "", "")
		if err == nil {
			err = run.Solve(solve.Checks(150), nil)
		}
		if err != nil || run.Result().Value == nil {
			t.Errorf("%s has no answer: %v", g.ID, err)
		}
	}
}
