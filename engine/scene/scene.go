// Package scene is Airfield's document: one field of nodes and links that
// serves every lab, with each lab's parameters. docs/format.md defines it.
package scene

import (
	"encoding/json"

	"gonum.org/v1/gonum/spatial/r2"
)

// Version is the newest format that this release reads, and the one it writes.
const Version = 1

// Roles that a node can have. A regular node has none.
const (
	Site    = "site"
	Station = "station"
)

// Scene is a field with its parameters.
type Scene struct {
	Title string
	// Lab is the lab on show.
	Lab   string
	Nodes []Node
	Links []Link
	// Params holds each lab's parameters as encoding/json decodes them.
	Params map[string]map[string]any
	// Meta is free-form and kept as it is.
	Meta json.RawMessage
	// Extra has the top-level fields that the format does not define, kept as they are.
	Extra map[string]json.RawMessage
}

// Node is a point of the field; y points up.
type Node struct {
	ID   string
	X, Y float64
	Role string
	Attributes
}

// Link runs between two nodes, given by their place in Scene.Nodes.
type Link struct {
	From, To int
	Attributes
}

// Attributes are the further fields of a node or link. Those that the format
// defines are valid numbers; any other is kept as it is.
type Attributes map[string]any

// Number returns the named attribute, or fallback if it is absent.
func (a Attributes) Number(name string, fallback float64) float64 {
	if v, ok := a[name].(float64); ok {
		return v
	}
	return fallback
}

// Points lists the nodes' positions.
func (s *Scene) Points() []r2.Vec {
	points := make([]r2.Vec, len(s.Nodes))
	for i, n := range s.Nodes {
		points[i] = r2.Vec{X: n.X, Y: n.Y}
	}
	return points
}
