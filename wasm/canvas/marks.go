//go:build js

package main

import (
	_ "embed"
	"image/color"
	"math"

	"github.com/hajimehoshi/ebiten/v2"
	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/paint"
)

//go:embed marks.kage
var marksSource []byte

// The forms of marks.kage.
const (
	formLine = iota
	formDisc
	formRing
	formArc
	formBar
	formWedge
	formGlyph
)

// markRenderer draws all marks as quads in one call: ebiten's vector package
// triples the frame time at a few hundred shapes.
type markRenderer struct {
	shader   *ebiten.Shader
	glyphs   *atlas
	ratio    float64
	view     r2.Vec
	vertices []ebiten.Vertex
	indices  []uint32
}

func newMarkRenderer(ratio float64) (*markRenderer, error) {
	shader, err := ebiten.NewShader(marksSource)
	return &markRenderer{shader: shader, glyphs: newAtlas(), ratio: ratio}, err
}

func (r *markRenderer) draw(screen *ebiten.Image, marks []paint.Mark, ground color.NRGBA) {
	r.view = r2.Vec{X: float64(screen.Bounds().Dx()), Y: float64(screen.Bounds().Dy())}
	r.vertices = r.vertices[:0]
	r.glyphs.makeRoom()
	for i := range marks {
		switch m := &marks[i]; m.Form {
		case paint.Circle:
			r.circle(m)
		case paint.Text:
			r.text(m, ground)
		default:
			r.strip(m)
		}
	}
	count := len(r.vertices) / 4 * 6
	for len(r.indices) < count {
		first := uint32(len(r.indices) / 6 * 4)
		r.indices = append(r.indices, first, first+1, first+2, first+2, first+1, first+3)
	}
	screen.DrawTrianglesShader32(r.vertices, r.indices[:count], r.shader, &ebiten.DrawTrianglesShaderOptions{Images: [4]*ebiten.Image{r.glyphs.image}})
}

// quad covers a box of the frame with the given origin and x axis.
func (r *markRenderer) quad(origin, axis r2.Vec, box r2.Box, c color.NRGBA, shape [4]float64) {
	alpha := float32(c.A) / 255
	v := ebiten.Vertex{
		ColorR: float32(c.R) / 255 * alpha, ColorG: float32(c.G) / 255 * alpha, ColorB: float32(c.B) / 255 * alpha, ColorA: alpha,
		Custom0: float32(shape[0]), Custom1: float32(shape[1]), Custom2: float32(shape[2]), Custom3: float32(shape[3]),
	}
	for _, p := range [4]r2.Vec{box.Min, {X: box.Max.X, Y: box.Min.Y}, {X: box.Min.X, Y: box.Max.Y}, box.Max} {
		v.SrcX, v.SrcY = float32(p.X), float32(p.Y)
		v.DstX, v.DstY = float32(origin.X+p.X*axis.X-p.Y*axis.Y), float32(origin.Y+p.X*axis.Y+p.Y*axis.X)
		r.vertices = append(r.vertices, v)
	}
}

// dashes returns the period in device pixels, and the share of it that is drawn.
func (r *markRenderer) dashes(m *paint.Mark) (period, duty float64) {
	if m.Gap == 0 {
		return 0, 0
	}
	return (m.Dash + m.Gap) * r.ratio, m.Dash / (m.Dash + m.Gap)
}

func (r *markRenderer) circle(m *paint.Mark) {
	center, radius, half := r2.Scale(r.ratio, m.A), m.Radius*r.ratio, m.Width*r.ratio/2
	period, duty := r.dashes(m)
	shape := [4]float64{formRing + duty, radius, half, period}
	if m.Width == 0 {
		shape[0] = formDisc
	} else if m.Sweep < 1 {
		shape[0], shape[3] = formArc, m.Sweep
	}
	extent := radius + half + 1
	r.quad(center, r2.Vec{X: 1}, r2.Box{
		Min: r2.Vec{X: max(-extent, -center.X), Y: max(-extent, -center.Y)},
		Max: r2.Vec{X: min(extent, r.view.X-center.X), Y: min(extent, r.view.Y-center.Y)},
	}, m.Color, shape)
}

// strip draws a line, a bar or a wedge.
func (r *markRenderer) strip(m *paint.Mark) {
	along := r2.Scale(r.ratio, r2.Sub(m.B, m.A))
	length, half := math.Sqrt(r2.Norm2(along)), m.Width*r.ratio/2
	period, duty := r.dashes(m)
	shape, end := [4]float64{formLine + duty, length, half, period}, half+1
	switch m.Form {
	case paint.Bar:
		shape[0], end = formBar, 1
	case paint.Wedge:
		shape[0], end = formWedge, 2
	}
	box := r2.Box{Min: r2.Vec{X: -end, Y: -half - 1}, Max: r2.Vec{X: length + end, Y: half + 1}}
	r.quad(r2.Scale(r.ratio, m.A), r2.Scale(1/length, along), box, m.Color, shape)
}

// text draws all halos before any glyph, on whole device pixels.
func (r *markRenderer) text(m *paint.Mark, ground color.NRGBA) {
	glyphs, width := r.glyphs.layout(m.Text, int(m.Width*r.ratio+0.5))
	ground.A = uint8(0.8 * float64(m.Color.A))
	for _, coat := range [2]struct {
		color color.NRGBA
		shape [4]float64
	}{{ground, [4]float64{formGlyph, 0, 1}}, {m.Color, [4]float64{formGlyph, 1, 0}}} {
		x := m.A.X*r.ratio - width/2
		for _, g := range glyphs {
			corner := r2.Vec{X: math.Round(x) - g.margin, Y: math.Round(m.A.Y*r.ratio - g.box.Size().Y/2)}
			r.quad(r2.Sub(corner, g.box.Min), r2.Vec{X: 1}, g.box, coat.color, coat.shape)
			x += g.advance
		}
	}
}
