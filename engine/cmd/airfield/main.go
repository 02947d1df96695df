// Command airfield solves scenes from the command line.
package main

import (
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"strings"
	"time"

	"airfield/engine/lab"
	"airfield/engine/scene"
	"airfield/engine/solve"
)

func main() {
	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, "airfield:", err)
		os.Exit(2)
	}
}

func run() error {
	var o lab.Options
	var sets []string
	flags := flag.NewFlagSet("solve", flag.ExitOnError)
	flags.StringVar(&o.Lab, "lab", "", "the lab")
	flags.StringVar(&o.Method, "method", "", "the method")
	flags.DurationVar(&o.TimeLimit, "time-limit", 10*time.Second, "when to stop")
	flags.Func("set", "name=value", func(s string) error { sets = append(sets, s); return nil })
	_ = flags.Parse(os.Args[min(2, len(os.Args)):])
	data, err := os.ReadFile(flags.Arg(0))
	if err != nil {
		return err
	}
	s, err := scene.Parse(data)
	if err != nil {
		return err
	}
	if o.Lab != "" {
		s.Lab = o.Lab
	}
	for _, set := range sets {
		name, text, _ := strings.Cut(set, "=")
		var value any = text
		_ = json.Unmarshal([]byte(text), &value)
		if s.Params[s.Lab] == nil {
			s.Params[s.Lab] = map[string]any{}
		}
		s.Params[s.Lab][name] = value
	}
	if os.Args[1] == "figure" {
		r, err := lab.Prepare(s, o.Lab, o.Method)
		if err == nil {
			err = r.Solve(solve.Within(context.Background(), o.TimeLimit), nil)
		}
		if err == nil {
			fmt.Print(lab.SVG(lab.SVGOptions{}, r))
		}
		return err
	}
	result, err := lab.Solve(context.Background(), s, o)
	if err != nil {
		return err
	}
	return json.NewEncoder(os.Stdout).Encode(result)
}
