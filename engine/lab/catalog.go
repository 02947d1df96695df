package lab

import (
	"fmt"
	"maps"
	"slices"

	"airfield/engine/lab/internal/kit"
	"airfield/engine/scene"
	"airfield/engine/solve"
)

// Catalog describes what can be run, as data from which the page and the command
// line build their controls. Treat it as read-only.
type Catalog struct {
	Labs []*kit.Lab `json:"labs"`
	// Generators has the plain scatters first, then each lab's own.
	Generators []kit.Generator `json:"generators"`
}

// Describe returns the catalogue.
func Describe() Catalog {
	c := Catalog{Labs: labs, Generators: slices.Clone(scatters)}
	for _, l := range labs {
		c.Generators = append(c.Generators, l.Generators...)
	}
	return c
}

// Generate makes a scene. Settings are as encoding/json decodes them.
func Generate(id string, settings map[string]any) (*scene.Scene, error) {
	g, err := find(Describe().Generators, "generator", id, func(g kit.Generator) string { return g.ID })
	if err != nil {
		return nil, err
	}
	values, err := resolveSettings(g.Params, settings, &scene.Scene{})
	if err != nil {
		return nil, err
	}
	return g.Make(values)
}

// Findings is the state of an experiment: its progress, charts and tables.
type Findings = kit.Findings

// Experiment runs a study until it is done or the budget is spent, and reports
// its findings as they gather. Only a sweep of a scene needs s.
func Experiment(id string, settings map[string]any, s *scene.Scene, budget *solve.Budget, report func(Findings)) error {
	type offer struct {
		kit.Experiment
		lab string
	}
	var offers []offer
	for _, l := range labs {
		for _, e := range l.Experiments {
			offers = append(offers, offer{e, l.ID})
		}
	}
	e, err := find(offers, "experiment", id, func(o offer) string { return o.ID })
	if err != nil {
		return err
	}
	study := &kit.Study{Budget: budget, Report: report}
	if !e.OnScene {
		s = &scene.Scene{}
	} else if s == nil {
		return fmt.Errorf("experiment: %s sweeps a scene, but none was given", id)
	} else if run, err := Prepare(s, e.lab, "auto"); err != nil {
		return err
	} else {
		study.Field = run.request.Field
	}
	if study.Params, err = resolveSettings(e.Params, settings, s); err != nil {
		return err
	}
	return e.Run(study)
}

func resolveSettings(params []kit.Param, settings map[string]any, s *scene.Scene) (kit.Values, error) {
	for _, name := range slices.Sorted(maps.Keys(settings)) {
		if _, err := find(params, "parameter", name, func(p kit.Param) string { return p.Name }); err != nil {
			return nil, err
		}
	}
	f := kit.NewField(s)
	_, err := f.Resolve(params, "", settings, "")
	return f.Params, err
}
