package paint

import (
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/figure"
)

func TestALabelByTheEdgeTakesTheOtherSideOfItsLine(t *testing.T) {
	const text = "30 (η = 40)"
	for _, x := range []float64{-180, 180} {
		for _, y := range []float64{-50, 50} {
			label := figure.Shape{Kind: figure.Label, A: figure.Point(r2.Vec{X: x, Y: y}), B: figure.Point(r2.Vec{X: x, Y: -y}), Text: text}
			p := pictureOf(&figure.Figure{Shapes: []figure.Shape{label}})
			p.Camera = Camera{Scale: 1, Width: 390, Height: 400}
			marks := p.Marks(nil)
			m := marks[slices.IndexFunc(marks, func(m Mark) bool { return m.Text == text })]
			if half := textHalfSize(text, m.Width); m.A.X < half.X || m.A.X+half.X > p.Camera.Width {
				t.Errorf("line at x = %v: the label at %v is cut off", x, m.A)
			}
		}
	}
}
