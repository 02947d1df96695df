package paint

import (
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/figure"
)

const swatchWidth, swatchHeight = 28, 24

// swatch paints a legend's sample with the painter itself, so the two cannot differ.
func swatch(key figure.Key, hue int, style Style) []Mark {
	sample := figure.Shape{Kind: key.Kind, Role: key.Role, Group: key.Group, A: figure.Point(r2.Vec{}), Radius: 9}
	shapes := []figure.Shape{sample}
	switch s := &shapes[0]; key.Kind {
	case figure.Segment, figure.Arrow:
		s.A, s.B = figure.Point(r2.Vec{X: -12}), figure.Point(r2.Vec{X: 12})
	case figure.Box:
		s.A, s.B = figure.Point(r2.Vec{X: -10, Y: -7}), figure.Point(r2.Vec{X: 10, Y: 7})
	case figure.Gauge:
		s.Weight = 0.7
	case figure.Label:
		s.B, s.Text = s.A, "12"
	case figure.Heat:
		s.Kind = figure.Disc
		for _, radius := range []float64{7, 5, 3} {
			shapes = append(shapes, figure.Shape{Kind: figure.Disc, A: sample.A, Radius: radius})
		}
	}
	p := Picture{
		Layers: []Layer{{Figure: &figure.Figure{Shapes: shapes}, Hue: hue}},
		Camera: Camera{Scale: 1, Width: swatchWidth, Height: swatchHeight},
		Style:  Style{Dark: style.Dark},
	}
	w := p.newPainter(nil)
	if w.radius = 5; key.Kind == figure.Halo {
		w.radius = 2
	}
	w.content()
	if key.Kind == figure.Heat {
		// Only the zone's edge has an outline.
		return slices.DeleteFunc(w.marks, func(m Mark) bool { return m.Width > 0 && m.Radius < sample.Radius })
	}
	return w.marks
}
