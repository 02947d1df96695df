package main

import (
	"errors"
	"flag"
	"fmt"

	"airfield/engine/lab"
	"airfield/engine/scene"
)

var importCommand = command{
	name: "import", operands: "FILE [LINKS]", summary: "convert your own data to a scene (also: convert)",
	about: "Prints the scene that the other commands and the page would make of the file, with any lab, method and parameters given here. " + aboutFiles,
	examples: []string{
		"airfield import kiosks.csv -o kiosks.json",
		"airfield import nodes.csv links.csv --lab sinr --set beta=2",
	},
	define: func(flags *flag.FlagSet) action {
		reader, choice := readerFlags(flags), choiceFlags(flags)
		return func(c *console, files []string) (string, error) {
			s, err := reader.load(c, files)
			if err != nil {
				return "", err
			}
			if _, err := choice.prepare(s); err != nil {
				return "", err
			}
			return sceneText(s)
		}
	},
}

var generateCommand = command{
	name: "generate", operands: "[GENERATOR]", summary: "make a scene from a seed",
	about: "Prints a new scene. The same settings always give the same scene. Without a GENERATOR, lists them all with their parameters.",
	examples: []string{
		"airfield generate",
		"airfield generate clusters --set nodes=200 --seed 7 -o field.json",
	},
	define: func(flags *flag.FlagSet) action {
		settings := seededSettingsFlags(flags, "generator")
		return func(_ *console, operands []string) (string, error) {
			if len(operands) == 0 && len(*settings) == 0 {
				return listEntries(describe().Generators), nil
			}
			if len(operands) != 1 {
				return "", errors.New("name one generator; 'airfield generate' lists them")
			}
			g, err := findEntry(describe().Generators, "generator", operands[0])
			if err != nil {
				return "", err
			}
			values, err := applyAll(*settings, g.Params)
			if err != nil {
				return "", err
			}
			s, err := lab.Generate(g.ID, values)
			if err != nil {
				return "", err
			}
			return sceneText(s)
		}
	},
}

// seededSettingsFlags declares --set, and --seed as a short form of it.
func seededSettingsFlags(flags *flag.FlagSet, owner string) *[]setting {
	settings := settingsFlag(flags, fmt.Sprintf("change a parameter of the %s: `NAME=VALUE`; may be repeated", owner))
	flags.Func("seed", "short for --set seed=`N`", func(text string) error { return flags.Set("set", "seed="+text) })
	return settings
}

// sceneText keeps the scene's own layout, which json.Marshal would flatten.
func sceneText(s *scene.Scene) (string, error) {
	data, err := s.MarshalJSON()
	return string(data), err
}
