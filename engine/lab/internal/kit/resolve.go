package kit

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/spatial/r2"
)

// Resolve checks the given values, as encoding/json decodes them, and fills in
// defaults. It sets f.Params and returns the names of the fitted values. An
// error starts with place and the parameter's name.
func (f *Field) Resolve(params []Param, method string, given map[string]any, place string) (fitted []string, err error) {
	f.Params = Values{"method": method}
	for _, p := range params {
		raw, isGiven := given[p.Name]
		if !isGiven {
			f.Params[p.Name] = p.widen(p.Default)
		} else if f.Params[p.Name], err = f.decode(p, raw); err != nil {
			return nil, fmt.Errorf("%s%s: %w", place, p.Name, err)
		}
	}
	for _, p := range params {
		if _, isGiven := given[p.Name]; isGiven || p.Fit == nil || !p.When.Holds(f.Params) {
			continue
		}
		if v := p.Fit(f); v != nil {
			f.Params[p.Name] = p.widen(v)
			fitted = append(fitted, p.Name)
		}
	}
	return fitted, nil
}

// widen lets an adapter write a Number's default as 2 instead of 2.0.
func (p Param) widen(v any) any {
	if i, ok := v.(int); ok && p.Kind == Number {
		return float64(i)
	}
	return v
}

func (f *Field) decode(p Param, raw any) (any, error) {
	switch p.Kind {
	case Number:
		return p.number(raw)
	case Integer:
		return p.integer(raw)
	case Choice:
		return p.choice(raw)
	case Toggle:
		return expect[bool](raw, "true or false")
	case Words:
		return expect[string](raw, "text")
	case Node:
		return f.node(raw)
	case Nodes:
		return list(raw, f.node)
	case Links:
		return list(raw, f.link)
	case Integers:
		return list(raw, p.integer)
	case Points:
		return list(raw, point)
	case Matrix:
		return p.matrix(raw)
	}
	return f.perNode(p, raw)
}

func expect[T any](raw any, kind string) (T, error) {
	t, ok := raw.(T)
	if ok {
		return t, nil
	}
	switch raw.(type) {
	case nil:
		return t, fmt.Errorf("must be %s, not null or NaN", kind)
	case string:
		return t, fmt.Errorf("must be %s, not %.40q", kind, raw)
	}
	return t, fmt.Errorf("must be %s, not %.40s", kind, fmt.Sprint(raw))
}

func list[T any](raw any, item func(any) (T, error)) ([]T, error) {
	items, err := expect[[]any](raw, "a list")
	if err != nil {
		return nil, err
	}
	result := make([]T, len(items))
	for i, v := range items {
		if result[i], err = item(v); err != nil {
			return nil, fmt.Errorf("entry %d: %w", i+1, err)
		}
	}
	return result, nil
}

func (p Param) number(raw any) (float64, error) {
	x, err := expect[float64](raw, "a number")
	switch {
	case err != nil:
	case math.IsNaN(x) || math.IsInf(x, 0):
		err = fmt.Errorf("must be a finite number, not %v", x)
	case p.Positive && x <= 0:
		err = fmt.Errorf("must be more than 0, not %v", x)
	case x < p.Min:
		err = fmt.Errorf("must be at least %v, not %v", p.Min, x)
	case p.Max != 0 && x > p.Max:
		err = fmt.Errorf("must be at most %v, not %v", p.Max, x)
	}
	return x, err
}

func (p Param) integer(raw any) (int, error) {
	x, err := p.number(raw)
	if err == nil && (x != math.Floor(x) || math.Abs(x) > 1<<53) {
		err = fmt.Errorf("must be a whole number of at most 15 digits, not %v", x)
	}
	return int(x), err
}

func (p Param) choice(raw any) (string, error) {
	values := make([]string, len(p.Choices))
	for i, c := range p.Choices {
		values[i] = c.Value
	}
	kind := "one of " + strings.Join(values, ", ")
	v, err := expect[string](raw, kind)
	if err == nil && !slices.Contains(values, v) {
		err = fmt.Errorf("must be %s, not %.40q", kind, v)
	}
	return v, err
}

func (p Param) matrix(raw any) ([][]float64, error) {
	rows, err := list(raw, func(row any) ([]float64, error) { return list(row, p.number) })
	for i, row := range rows {
		if len(row) != len(rows[0]) {
			return nil, fmt.Errorf("row %d has %d entries, but row 1 has %d", i+1, len(row), len(rows[0]))
		}
	}
	return rows, err
}

func point(raw any) (r2.Vec, error) {
	fields, _ := raw.(map[string]any)
	x, hasX := fields["x"].(float64)
	y, hasY := fields["y"].(float64)
	if !hasX || !hasY || max(math.Abs(x), math.Abs(y)) > 1e16 {
		return r2.Vec{}, errors.New(`must be a point of the field, such as {"x": 1, "y": 2}`)
	}
	return r2.Vec{X: x, Y: y}, nil
}

func (f *Field) node(raw any) (int, error) {
	if number, ok := raw.(float64); ok {
		raw = strconv.FormatFloat(number, 'f', -1, 64)
	}
	id, err := expect[string](raw, "a node's id")
	if err != nil {
		return 0, err
	}
	if f.places == nil {
		f.places = make(map[string]int, len(f.Scene.Nodes))
		for i, n := range f.Scene.Nodes {
			f.places[n.ID] = i
		}
	}
	i, known := f.places[id]
	if !known {
		return 0, fmt.Errorf("unknown node %q", id)
	}
	return i, nil
}

func (f *Field) link(raw any) (int, error) {
	i, err := Param{}.integer(raw)
	// A gain matrix stands in for the links; its lab checks against that.
	if links := len(f.Scene.Links); err == nil && links > 0 && i >= links {
		err = fmt.Errorf("there is no link %d; links count from 0 to %d", i, links-1)
	}
	return i, err
}

func (f *Field) perNode(p Param, raw any) (map[int]float64, error) {
	byID, err := expect[map[string]any](raw, "an object of node ids and numbers")
	if err != nil {
		return nil, err
	}
	result := make(map[int]float64, len(byID))
	for _, id := range slices.Sorted(maps.Keys(byID)) {
		i, err := f.node(id)
		if err != nil {
			return nil, err
		}
		if result[i], err = p.number(byID[id]); err != nil {
			return nil, fmt.Errorf("node %q: %w", id, err)
		}
	}
	return result, nil
}

// Encode turns a value of p's accessor type back into what a scene holds.
func (f *Field) Encode(p Param, v any) any {
	if v == nil {
		return nil
	}
	switch p.Kind {
	case Node:
		return f.ID(v.(int))
	case Nodes:
		return f.IDs(v.([]int))
	case Links, Integers:
		return append([]int{}, v.([]int)...)
	case Points:
		points := []map[string]float64{}
		for _, at := range v.([]r2.Vec) {
			points = append(points, map[string]float64{"x": at.X, "y": at.Y})
		}
		return points
	case PerNode:
		byID := map[string]float64{}
		for i, x := range v.(map[int]float64) {
			byID[f.ID(i)] = x
		}
		return byID
	}
	return v
}
