// Package paint turns a field and its figures into marks: circles, lines, bars,
// wedges and text, in pixels and in colour. The canvas and the SVG writer draw
// the same marks, so an exported figure is what the page showed.
package paint

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/figure"
)

// Field is what the painter needs of a scene.
type Field struct {
	IDs    []string
	Points []r2.Vec
	// Roles has the scene's word for each node: "", "site" or "station".
	Roles []string
	Links [][2]int
}

// Layer is one lab's figure.
type Layer struct {
	Figure *figure.Figure
	// Hue tells the layers of the overview apart.
	Hue int
	// Nodes is set if nodes were added or removed since the figure was made. It
	// has each old node's place in the field, or -1.
	Nodes []int
	// Stale fades a figure that answers an earlier scene.
	Stale bool
}

// Style is the look of a picture.
type Style struct {
	Dark bool
	// Size scales type and strokes; 0 means 1.
	Size       float64
	HideLabels bool
	// ShowLinks overrides Figure.HideLinks.
	ShowLinks bool
}

// Picture is everything on the field at one moment.
type Picture struct {
	Field    Field
	Layers   []Layer
	Camera   Camera
	Style    Style
	Selected []figure.Subject
	// Pointed is what the user points at, on the field or in a table.
	Pointed []figure.Subject
	// Sketch is the feedback of a gesture: a selection box or a link being drawn.
	Sketch []figure.Shape
}

// ShowsLinks reports whether the scene's links are drawn, and so can be pointed at.
func (p *Picture) ShowsLinks() bool {
	return p.Style.ShowLinks || len(p.Layers) == 0 ||
		slices.ContainsFunc(p.Layers, func(l Layer) bool { return !l.Figure.HideLinks })
}

// Locate returns where an anchor of the layer is on the field, and the node that
// it sits on, or -1. It is not ok if the anchor is unset or its node is gone.
func (p *Picture) Locate(l *Layer, a figure.Anchor) (at r2.Vec, node int, ok bool) {
	if a.Node < 0 {
		return a.Offset, -1, !math.IsNaN(a.Offset.X + a.Offset.Y)
	}
	node = a.Node - 1
	if l.Nodes != nil && node >= 0 {
		if node >= len(l.Nodes) {
			return at, -1, false
		}
		node = l.Nodes[node]
	}
	if node < 0 || node >= len(p.Field.Points) {
		return at, -1, false
	}
	at = r2.Add(p.Field.Points[node], a.Offset)
	if a.Offset != (r2.Vec{}) {
		node = -1
	}
	return at, node, true
}
