//go:build js

package main

import (
	"image"
	"math"

	"github.com/hajimehoshi/ebiten/v2"

	"airfield/engine/paint"
)

// game draws the bridge's picture whenever it has changed.
type game struct {
	*bridge
	marks *markRenderer
	heat  *heatRenderer
	// ratio is device pixels per CSS pixel.
	ratio  float64
	bounds image.Rectangle
	buffer []paint.Mark
}

func newGame(b *bridge) (*game, error) {
	g := &game{bridge: b, ratio: ebiten.Monitor().DeviceScaleFactor()}
	var err error
	if g.marks, err = newMarkRenderer(g.ratio); err != nil {
		return nil, err
	}
	g.heat, err = newHeatRenderer(g.ratio)
	return g, err
}

func (g *game) Update() error {
	g.frameStarts()
	return nil
}

func (g *game) Draw(screen *ebiten.Image) {
	if !g.changed && screen.Bounds() == g.bounds || g.picture.Camera.Scale == 0 {
		return
	}
	g.changed, g.bounds = false, screen.Bounds()
	screen.Fill(g.picture.Style.Ground())
	g.heat.draw(screen, g.picture.Zones(), g.editor.Dragging())
	g.buffer = g.picture.Marks(g.buffer[:0])
	g.marks.draw(screen, g.buffer, g.picture.Style.Ground())
	g.frameDrawn()
}

// LayoutF matches the drawing buffer pixel for pixel, so that nothing is resampled.
func (g *game) LayoutF(width, height float64) (float64, float64) {
	return max(1, math.Floor(width*g.ratio)), max(1, math.Floor(height*g.ratio))
}

func (g *game) Layout(int, int) (int, int) { panic("ebiten calls LayoutF instead") }

// DrawFinalScreen is a plain copy, cheaper than ebiten's scaling filter.
func (g *game) DrawFinalScreen(screen ebiten.FinalScreen, offscreen *ebiten.Image, _ ebiten.GeoM) {
	screen.DrawImage(offscreen, &ebiten.DrawImageOptions{Blend: ebiten.BlendCopy})
}
