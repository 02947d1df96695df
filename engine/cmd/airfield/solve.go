package main

import (
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"strconv"
	"time"

	"airfield/engine/lab"
	"airfield/engine/solve"
)

var solveCommand = command{
	name: "solve", operands: "FILE [LINKS]", summary: "solve a scene or a point list, and print the result",
	about: "Solves one lab's problem and prints the result. At the time limit, or on Ctrl-C, that is the best answer so far. " + aboutFiles,
	examples: []string{
		"airfield solve scene.json",
		"airfield solve motes.txt --lab backbone --set k=4 --time-limit 2s",
		"airfield solve nodes.csv links.csv --lab sinr --format csv",
	},
	define: func(flags *flag.FlagSet) action {
		solveFiles := solverFlags(flags)
		format := formatFlag(flags, "json", "csv")
		return func(c *console, files []string) (string, error) {
			run, err := solveFiles(c, files)
			if err != nil {
				return "", err
			}
			if format() == "csv" {
				return run.Result().CSV()
			}
			return toJSON(run.Result()), nil
		}
	},
}

var figureCommand = command{
	name: "figure", operands: "FILE [LINKS]", summary: "solve, and draw the answer as SVG",
	about: "Solves like 'airfield solve', and draws the answer as an SVG figure with a title, a legend and a scale bar. " + aboutFiles,
	examples: []string{
		"airfield figure scene.json -o figure.svg",
		"airfield figure motes.txt --lab sinr --dark --width 1600 > slide.svg",
	},
	define: func(flags *flag.FlagSet) action {
		solveFiles := solverFlags(flags)
		var o lab.SVGOptions
		flags.BoolVar(&o.Dark, "dark", false, "use dark colours")
		flags.BoolVar(&o.Thumbnail, "bare", false, "leave out the title, the legend and the nodes' ids")
		flags.Func("width", "the width in `PIXELS` (default 1200); a narrower figure has larger type in proportion", func(text string) (err error) {
			if o.Width, err = strconv.ParseFloat(text, 64); err != nil || !(o.Width >= 200 && o.Width <= 10_000) {
				return errors.New("must be a number from 200 to 10000")
			}
			return nil
		})
		return func(c *console, files []string) (string, error) {
			run, err := solveFiles(c, files)
			if err != nil {
				return "", err
			}
			return lab.SVG(o, run), nil
		}
	},
}

// solverFlags declares the flags of a solve, and returns the function that carries it out.
func solverFlags(flags *flag.FlagSet) func(c *console, files []string) (*lab.Run, error) {
	reader, choice := readerFlags(flags), choiceFlags(flags)
	limit := timeLimitFlag(flags, 10*time.Second, "stop after this `TIME`, such as 100ms or 2m (default 10s; 0 for no limit)")
	return func(c *console, files []string) (*lab.Run, error) {
		s, err := reader.load(c, files)
		if err != nil {
			return nil, err
		}
		run, err := choice.prepare(s)
		if err != nil {
			return nil, err
		}
		status := func() string { return summarise(run.Result()) }
		if err := c.watch(*limit, status, func(b *solve.Budget) error { return run.Solve(b, nil) }); err != nil {
			return nil, err
		}
		c.notes = append(c.notes, run.Result().Warnings...)
		return run, nil
	}
}

func summarise(r *lab.Result) string {
	text := "no answer yet"
	if r.Value != nil {
		text = fmt.Sprintf("value %.6g", *r.Value)
	}
	if r.Bound != nil {
		text += fmt.Sprintf(", bound %.6g", *r.Bound)
	}
	return text
}

// toJSON blames the engine for a value that JSON cannot hold.
func toJSON(v any) string {
	data, err := json.Marshal(v)
	if err != nil {
		panic(err)
	}
	return string(data)
}
