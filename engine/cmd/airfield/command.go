package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"slices"
	"strconv"
	"strings"
	"time"
)

// A command is one verb of the program.
type command struct {
	name, operands, summary string
	// about and examples are for its help.
	about    string
	examples []string
	// define declares the flags, and returns the action that reads them.
	define func(*flag.FlagSet) action
}

// An action returns what is to be written to the output.
type action func(c *console, operands []string) (string, error)

var commands = []command{solveCommand, figureCommand, importCommand, generateCommand, experimentCommand, labsCommand}

func (c *console) run(args []string) error {
	if len(args) == 0 {
		return errors.New("name a command, as in 'airfield solve scene.json'; 'airfield --help' lists them")
	}
	name, args := args[0], args[1:]
	if slices.Contains([]string{"help", "--help", "-help", "-h"}, name) {
		if len(args) == 0 {
			return c.write("", overview())
		}
		name, args = args[0], []string{"--help"}
	}
	if name == "convert" {
		name = importCommand.name
	}
	cmd, err := find(commands, "command", name, func(c command) string { return c.name })
	if err != nil {
		return err
	}
	flags := flag.NewFlagSet(name, flag.ContinueOnError)
	act := cmd.define(flags)
	output := flags.String("output", "", "write to `FILE` instead of standard output; -o for short")
	operands, err := parseFlags(flags, args)
	if errors.Is(err, flag.ErrHelp) {
		return c.write("", cmd.help(flags))
	} else if err != nil {
		return err
	}
	text, err := act(c, operands)
	if err != nil {
		return err
	}
	return c.write(*output, text)
}

func (c *console) write(file, text string) error {
	text = strings.TrimSuffix(text, "\n") + "\n"
	if file != "" && file != "-" {
		return os.WriteFile(file, []byte(text), 0o666)
	}
	_, err := io.WriteString(c.stdout, text)
	return err
}

// parseFlags returns the operands. Unlike flag.Parse, it takes flags after operands
// too, and words its errors with the two dashes that the help shows.
func parseFlags(flags *flag.FlagSet, args []string) (operands []string, err error) {
	for len(args) > 0 {
		arg := args[0]
		args = args[1:]
		if arg == "--" {
			return append(operands, args...), nil
		}
		if arg == "-" || !strings.HasPrefix(arg, "-") {
			operands = append(operands, arg)
			continue
		}
		name, value, hasValue := strings.Cut(strings.TrimLeft(arg, "-"), "=")
		switch name {
		case "h", "help":
			return nil, flag.ErrHelp
		case "o":
			name = "output"
		}
		f := flags.Lookup(name)
		switch {
		case f == nil:
			return nil, fmt.Errorf("%s has no flag --%s; 'airfield %[1]s --help' lists its flags", flags.Name(), name)
		case hasValue:
		case isSwitch(f):
			value = "true"
		case len(args) == 0:
			return nil, fmt.Errorf("--%s: the value is missing", name)
		default:
			value, args = args[0], args[1:]
		}
		if err := f.Value.Set(value); err != nil {
			return nil, fmt.Errorf("--%s %s: %w", name, value, err)
		}
	}
	return operands, nil
}

func isSwitch(f *flag.Flag) bool {
	b, ok := f.Value.(interface{ IsBoolFlag() bool })
	return ok && b.IsBoolFlag()
}

// timeLimitFlag takes a bare number as seconds.
func timeLimitFlag(flags *flag.FlagSet, limit time.Duration, usage string) *time.Duration {
	flags.Func("time-limit", usage, func(text string) (err error) {
		if _, err := strconv.ParseFloat(text, 64); err == nil {
			text += "s"
		}
		if limit, err = time.ParseDuration(text); err != nil || limit < 0 {
			return errors.New("must be a time such as 100ms, 10s or 2m, or 0 for no limit")
		}
		return nil
	})
	return &limit
}

// formatFlag chooses between two formats. Unless it is given, the extension of the output file does.
func formatFlag(flags *flag.FlagSet, usual, other string) func() string {
	var format string
	flags.Func("format", fmt.Sprintf("write in this `FORMAT`: %s (default) or %s", usual, other), func(text string) error {
		if format = strings.ToLower(text); format != usual && format != other {
			return fmt.Errorf("must be %s or %s", usual, other)
		}
		return nil
	})
	return func() string {
		if format == other || format == "" && strings.HasSuffix(strings.ToLower(flags.Lookup("output").Value.String()), "."+other) {
			return other
		}
		return usual
	}
}

// find returns the item with the given name, or an error that lists the names.
func find[T any](items []T, what, name string, nameOf func(T) string) (found T, err error) {
	var names []string
	for _, item := range items {
		if nameOf(item) == name {
			return item, nil
		}
		names = append(names, nameOf(item))
	}
	if len(names) == 0 {
		return found, fmt.Errorf("there is no %s %.40q, nor any other", what, name)
	}
	return found, fmt.Errorf("there is no %s %.40q; choose from %s", what, name, strings.Join(names, ", "))
}
