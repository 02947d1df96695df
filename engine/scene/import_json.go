package scene

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"airfield/engine/scene/internal/heading"
	"airfield/engine/scene/internal/table"
)

// isJSON tells a JSON list from a title in brackets by what follows the bracket.
func isJSON(text string) bool {
	text = strings.TrimSpace(text)
	rest, isList := strings.CutPrefix(text, "[")
	return strings.HasPrefix(text, "{") || isList && strings.IndexAny(strings.TrimSpace(rest), "[{]") == 0
}

// fromJSON reads a scene, GeoJSON, or a plain list of points.
func (im *importer) fromJSON(data []byte) (*Scene, error) {
	s, sceneErr := Parse(data)
	if sceneErr == nil || !json.Valid(data) {
		return s, sceneErr
	}
	// Numbers stay as they are written, for the table.
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.UseNumber()
	var document any
	if err := decoder.Decode(&document); err != nil {
		return nil, sceneErr
	}
	im.Table = &table.Table{}
	object, _ := document.(map[string]any)
	if list, ok := document.([]any); ok {
		return im.fromJSONList(list)
	}
	switch {
	case object["airfield"] != nil:
	case object["features"] != nil || object["geometry"] != nil || object["coordinates"] != nil || object["geometries"] != nil:
		return im.fromGeoJSON(object)
	case object["status"] != nil && object["method"] != nil:
		return nil, errors.New("this is a result, which has no field in it; open the scene that it came from")
	}
	return nil, sceneErr
}

// fromJSONList reads [{"x": 1, "y": 2}, ...] or [[1, 2], ...].
func (im *importer) fromJSONList(list []any) (*Scene, error) {
	im.rowName = "item"
	var records []record
	for i, item := range list {
		fields, ok := item.(map[string]any)
		if pair, _ := item.([]any); len(pair) == 2 {
			fields, ok = map[string]any{"x": pair[0], "y": pair[1]}, true
		}
		if !ok {
			return nil, fmt.Errorf(`item %d: must be a point, such as {"x": 1, "y": 2} or [1, 2]`, i+1)
		}
		records = append(records, record{number: i + 1, fields: fields})
	}
	if err := im.tabulate(nil, records); err != nil {
		return nil, err
	}
	if !namesPoints(im.columns) {
		return nil, errors.New(`the list has no points: they need "x" and "y", or "lat" and "lon"`)
	}
	return im.points()
}

// A record is a row to be: some leading cells, then named fields.
type record struct {
	number  int
	leading []string
	fields  map[string]any
}

// tabulate makes the table, with the leading columns and one for each field.
func (im *importer) tabulate(leading []string, records []record) error {
	if len(records) > maxNodes {
		return fmt.Errorf("there are %d points; the limit is %d", len(records), maxNodes)
	}
	seen := map[string]bool{}
	for _, r := range records {
		for name := range r.fields {
			seen[name] = true
		}
		if len(seen) > table.MaxColumns {
			return fmt.Errorf("%s %d: there are more than %d different properties, which is the limit", im.rowName, r.number, table.MaxColumns)
		}
	}
	names := slices.Sorted(maps.Keys(seen))
	im.columns = heading.ParseRow(slices.Concat(leading, names))
	for _, r := range records {
		cells := slices.Clone(r.leading)
		for _, name := range names {
			cells = append(cells, cellOf(r.fields[name]))
		}
		im.Rows = append(im.Rows, table.Row{Line: r.number, Cells: cells})
	}
	im.mark = table.Point
	return nil
}

func cellOf(v any) string {
	switch v := v.(type) {
	case nil:
		return ""
	case string:
		return strings.TrimSpace(v)
	case json.Number:
		return v.String()
	}
	text, _ := json.Marshal(v) // It came from JSON.
	return string(text)
}

// fromGeoJSON makes a node of every Point and of each part of a MultiPoint.
func (im *importer) fromGeoJSON(document map[string]any) (*Scene, error) {
	im.rowName = "feature"
	features, isCollection := document["features"].([]any)
	if !isCollection {
		features = []any{document}
	}
	var records []record
	var others []int
	for i, item := range features {
		feature, _ := item.(map[string]any)
		properties, _ := feature["properties"].(map[string]any)
		positions, whole := pointsOf(feature)
		if !whole {
			others = append(others, i+1)
		}
		if feature["id"] != nil && properties["id"] == nil {
			fields := map[string]any{}
			maps.Copy(fields, properties)
			fields["id"], properties = feature["id"], fields
		}
		for _, position := range positions {
			at, _ := position.([]any)
			if len(at) < 2 {
				return nil, fmt.Errorf("feature %d: a point's coordinates must be [longitude, latitude]", i+1)
			}
			records = append(records, record{i + 1, []string{cellOf(at[0]), cellOf(at[1])}, properties})
		}
	}
	if len(records) == 0 {
		return nil, errors.New("this GeoJSON has no Point or MultiPoint; lines and polygons cannot be nodes")
	}
	im.noteRows(others, "Skipped for not being a point")
	if err := im.tabulate(im.axesOf(document), records); err != nil {
		return nil, err
	}
	// The geometry places a feature, whatever its properties are called.
	for i := 2; i < len(im.columns); i++ {
		if im.columns[i].Meaning != heading.ID {
			im.columns[i].Meaning = heading.Other
		}
	}
	im.title = cmp.Or(im.title, cellOf(document["name"]))
	return im.points()
}

// pointsOf lists the positions of the points in a feature or geometry, and reports whether it has nothing else.
func pointsOf(item any) (positions []any, whole bool) {
	object, _ := item.(map[string]any)
	if geometry, isFeature := object["geometry"]; isFeature {
		return pointsOf(geometry)
	}
	switch strings.ToLower(cellOf(object["type"])) {
	case "point":
		return []any{object["coordinates"]}, true
	case "multipoint":
		positions, _ = object["coordinates"].([]any)
		return positions, len(positions) > 0
	}
	parts, _ := object["geometries"].([]any)
	whole = len(parts) > 0
	for _, part := range parts {
		more, ok := pointsOf(part)
		positions, whole = append(positions, more...), whole && ok
	}
	return positions, whole
}

// axesOf heeds the "crs" with which GIS tools mark coordinates that are projected already.
func (im *importer) axesOf(document map[string]any) []string {
	crs, _ := document["crs"].(map[string]any)
	properties, _ := crs["properties"].(map[string]any)
	name := cellOf(properties["name"])
	code := name[strings.LastIndexByte(name, ':')+1:]
	// EPSG numbers its geographic systems from 4000.
	if code == "" || strings.HasPrefix(code, "CRS") || len(code) == 4 && code[0] == '4' {
		return []string{"lon", "lat"}
	}
	im.note("The coordinates are in the system %.60q, and were taken as x and y.", name)
	return []string{"x", "y"}
}
