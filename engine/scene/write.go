package scene

import "encoding/json"

// MarshalJSON writes the scene in the form that [Parse] reads.
func (s *Scene) MarshalJSON() ([]byte, error) {
	nodes := make([]json.RawMessage, len(s.Nodes))
	links := make([]json.RawMessage, len(s.Links))
	var err error
	for i, n := range s.Nodes {
		fixed := struct {
			ID   string  `json:"id"`
			X    float64 `json:"x"`
			Y    float64 `json:"y"`
			Role string  `json:"role,omitempty"`
		}{n.ID, n.X, n.Y, n.Role}
		if nodes[i], err = withAttributes(fixed, n.Attributes); err != nil {
			return nil, err
		}
	}
	for i, l := range s.Links {
		fixed := struct {
			From string `json:"from"`
			To   string `json:"to"`
		}{s.Nodes[l.From].ID, s.Nodes[l.To].ID}
		if links[i], err = withAttributes(fixed, l.Attributes); err != nil {
			return nil, err
		}
	}
	return json.Marshal(struct {
		Airfield int                       `json:"airfield"`
		Title    string                    `json:"title,omitempty"`
		Lab      string                    `json:"lab,omitempty"`
		Nodes    []json.RawMessage         `json:"nodes"`
		Links    []json.RawMessage         `json:"links"`
		Params   map[string]map[string]any `json:"params,omitempty"`
		Meta     json.RawMessage           `json:"meta,omitempty"`
	}{Version, s.Title, s.Lab, nodes, links, s.Params, s.Meta})
}

// withAttributes writes one object: the fixed fields first, then the attributes.
func withAttributes(fixed any, attributes Attributes) (json.RawMessage, error) {
	head, err := json.Marshal(fixed)
	if err != nil || len(attributes) == 0 {
		return head, err
	}
	tail, err := json.Marshal(attributes)
	if err != nil {
		return nil, err
	}
	head[len(head)-1] = ','
	return append(head, tail[1:]...), nil
}
