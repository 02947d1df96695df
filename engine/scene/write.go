package scene

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
)

// MarshalJSON writes the scene in the form that [Parse] reads, with one node or
// link a line.
func (s *Scene) MarshalJSON() ([]byte, error) {
	w := newWriter()
	fmt.Fprintf(&w.Buffer, "{\n  \"airfield\": %d", Version)
	if s.Title != "" {
		w.field(",\n  ", "title", s.Title)
	}
	if s.Lab != "" {
		w.field(",\n  ", "lab", s.Lab)
	}
	w.list("nodes", len(s.Nodes), func(i int) {
		n := s.Nodes[i]
		w.field("", "id", n.ID)
		w.field(", ", "x", n.X)
		w.field(", ", "y", n.Y)
		if n.Role != "" {
			w.field(", ", "role", n.Role)
		}
		writeFields(w, ", ", n.Attributes)
	})
	w.list("links", len(s.Links), func(i int) {
		l := s.Links[i]
		if min(l.From, l.To) < 0 || max(l.From, l.To) >= len(s.Nodes) {
			w.err = fmt.Errorf("links[%d]: it joins nodes %d and %d, but there are %d", i, l.From, l.To, len(s.Nodes))
			return
		}
		w.field("", "from", s.Nodes[l.From].ID)
		w.field(", ", "to", s.Nodes[l.To].ID)
		writeFields(w, ", ", l.Attributes)
	})
	if len(s.Params) > 0 {
		w.field(",\n  ", "params", s.Params)
	}
	if len(s.Meta) > 0 {
		w.field(",\n  ", "meta", s.Meta)
	}
	writeFields(w, ",\n  ", s.Extra)
	w.WriteString("\n}")
	if w.err != nil {
		return nil, w.err
	}
	return w.Bytes(), nil
}

// A writer lays out JSON and remembers a failure.
type writer struct {
	bytes.Buffer
	encoder *json.Encoder
	err     error
}

func newWriter() *writer {
	w := &writer{}
	w.encoder = json.NewEncoder(&w.Buffer)
	w.encoder.SetEscapeHTML(false)
	return w
}

func (w *writer) field(before, name string, v any) {
	for _, part := range [...]struct {
		before string
		value  any
	}{{before, name}, {": ", v}} {
		w.WriteString(part.before)
		if err := w.encoder.Encode(part.value); err != nil {
			w.err = fmt.Errorf("%s: %w", name, err)
			return
		}
		w.Truncate(w.Len() - 1) // The encoder ends each value with a new line.
	}
}

func (w *writer) list(name string, n int, item func(int)) {
	fmt.Fprintf(&w.Buffer, ",\n  %q: [", name)
	for i := range n {
		if i > 0 {
			w.WriteByte(',')
		}
		w.WriteString("\n    {")
		item(i)
		w.WriteByte('}')
	}
	if n > 0 {
		w.WriteString("\n  ")
	}
	w.WriteByte(']')
}

func writeFields[M ~map[string]V, V any](w *writer, before string, fields M) {
	for _, name := range slices.Sorted(maps.Keys(fields)) {
		w.field(before, name, fields[name])
	}
}
