package main

import (
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"strconv"
	"strings"
)

// A setting is one --set name=value.
type setting struct{ name, text string }

func settingsFlag(flags *flag.FlagSet, usage string) *[]setting {
	var settings []setting
	flags.Func("set", usage, func(arg string) error {
		name, text, ok := strings.Cut(arg, "=")
		if !ok || name == "" {
			return errors.New("must be name=value")
		}
		settings = append(settings, setting{name, text})
		return nil
	})
	return &settings
}

// apply stores the setting as a scene would hold it. An empty value unsets the
// parameter. Ranges and node ids are left for the engine to check.
func (s setting) apply(params []param, values map[string]any) error {
	p, err := find(params, "parameter", s.name, func(p param) string { return p.Name })
	if err == nil && s.text == "" {
		delete(values, s.name)
	} else if err == nil {
		values[s.name], err = p.parse(s.text)
	}
	if err != nil {
		return fmt.Errorf("--set %s: %w", s.name, err)
	}
	return nil
}

func applyAll(settings []setting, params []param) (map[string]any, error) {
	values := map[string]any{}
	for _, s := range settings {
		if err := s.apply(params, values); err != nil {
			return nil, err
		}
	}
	return values, nil
}

func (p param) parse(text string) (any, error) {
	switch p.Kind {
	case "number", "integer":
		return parseNumber(text)
	case "toggle":
		return parseToggle(text)
	case "choice", "words", "node":
		return text, nil
	}
	if strings.HasPrefix(text, "[") || strings.HasPrefix(text, "{") {
		var value any
		if err := json.Unmarshal([]byte(text), &value); err != nil {
			return nil, fmt.Errorf("not valid JSON: %w", err)
		}
		return value, nil
	}
	switch p.Kind {
	case "nodes":
		return parseList(text, ",", func(id string) (any, error) { return id, nil })
	case "points":
		return parseList(text, ";", parsePoint)
	case "matrix":
		return parseList(text, ";", parseNumbers)
	case "perNode":
		return parsePerNode(text)
	}
	return parseNumbers(text)
}

func parseNumber(text string) (any, error) {
	x, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	if err != nil {
		return nil, fmt.Errorf("must be a number such as 3 or 0.25, not %.40q", text)
	}
	return x, nil
}

func parseToggle(text string) (any, error) {
	switch strings.ToLower(text) {
	case "true", "yes", "on", "1":
		return true, nil
	case "false", "no", "off", "0":
		return false, nil
	}
	return nil, fmt.Errorf("must be true or false, not %.40q", text)
}

func parseList(text, separator string, item func(string) (any, error)) (any, error) {
	var list []any
	for part := range strings.SplitSeq(text, separator) {
		value, err := item(strings.TrimSpace(part))
		if err != nil {
			return nil, fmt.Errorf("entry %d: %w", len(list)+1, err)
		}
		list = append(list, value)
	}
	return list, nil
}

func parseNumbers(text string) (any, error) { return parseList(text, ",", parseNumber) }

func parsePoint(text string) (any, error) {
	numbers, _ := parseNumbers(text)
	if pair, _ := numbers.([]any); len(pair) == 2 {
		return map[string]any{"x": pair[0], "y": pair[1]}, nil
	}
	return nil, fmt.Errorf("must be a point such as 3,4, not %.40q", text)
}

func parsePerNode(text string) (any, error) {
	byID := map[string]any{}
	for part := range strings.SplitSeq(text, ",") {
		id, number, _ := strings.Cut(strings.TrimSpace(part), "=")
		var err error
		if byID[id], err = parseNumber(number); err != nil {
			return nil, fmt.Errorf("must be ids with numbers, such as a=1,b=2, not %.40q", text)
		}
	}
	return byID, nil
}
