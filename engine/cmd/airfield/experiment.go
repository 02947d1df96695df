package main

import (
	"errors"
	"flag"
	"fmt"
	"slices"

	"airfield/engine/lab"
	"airfield/engine/scene"
	"airfield/engine/solve"
)

var experimentCommand = command{
	name: "experiment", operands: "[EXPERIMENT [FILE [LINKS]]]", summary: "rerun a paper's study, or sweep a scene",
	about: "Runs an experiment and prints its findings. At the time limit, or on Ctrl-C, those are the findings so far. " +
		"An experiment that sweeps a scene needs a FILE, and --set then also takes its lab's parameters. " +
		"Without an EXPERIMENT, lists them all with their parameters. " + aboutFiles,
	examples: []string{
		"airfield experiment",
		"airfield experiment craparo-3 --seed 2 -o figure3.csv",
	},
	define: func(flags *flag.FlagSet) action {
		reader, settings := readerFlags(flags), seededSettingsFlags(flags, "experiment")
		limit := timeLimitFlag(flags, 0, "stop after this `TIME`, such as 30s or 2m (default: no limit)")
		format := formatFlag(flags, "csv", "json")
		return func(c *console, operands []string) (string, error) {
			if len(operands) == 0 && len(*settings) == 0 {
				return listEntries(experiments()), nil
			}
			st, err := prepareStudy(c, reader, operands, *settings)
			if err != nil {
				return "", err
			}
			var findings lab.Findings
			status := func() string { return fmt.Sprintf("%.0f%% done", 100*findings.Done) }
			err = c.watch(*limit, status, func(b *solve.Budget) error {
				err := lab.Experiment(st.id, st.values, st.field, b, func(f lab.Findings) { findings = f })
				if findings.Done < 1 && b.Spent() {
					c.notes = append(c.notes, "The experiment stopped early, at "+status()+".")
				}
				return err
			})
			if err != nil {
				return "", err
			}
			if format() == "json" {
				return toJSON(findings), nil
			}
			if findings.Summary != "" {
				c.notes = append(c.notes, findings.Summary)
			}
			return lab.FindingsCSV(findings), nil
		}
	},
}

func experiments() (all []entry) {
	for _, l := range describe().Labs {
		all = append(all, l.Experiments...)
	}
	return all
}

// A study is an experiment that is ready to run.
type study struct {
	id     string
	values map[string]any
	// field is nil unless the experiment sweeps a scene.
	field *scene.Scene
}

func prepareStudy(c *console, r *reader, operands []string, settings []setting) (study, error) {
	if len(operands) == 0 {
		return study{}, errors.New("name an experiment; 'airfield experiment' lists them")
	}
	e, err := findEntry(experiments(), "experiment", operands[0])
	if err != nil {
		return study{}, err
	}
	st, files := study{id: e.ID, values: map[string]any{}}, operands[1:]
	if !e.OnScene {
		if len(files) > 0 {
			return st, fmt.Errorf("%s makes its own fields, so it takes no file", e.ID)
		}
		st.values, err = applyAll(settings, e.Params)
		return st, err
	}
	if len(files) == 0 {
		return st, fmt.Errorf("%s sweeps a scene, so name a file after it", e.ID)
	}
	if st.field, err = r.load(c, files); err != nil {
		return st, err
	}
	labs := describe().Labs
	owner := labs[slices.IndexFunc(labs, func(l labEntry) bool {
		return slices.ContainsFunc(l.Experiments, func(other entry) bool { return other.ID == e.ID })
	})]
	for _, s := range settings {
		values := paramsOf(st.field, owner.ID)
		if slices.ContainsFunc(e.Params, func(p param) bool { return p.Name == s.name }) {
			values = st.values
		}
		if err := s.apply(slices.Concat(e.Params, owner.Params), values); err != nil {
			return st, err
		}
	}
	return st, nil
}
