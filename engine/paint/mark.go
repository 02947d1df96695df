package paint

import (
	"image/color"

	"gonum.org/v1/gonum/spatial/r2"
)

// Form is the geometry of a mark.
type Form uint8

const (
	// Circle is about A: filled if Width is 0, else stroked clockwise from the
	// top through the fraction Sweep.
	Circle Form = iota
	// Line runs from A to B, with round ends.
	Line
	// Bar is the filled rectangle of the given Width whose axis runs from A to B.
	Bar
	// Wedge is the filled triangle with a base of the given Width at A and its tip at B.
	Wedge
	// Text is centred on A, Width pixels high, on a halo of the ground colour.
	Text
)

// Mark is one primitive, in pixels.
type Mark struct {
	Form          Form
	Color         color.NRGBA
	A, B          r2.Vec
	Radius, Width float64
	Sweep         float64
	// Dash and Gap are 0 for a solid stroke.
	Dash, Gap float64
	Text      string
}

func (p *painter) fillCircle(at r2.Vec, radius float64, c color.NRGBA) {
	if p.Camera.shows(at, radius) {
		p.marks = append(p.marks, Mark{Form: Circle, A: at, Radius: radius, Color: c})
	}
}

func (p *painter) strokeCircle(at r2.Vec, radius, sweep float64, with pen) {
	if p.Camera.shows(at, radius+with.width) && sweep > 0 {
		p.marks = append(p.marks, Mark{
			Form: Circle, A: at, Radius: radius, Sweep: min(sweep, 1),
			Color: with.color, Width: with.width, Dash: with.dash, Gap: with.gap,
		})
	}
}

func (p *painter) line(a, b r2.Vec, with pen) {
	if a, b, visible := p.Camera.clip(a, b); visible && a != b {
		p.marks = append(p.marks, Mark{Form: Line, A: a, B: b, Color: with.color, Width: with.width, Dash: with.dash, Gap: with.gap})
	}
}

// solid adds a Bar or a Wedge whose axis runs through at, by half each way.
func (p *painter) solid(form Form, at, half r2.Vec, width float64, c color.NRGBA) {
	if p.Camera.shows(at, width+r2.Norm(half)) && half != (r2.Vec{}) && width > 0 {
		p.marks = append(p.marks, Mark{Form: form, A: r2.Sub(at, half), B: r2.Add(at, half), Width: width, Color: c})
	}
}

func (p *painter) text(at r2.Vec, text string, size float64, c color.NRGBA) {
	p.marks = append(p.marks, Mark{Form: Text, A: at, Text: text, Width: size, Color: c})
}
