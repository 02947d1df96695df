package scene

import (
	"encoding/json"
	"os"
	"reflect"
	"strings"
	"testing"
)

// The file is what format 1 stores. It must open, whole, in every later release: never change it.
func TestFormat1SurvivesARoundTrip(t *testing.T) {
	data, err := os.ReadFile("testdata/format-1.json")
	if err != nil {
		t.Fatal(err)
	}
	s, err := Parse(data)
	if err != nil {
		t.Fatal(err)
	}
	written, err := s.MarshalJSON()
	var before, after any
	if err != nil || json.Unmarshal(data, &before) != nil || json.Unmarshal(written, &after) != nil || !reflect.DeepEqual(before, after) {
		t.Errorf("wrote %s, %v", written, err)
	}
}

func TestErrorsNameThePlaceAndTheCause(t *testing.T) {
	const a, b = `{"id": "a", "x": 0, "y": 0}`, `{"id": "b", "x": 1, "y": 0}`
	nodes := func(list string) string { return `{"airfield": 1, "nodes": [` + list + `]}` }
	link := func(fields string) string {
		return `{"airfield": 1, "nodes": [` + a + `,` + b + `], "links": [{"from": "a", ` + fields + `}]}`
	}
	for _, c := range [][2]string{
		{"{\n  nope", "line 2, column 3: not valid JSON"},
		{`[1]`, "a scene is a JSON object"},
		{`{}`, "airfield: the format version is missing"},
		{`{"airfield": 2}`, "format version 2 is newer"},
		{`{"airfield": 1, "nodes": 3}`, "nodes: must be a list, not 3"},
		{`{"airfield": 1, "params": {"sinr": []}}`, "params.sinr: must be an object"},
		{nodes(a + "," + a), `nodes[1].id: duplicate id "a"`},
		{nodes(`{"id": "a", "x": NaN, "y": 0}`), "NaN is not a finite number"},
		{nodes(`{"id": "a", "x": 1e999, "y": 0}`), "1e999 is too large"},
		{nodes(`{"id": "a", "x": 1e16, "y": 0}`), "nodes[0].x: 1e+16 is beyond the limit"},
		{nodes(`{"id": "a", "x": 0}`), "nodes[0].y: must be a finite number"},
		{nodes(`{"id": "a", "x": 0, "y": 0, "failure": 2}`), "nodes[0].failure: must be at most 1"},
		{nodes(`{"id": "a", "x": 0, "y": 0, "role": ["site"]}`), "nodes[0].role: must be"},
		{nodes(strings.Repeat("{},", maxNodes) + "{}"), "the limit is 50000"},
		{link(`"to": "c"`), `links[0].to: unknown node "c"`},
		{link(`"to": "a"`), "links[0].to: the link starts and ends"},
		{link(`"to": "b", "power": 0`), "links[0].power: must be more than 0"},
	} {
		if _, err := Parse([]byte(c[0])); err == nil || !strings.Contains(err.Error(), c[1]) {
			t.Errorf("%.80s: got %v, want %s", c[0], err, c[1])
		}
	}
}
