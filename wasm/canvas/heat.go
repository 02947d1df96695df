//go:build js

package main

import (
	_ "embed"
	"image"
	"math"
	"reflect"

	"github.com/hajimehoshi/ebiten/v2"

	"airfield/engine/figure"
	"airfield/engine/paint"
)

var (
	//go:embed levels.kage
	levelsSource []byte
	//go:embed zones.kage
	zonesSource []byte
)

// The most sender-cell pairs to evaluate for one frame: without a GPU, 64
// senders at full size take over half a second.
const (
	workAtRest   = 6e6
	workDragging = 6e5
)

// heatRenderer draws reception zones in two passes: SINR levels on a coarse
// grid, kept until the zones change, and then their colours at full size.
type heatRenderer struct {
	levelShader, zoneShader *ebiten.Shader
	ratio                   float64
	levels                  *ebiten.Image
	// levels holds these zones, in cells of this many CSS pixels.
	zones paint.Zones
	cell  float64
}

func newHeatRenderer(ratio float64) (h *heatRenderer, err error) {
	h = &heatRenderer{ratio: ratio}
	if h.levelShader, err = ebiten.NewShader(levelsSource); err != nil {
		return nil, err
	}
	h.zoneShader, err = ebiten.NewShader(zonesSource)
	return h, err
}

func (h *heatRenderer) draw(screen *ebiten.Image, zones paint.Zones, dragging bool) {
	if len(zones.Senders) == 0 {
		return
	}
	width, height := float64(screen.Bounds().Dx()), float64(screen.Bounds().Dy())
	work := workAtRest
	if dragging {
		work = workDragging
	}
	const finest = 2
	cell := max(finest, math.Ceil(math.Sqrt(width*height*float64(len(zones.Senders))/work)/h.ratio))
	// The grid has a rim of one cell, for interpolation at the view's edge.
	size := image.Pt(int(width/h.ratio/finest)+3, int(height/h.ratio/finest)+3)
	if h.levels == nil || h.levels.Bounds().Size() != size {
		if h.levels != nil {
			h.levels.Deallocate()
		}
		h.levels, h.cell = ebiten.NewImageWithOptions(image.Rectangle{Max: size}, &ebiten.NewImageOptions{Unmanaged: true}), math.Inf(1)
	}
	if cell < h.cell || !reflect.DeepEqual(zones, h.zones) {
		h.zones, h.cell = zones, cell
		h.computeLevels(width/h.ratio/cell+3, height/h.ratio/cell+3)
	}
	c := zones.Color
	corners := cover(width, height, func(v *ebiten.Vertex) {
		perCell, alpha := float32(h.cell*h.ratio), float32(c.A)/255
		v.SrcX, v.SrcY = v.DstX/perCell+1, v.DstY/perCell+1
		v.ColorR, v.ColorG, v.ColorB, v.ColorA = float32(c.R)/255*alpha, float32(c.G)/255*alpha, float32(c.B)/255*alpha, alpha
	})
	screen.DrawTrianglesShader(corners, coverIndices, h.zoneShader, &ebiten.DrawTrianglesShaderOptions{
		Images: [4]*ebiten.Image{h.levels}, Uniforms: map[string]any{"Outline": h.ratio},
	})
}

func (h *heatRenderer) computeLevels(columns, rows float64) {
	senders := make([]float32, 3*figure.MaxSenders)
	for i, s := range h.zones.Senders {
		senders[3*i], senders[3*i+1], senders[3*i+2] = float32(s[0]), float32(s[1]), float32(s[2])
	}
	corners := cover(columns, rows, func(v *ebiten.Vertex) {
		perCell := float32(h.cell / paint.ZoneUnit)
		v.Custom0, v.Custom1 = (v.DstX-1)*perCell, (v.DstY-1)*perCell
	})
	h.levels.DrawTrianglesShader(corners, coverIndices, h.levelShader, &ebiten.DrawTrianglesShaderOptions{
		Blend: ebiten.BlendCopy,
		Uniforms: map[string]any{
			"Senders": senders, "Count": len(h.zones.Senders),
			"Alpha": h.zones.Alpha, "Beta": h.zones.Beta, "Noise": h.zones.Noise,
		},
	})
}

var coverIndices = []uint16{0, 1, 2, 2, 1, 3}

// cover returns the corners of a rectangle from the origin, each completed by fill.
func cover(width, height float64, fill func(*ebiten.Vertex)) []ebiten.Vertex {
	w, h := float32(width), float32(height)
	corners := []ebiten.Vertex{{}, {DstX: w}, {DstY: h}, {DstX: w, DstY: h}}
	for i := range corners {
		fill(&corners[i])
	}
	return corners
}
