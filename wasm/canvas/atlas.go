//go:build js

package main

import (
	"image"
	"math"
	"strconv"
	"strings"
	"syscall/js"

	"github.com/hajimehoshi/ebiten/v2"
	"gonum.org/v1/gonum/spatial/r2"
)

const atlasSize = 1024

// atlas keeps glyphs that the browser has rasterized. That covers every script,
// and saves the 1.35 MB of ebiten's text package.
type atlas struct {
	image  *ebiten.Image
	pen    js.Value
	glyphs map[glyphKey]glyph
	// next is where the next glyph goes, on a shelf that is shelfHeight high.
	next        image.Point
	shelfHeight int
	line        []glyph
}

type glyphKey struct {
	text string
	size int
}

// glyph has its body in the red channel of its box and its halo in the green.
type glyph struct {
	box             r2.Box
	margin, advance float64
}

func newAtlas() *atlas {
	scratch := js.Global().Get("document").Call("createElement", "canvas")
	scratch.Set("width", atlasSize)
	scratch.Set("height", 256)
	return &atlas{
		image:  ebiten.NewImageWithOptions(image.Rect(0, 0, atlasSize, atlasSize), &ebiten.NewImageOptions{Unmanaged: true}),
		pen:    scratch.Call("getContext", "2d", map[string]any{"willReadFrequently": true}),
		glyphs: map[glyphKey]glyph{},
	}
}

// makeRoom starts afresh, between frames, once the atlas is nearly full.
func (a *atlas) makeRoom() {
	if a.next.Y > atlasSize*3/4 {
		clear(a.glyphs)
		a.next, a.shelfHeight = image.Point{}, 0
	}
}

// layout returns the glyphs of a text, valid until the next call, and its width.
func (a *atlas) layout(text string, size int) (line []glyph, width float64) {
	a.line = a.line[:0]
	add := func(piece string) {
		g, known := a.glyphs[glyphKey{piece, size}]
		if !known {
			g = a.rasterize(piece, size)
			a.glyphs[glyphKey{piece, size}] = g
		}
		a.line, width = append(a.line, g), width+g.advance
	}
	if strings.ContainsFunc(text, needsShaping) {
		add(text)
		return a.line, width
	}
	for _, r := range text {
		add(string(r))
	}
	return a.line, width
}

// needsShaping is true of combining marks and of scripts whose letters join or
// run from right to left. Such a text becomes one glyph.
func needsShaping(r rune) bool {
	return r >= 0x300 && r < 0x370 || r >= 0x590 && r < 0x2010 || r >= 0xa800
}

func (a *atlas) rasterize(text string, size int) glyph {
	pen := a.pen
	pen.Set("font", "500 "+strconv.Itoa(size)+"px system-ui, Helvetica, Arial, sans-serif")
	advance, margin := pen.Call("measureText", text).Get("width").Float(), size/5+2
	width, height := min(int(math.Ceil(advance))+2*margin, atlasSize), size+2*margin
	if a.next.X+width > atlasSize {
		a.next, a.shelfHeight = image.Pt(0, a.next.Y+a.shelfHeight), 0
	}
	place := image.Rect(0, 0, width, height).Add(a.next)
	if place.Max.Y > atlasSize {
		return glyph{advance: advance}
	}
	a.next.X, a.shelfHeight = place.Max.X, max(a.shelfHeight, height)

	baseline := math.Round(float64(height)/2 + 0.35*float64(size))
	pen.Set("lineWidth", float64(size)/4)
	pen.Set("lineJoin", "round")
	coverage := func(method string) []byte {
		pen.Call("clearRect", 0, 0, width, height)
		pen.Call(method, text, margin, baseline)
		pixels := make([]byte, 4*width*height)
		js.CopyBytesToGo(pixels, pen.Call("getImageData", 0, 0, width, height).Get("data"))
		return pixels
	}
	pixels, halo := coverage("fillText"), coverage("strokeText")
	for i := 0; i < len(pixels); i += 4 {
		body := pixels[i+3]
		pixels[i], pixels[i+1], pixels[i+2], pixels[i+3] = body, max(body, halo[i+3]), 0, 255
	}
	a.image.SubImage(place).(*ebiten.Image).WritePixels(pixels)
	box := r2.NewBox(float64(place.Min.X), float64(place.Min.Y), float64(place.Max.X), float64(place.Max.Y))
	return glyph{box, float64(margin), advance}
}
