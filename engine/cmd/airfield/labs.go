package main

import (
	"errors"
	"flag"
	"fmt"
	"maps"
	"slices"
	"strings"

	"airfield/engine/lab"
)

var labsCommand = command{
	name: "labs", operands: "[LAB]", summary: "list the labs, or one lab's methods and parameters",
	about:    "Lists the labs. With a LAB, describes its methods, parameters, attributes and experiments.",
	examples: []string{"airfield labs", "airfield labs sinr", "airfield labs --format json"},
	define: func(flags *flag.FlagSet) action {
		format := formatFlag(flags, "text", "json")
		return func(_ *console, operands []string) (string, error) {
			switch {
			case len(operands) > 1:
				return "", errors.New("name one lab at a time")
			case len(operands) == 0 && format() == "json":
				return toJSON(lab.Describe()), nil
			case len(operands) == 0:
				return listLabs(), nil
			}
			l, err := findLab(operands[0])
			if err != nil {
				return "", err
			}
			for _, full := range lab.Describe().Labs {
				if full.ID == l.ID && format() == "json" {
					return toJSON(full), nil
				}
			}
			return l.manual(), nil
		}
	},
}

func listLabs() string {
	var rows [][2]string
	for _, l := range describe().Labs {
		rows = append(rows, [2]string{l.ID, l.Question})
	}
	return section("Labs", rows)[1:] + "\nFor a lab's methods and parameters: airfield labs LAB"
}

func (l labEntry) manual() string {
	var methods, attributes, studies [][2]string
	for _, m := range l.Methods {
		methods = append(methods, [2]string{m.ID, m.Name + ". " + m.Help + condition(m.When)})
	}
	for _, a := range l.NodeAttributes {
		attributes = append(attributes, [2]string{a.Name, fmt.Sprintf("On a node: %s. If absent: %s.", a.Label, a.Absent)})
	}
	for _, a := range l.LinkAttributes {
		attributes = append(attributes, [2]string{a.Name, fmt.Sprintf("On a link: %s. If absent: %s.", a.Label, a.Absent)})
	}
	for _, e := range l.Experiments {
		studies = append(studies, [2]string{e.ID, e.Name})
	}
	return l.ID + ": " + l.Question + "\n" + section("Methods (--method)", methods) + section("Parameters (--set)", paramRows(l.Params)) +
		section("Attributes (columns of your data)", attributes) + section("Experiments", studies)
}

// listEntries describes generators or experiments.
func listEntries(entries []entry) string {
	var out strings.Builder
	for _, e := range entries {
		title := e.ID
		if e.OnScene {
			title += " FILE"
		}
		out.WriteString(section(title, append([][2]string{{"", strings.TrimSpace(e.Name + ". " + e.About)}}, paramRows(e.Params)...)))
	}
	return strings.TrimPrefix(out.String(), "\n")
}

func paramRows(params []param) [][2]string {
	var rows [][2]string
	for _, p := range params {
		text := strings.TrimSpace(p.Label+" "+p.Symbol) + ": " + p.form()
		if p.Fits {
			text += "; by default fitted"
		} else if p.Default != nil {
			text += fmt.Sprintf("; default %v", p.Default)
		}
		rows = append(rows, [2]string{p.Name, text + ". " + p.Help + condition(p.When)})
	}
	return rows
}

var kindForms = map[string]string{
	"number": "a number", "integer": "a whole number", "toggle": "true or false", "words": "text",
	"node": "a node's id", "nodes": "ids, as a,b,c", "links": "link numbers from 0, as 0,2,5", "integers": "whole numbers, as 3,1,2",
	"points": "points, as '0,0;3,4'", "matrix": "rows of numbers, as '1,0.2;0.1,1'", "perNode": "ids with numbers, as a=1,b=2",
}

// form says what --set takes for the parameter.
func (p param) form() string {
	if p.Kind == "choice" {
		var values []string
		for _, c := range p.Choices {
			values = append(values, c.Value)
		}
		return strings.Join(values, " | ")
	}
	form := kindForms[p.Kind]
	if p.Positive {
		form += " above 0"
	} else if p.Min != 0 {
		form += fmt.Sprintf(" from %v", p.Min)
	}
	if p.Max != 0 {
		form += fmt.Sprintf(" up to %.15g", p.Max)
	}
	return form
}

func condition(when map[string][]string) string {
	var parts []string
	for _, name := range slices.Sorted(maps.Keys(when)) {
		parts = append(parts, name+" is "+strings.Join(when[name], " or "))
	}
	if len(parts) == 0 {
		return ""
	}
	return " Only if " + strings.Join(parts, " and ") + "."
}
