package sinrlab

import (
	"reflect"
	"slices"
	"testing"

	"airfield/engine/lab/internal/kit"
	"airfield/engine/scene"
	"airfield/engine/solve"
)

func resolve(t *testing.T, params []kit.Param, given settings) kit.Values {
	t.Helper()
	f := kit.NewField(&scene.Scene{})
	if _, err := f.Resolve(params, "auto", given, ""); err != nil {
		t.Fatal(err)
	}
	return f.Params
}

func study(t *testing.T, id string, given settings, budget *solve.Budget) (last kit.Findings) {
	t.Helper()
	e := experiments[slices.IndexFunc(experiments, func(e kit.Experiment) bool { return e.ID == id })]
	field := request(t, example(t, "crowded-room"), "auto", nil).Field
	if err := e.Run(&kit.Study{Params: resolve(t, e.Params, given), Budget: budget, Field: field, Report: func(f kit.Findings) { last = f }}); err != nil {
		t.Fatal(err)
	}
	return last
}

func TestExperimentsRepeatAndStop(t *testing.T) {
	small := settings{"links": 10.0, "trials": 3.0}
	for _, e := range experiments {
		if first := study(t, e.ID, small, nil); first.Done != 1 || !reflect.DeepEqual(first, study(t, e.ID, small, nil)) {
			t.Errorf("%s: got %+v, and then something else", e.ID, first)
		}
		if stopped := study(t, e.ID, nil, solve.Checks(3)); stopped.Done == 1 {
			t.Errorf("%s did not stop", e.ID)
		}
	}
}

func TestExperimentsShowTheThesisTrends(t *testing.T) {
	ends := func(id string, series int) (first, last float64) {
		y := study(t, id, settings{"links": 14.0, "trials": 5.0}, nil).Charts[0].Series[series].Y
		return y[0], y[len(y)-1]
	}
	if crowded, roomy := ends("van-dijk-5.7", 0); crowded > 5 || roomy < 13 {
		t.Errorf("the optimum goes from %v to %v as the square grows", crowded, roomy)
	}
	if one, many := ends("van-dijk-5.8", 0); one != 1 || many < 2 {
		t.Errorf("the optimum goes from %v to %v as links are added", one, many)
	}
	if lax, strict := ends("set-by-threshold", 0); lax <= strict {
		t.Errorf("the optimum goes from %v to %v as the threshold rises", lax, strict)
	}
	rulesOnly, _ := ends("van-dijk-5.3", 1)
	boundOnly, _ := ends("van-dijk-5.3", 2)
	if rulesOnly*10 > boundOnly {
		t.Errorf("in a crowded square the rules take %v nodes and the bound %v", rulesOnly, boundOnly)
	}
}

func TestGeneratedToriAreSolvedAsTori(t *testing.T) {
	for _, g := range generators {
		s, err := g.Make(resolve(t, g.Params, settings{"torus": true}))
		if err != nil {
			t.Fatal(err)
		}
		before, view := run(t, request(t, s, "auto", nil))
		// Nothing on a torus changes when all slides along.
		for v := range s.Nodes {
			if s.Nodes[v].X += 2; s.Nodes[v].X > 5 {
				s.Nodes[v].X -= 5
			}
		}
		after, slid := run(t, request(t, s, "auto", nil))
		if before.Value != after.Value || !slices.Equal(view.LinkNotes, slid.LinkNotes) {
			t.Errorf("%s: the optimum went from %v to %v", g.ID, before.Value, after.Value)
		}
	}
}
