package paint

import (
	"image/color"

	"airfield/engine/figure"
)

// palette follows Okabe and Ito's colour-blind-safe set, darkened or lightened
// for contrast with its ground.
type palette struct {
	ground, ink, label, muted, blocked, warning color.NRGBA
	// hues serve layers and groups. None is close to the colour of blocked.
	hues []color.NRGBA
}

func rgb(v uint32) color.NRGBA { return color.NRGBA{uint8(v >> 16), uint8(v >> 8), uint8(v), 255} }

var (
	light = palette{
		ground: rgb(0xfbfaf7), ink: rgb(0x232a35), label: rgb(0x5b6472), muted: rgb(0x8a929e),
		blocked: rgb(0xcf4a0c), warning: rgb(0xd08700),
		hues: []color.NRGBA{rgb(0x1669c1), rgb(0x008a66), rgb(0xa84a98), rgb(0x9a7b00), rgb(0x2b9ac9), rgb(0x6450c8), rgb(0x5c8a1e), rgb(0x8a5a3c)},
	}
	dark = palette{
		ground: rgb(0x14181f), ink: rgb(0xe8ebf0), label: rgb(0xa3acba), muted: rgb(0x727c8c),
		blocked: rgb(0xff8452), warning: rgb(0xf5c044),
		hues: []color.NRGBA{rgb(0x62aefc), rgb(0x36cba0), rgb(0xe08fd0), rgb(0xd9cf5a), rgb(0x7fdcf0), rgb(0xa99bff), rgb(0x9bcf5c), rgb(0xcfa284)},
	}
)

func (s Style) palette() *palette {
	if s.Dark {
		return &dark
	}
	return &light
}

// Ground is the colour behind everything.
func (s Style) Ground() color.NRGBA { return s.palette().ground }

func (s Style) size() float64 {
	if s.Size == 0 {
		return 1
	}
	return s.Size
}

// pen is how a role is stroked.
type pen struct {
	color     color.NRGBA
	width     float64
	dash, gap float64
}

func (p *palette) hue(i int) color.NRGBA { return p.hues[max(i, 0)%len(p.hues)] }

func (p *palette) pen(role figure.Role, hue, group int) pen {
	own := pen{color: p.hue(hue), width: 2.2}
	switch role {
	case figure.Secondary:
		own.width, own.dash, own.gap = 1.6, 5, 5
	case figure.Blocked:
		own = pen{p.blocked, 1.6, 1, 4.5}
	case figure.Warning:
		own = pen{color: p.warning, width: 3.2}
	case figure.Muted:
		own = pen{color: faded(p.muted, 0.6), width: 1}
	case figure.Guide:
		own = pen{faded(p.muted, 0.9), 1, 4, 4}
	case figure.Ink:
		own = pen{color: p.ink, width: 1.6}
	}
	if group > 0 {
		own.color = p.hue(group - 1)
	}
	return own
}

func faded(c color.NRGBA, opacity float64) color.NRGBA {
	c.A = uint8(float64(c.A)*opacity + 0.5)
	return c
}
