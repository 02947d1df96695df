// Package heading tells what a column holds from its title, however that is spelt.
package heading

import (
	"slices"
	"strings"
	"unicode"
)

// Meaning is what a column is for.
type Meaning int

const (
	Other Meaning = iota
	ID
	X
	Y
	Lat
	Lon
	From
	To
)

// Heading is a column's title, taken apart.
type Heading struct {
	// Title is as written. Name is in lower case, with "_" between words and no unit.
	Title, Name string
	// Unit is in lower case, or empty.
	Unit    string
	Meaning Meaning
	// Rank orders columns of one meaning: the lowest is the surest.
	Rank int
}

// names has each meaning's names, the surest first.
var names = [...][]string{
	ID:   {"id", "node", "mote", "sensor", "name", "label", "no", "nr", "number", "index", "station", "site", "point", "city"},
	X:    {"x", "easting", "east"},
	Y:    {"y", "northing", "north"},
	Lat:  {"latitude", "lat", "breitengrad", "breite", "latitud", "latitudine", "breedtegraad"},
	Lon:  {"longitude", "lon", "lng", "long", "längengrad", "länge", "longitud", "longitudine", "lengtegraad"},
	From: {"from", "source", "sender", "src", "transmitter", "tx", "tail", "start", "origin", "node1", "id1", "u"},
	To:   {"to", "target", "receiver", "dst", "dest", "destination", "rx", "head", "end", "node2", "id2", "v"},
}

// fillers are words that add nothing to a meaning: "x_location", "PosX", "from node".
var fillers = []string{
	"coordinates", "coordinate", "koordinate", "coords", "coord", "position", "pos", "location", "loc", "axis",
	"centre", "center", "point", "node", "mote", "sensor", "utm", "gps", "geo", "wgs84", "decimal", "id",
}

// units maps the spellings of a unit to one of them.
var units = map[string]string{
	"m": "m", "metre": "m", "metres": "m", "meter": "m", "meters": "m", "km": "km", "cm": "cm", "mm": "mm",
	"ft": "ft", "feet": "ft", "px": "px", "°": "°", "deg": "°", "degrees": "°", "dd": "°",
	"j": "j", "mah": "mah", "w": "w", "mw": "mw", "dbm": "dbm", "%": "%", "pct": "%", "percent": "%",
}

// IsUnit reports whether the cell is a unit and nothing else, as in a second header row.
func IsUnit(cell string) bool { return units[strings.ToLower(strings.Trim(cell, "()[]"))] != "" }

// Parse takes a title apart.
func Parse(title string) Heading {
	h := Heading{Title: title}
	if at := strings.IndexAny(title, "(["); at > 0 {
		title, h.Unit = title[:at], strings.ToLower(strings.Trim(title[at:], "()[] *:"))
		if unit, known := units[h.Unit]; known {
			h.Unit = unit
		}
	}
	words := strings.FieldsFunc(strings.ToLower(title), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsNumber(r) && !unicode.IsMark(r) && r != '%'
	})
	if n := len(words); n > 1 && units[words[n-1]] != "" {
		h.Unit, words = units[words[n-1]], words[:n-1]
		if n > 2 && words[n-2] == "in" {
			words = words[:n-2]
		}
	}
	h.Name = strings.Join(words, "_")
	h.Meaning, h.Rank = meaningOf(strings.Join(words, ""))
	switch {
	case h.Meaning != Other:
	case title == "#":
		h.Meaning = ID
	case strings.HasSuffix(h.Name, "_id"), strings.HasSuffix(title, "Id"), h.Name == "objectid", h.Name == "fid":
		h.Meaning, h.Rank = ID, len(names[ID])
	}
	return h
}

// meaningOf strips fillers from both ends of a name until it is a known one.
func meaningOf(name string) (Meaning, int) {
	for stripped := range 4 {
		for meaning, list := range names {
			if rank := slices.Index(list, name); rank >= 0 {
				// "x" beats "pos_x", but "node_id" is as good as "id" and beats "name".
				if Meaning(meaning) != ID {
					rank += stripped * len(list)
				}
				return Meaning(meaning), rank
			}
		}
		at := slices.IndexFunc(fillers, func(f string) bool { return strings.HasPrefix(name, f) || strings.HasSuffix(name, f) })
		if at < 0 {
			break
		}
		name = strings.TrimSuffix(strings.TrimPrefix(name, fillers[at]), fillers[at])
	}
	return Other, 0
}

// Row is a header.
type Row []Heading

// ParseRow takes every title apart.
func ParseRow(titles []string) Row {
	row := make(Row, len(titles))
	for i, title := range titles {
		row[i] = Parse(title)
	}
	return row
}

// Find returns the surest column with the meaning, the first of equals, or -1.
func (r Row) Find(m Meaning) int {
	best := -1
	for i, h := range r {
		if h.Meaning == m && (best < 0 || h.Rank < r[best].Rank) {
			best = i
		}
	}
	return best
}

// Has reports whether there are columns with both meanings.
func (r Row) Has(a, b Meaning) bool { return r.Find(a) >= 0 && r.Find(b) >= 0 }

// Twin returns another column that has as good a claim as the given one, or -1.
func (r Row) Twin(column int) int {
	for i, h := range r {
		if i != column && h.Meaning == r[column].Meaning && h.Rank == r[column].Rank {
			return i
		}
	}
	return -1
}
