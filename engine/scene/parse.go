package scene

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"unicode/utf8"
)

// document is a scene before validation. Loose types let errors be worded
// here, with their place, instead of by encoding/json.
type document struct {
	Airfield, Title, Lab, Nodes, Links, Params any
	Meta                                       json.RawMessage
	extra                                      map[string]json.RawMessage
}

func (d *document) read(data []byte) error {
	if err := json.Unmarshal(data, &d.extra); err != nil {
		return explainJSON(data, err)
	}
	for _, field := range [...]struct {
		name string
		into any
	}{{"airfield", &d.Airfield}, {"title", &d.Title}, {"lab", &d.Lab}, {"nodes", &d.Nodes}, {"links", &d.Links}, {"params", &d.Params}, {"meta", &d.Meta}} {
		raw, given := d.extra[field.name]
		if !given {
			continue
		}
		delete(d.extra, field.name)
		// The syntax is sound by now, so only a number's size can be wrong.
		if wrong, ok := errors.AsType[*json.UnmarshalTypeError](json.Unmarshal(raw, field.into)); ok {
			return fmt.Errorf("%s: %s is too large", field.name, wrong.Value)
		}
	}
	return nil
}

// Parse reads a scene from UTF-8 JSON. An error names the place and the cause.
func Parse(data []byte) (*Scene, error) {
	if err := checkSize(len(data)); err != nil {
		return nil, err
	}
	var doc document
	if err := doc.read(data); err != nil {
		return nil, err
	}
	if err := checkVersion(doc.Airfield); err != nil {
		return nil, err
	}
	s := &Scene{Meta: doc.Meta}
	if len(doc.extra) > 0 {
		s.Extra = doc.extra
	}
	var err error
	if s.Title, err = optional[string](doc.Title, "title", "text"); err != nil {
		return nil, err
	}
	if s.Lab, err = optional[string](doc.Lab, "lab", "text"); err != nil {
		return nil, err
	}
	places, err := s.readNodes(doc.Nodes)
	if err != nil {
		return nil, err
	}
	if err := s.readLinks(doc.Links, places); err != nil {
		return nil, err
	}
	if err := s.readParams(doc.Params); err != nil {
		return nil, err
	}
	return s, nil
}

func explainJSON(data []byte, err error) error {
	syntax, ok := errors.AsType[*json.SyntaxError](err)
	if !ok {
		return errors.New(`a scene is a JSON object, such as {"airfield": 1, "nodes": []}`)
	}
	at := max(0, min(int(syntax.Offset), len(data))-1)
	line := bytes.Count(data[:at], []byte("\n")) + 1
	column := utf8.RuneCount(data[bytes.LastIndexByte(data[:at], '\n')+1:at]) + 1
	cause := syntax.Error()
	for _, word := range []string{"NaN", "Infinity"} {
		if bytes.HasPrefix(data[at:], []byte(word)) {
			cause = word + " is not a finite number"
		}
	}
	return fmt.Errorf("line %d, column %d: not valid JSON: %s", line, column, cause)
}

func checkVersion(v any) error {
	version, ok := v.(float64)
	switch {
	case v == nil:
		return fmt.Errorf(`airfield: the format version is missing; a scene starts with "airfield": %d`, Version)
	case !ok || version < 1 || version != math.Floor(version):
		return fmt.Errorf("airfield: the format version must be a whole number from 1, not %s", describe(v))
	case version > Version:
		return fmt.Errorf("airfield: format version %v is newer than this release, which reads up to %d; update Airfield", version, Version)
	}
	return nil
}

func (s *Scene) readNodes(v any) (map[string]int, error) {
	list, err := objects(v, "nodes", maxNodes)
	if err != nil {
		return nil, err
	}
	s.Nodes = make([]Node, len(list))
	places := make(map[string]int, len(list))
	for i, fields := range list {
		n := &s.Nodes[i]
		if n.ID, err = takeID(fields, "id"); err != nil {
			return nil, fmt.Errorf("nodes[%d].%w", i, err)
		}
		if first, seen := places[n.ID]; seen {
			return nil, fmt.Errorf("nodes[%d].id: duplicate id %q, which nodes[%d] has already", i, n.ID, first)
		}
		places[n.ID] = i
		if err := n.read(fields); err != nil {
			return nil, fmt.Errorf("nodes[%d].%w (node %q)", i, err, n.ID)
		}
	}
	return places, nil
}

func (n *Node) read(fields map[string]any) (err error) {
	if n.X, err = takeCoordinate(fields, "x"); err != nil {
		return err
	}
	if n.Y, err = takeCoordinate(fields, "y"); err != nil {
		return err
	}
	role := take(fields, "role")
	if role != nil && role != "" && role != Site && role != Station {
		return fmt.Errorf("role: must be %q, %q or absent, not %s", Site, Station, describe(role))
	}
	n.Role, _ = role.(string)
	n.Attributes, err = attributes(fields, nodeAttributes)
	return err
}

func (s *Scene) readLinks(v any, places map[string]int) error {
	list, err := objects(v, "links", maxLinks)
	if err != nil {
		return err
	}
	s.Links = make([]Link, len(list))
	for i, fields := range list {
		if err := s.Links[i].read(fields, places); err != nil {
			return fmt.Errorf("links[%d].%w", i, err)
		}
	}
	return nil
}

func (l *Link) read(fields map[string]any, places map[string]int) (err error) {
	var ends [2]int
	for i, name := range [2]string{"from", "to"} {
		id, err := takeID(fields, name)
		if err != nil {
			return err
		}
		var known bool
		if ends[i], known = places[id]; !known {
			return fmt.Errorf("%s: unknown node %q", name, id)
		}
		if i == 1 && ends[0] == ends[1] {
			return fmt.Errorf("to: the link starts and ends at node %q; it needs two nodes", id)
		}
	}
	l.From, l.To = ends[0], ends[1]
	l.Attributes, err = attributes(fields, linkAttributes)
	return err
}

func (s *Scene) readParams(v any) error {
	labs, err := optional[map[string]any](v, "params", "an object with one entry a lab")
	if err != nil {
		return err
	}
	s.Params = make(map[string]map[string]any, len(labs))
	for _, lab := range slices.Sorted(maps.Keys(labs)) {
		if s.Params[lab], err = optional[map[string]any](labs[lab], "params."+lab, "an object"); err != nil {
			return err
		}
	}
	return nil
}

// optional returns v as a T, or the zero T if it is absent.
func optional[T any](v any, place, kind string) (T, error) {
	t, ok := v.(T)
	if !ok && v != nil {
		return t, fmt.Errorf("%s: must be %s, not %s", place, kind, describe(v))
	}
	return t, nil
}

func objects(v any, place string, limit int) ([]map[string]any, error) {
	list, err := optional[[]any](v, place, "a list")
	if err != nil {
		return nil, err
	}
	if len(list) > limit {
		return nil, fmt.Errorf("%s: there are %d; the limit is %d", place, len(list), limit)
	}
	result := make([]map[string]any, len(list))
	for i, item := range list {
		var ok bool
		if result[i], ok = item.(map[string]any); !ok {
			return nil, fmt.Errorf("%s[%d]: must be an object, not %s", place, i, describe(item))
		}
	}
	return result, nil
}

func take(fields map[string]any, name string) any {
	v := fields[name]
	delete(fields, name)
	return v
}

// takeID also accepts a number, as people write ids of numbered nodes.
func takeID(fields map[string]any, name string) (string, error) {
	v := take(fields, name)
	if number, ok := v.(float64); ok {
		return strconv.FormatFloat(number, 'f', -1, 64), nil
	}
	if id, ok := v.(string); ok && id != "" {
		return id, nil
	}
	return "", fmt.Errorf("%s: must be a node's id, as text, not %s", name, describe(v))
}

func takeCoordinate(fields map[string]any, name string) (float64, error) {
	v := take(fields, name)
	x, ok := v.(float64)
	if !ok {
		return 0, fmt.Errorf("%s: must be a finite number, not %s", name, describe(v))
	}
	if err := checkCoordinate(x); err != nil {
		return 0, fmt.Errorf("%s: %w", name, err)
	}
	return x, nil
}

func attributes(fields map[string]any, known map[string]attributeRange) (Attributes, error) {
	if len(fields) == 0 {
		return nil, nil
	}
	for _, name := range slices.Sorted(maps.Keys(fields)) {
		allowed, defined := known[name]
		if !defined {
			continue
		}
		x, ok := fields[name].(float64)
		if !ok {
			return nil, fmt.Errorf("%s: must be a finite number, not %s", name, describe(fields[name]))
		}
		if err := allowed.check(x); err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
	}
	return fields, nil
}

func describe(v any) string {
	switch v := v.(type) {
	case nil:
		return "null or missing"
	case string:
		return fmt.Sprintf("%.40q", v)
	case []any:
		return "a list"
	case map[string]any:
		return "an object"
	}
	return fmt.Sprint(v)
}
