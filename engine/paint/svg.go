package paint

import (
	"fmt"
	"image/color"
	"math"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/figure"
)

// SVG draws the picture as the camera sees it.
func (p *Picture) SVG() string {
	var w svgWriter
	w.open(p.Camera.Width, p.Camera.Height, "")
	w.field(p)
	return w.close()
}

// Sheet draws the picture for print: under a title, and over its legend.
func (p *Picture) Sheet(title string) string {
	const margin, titleHeight, lineHeight, keyGap = 16, 44, 26, 22
	colors, top := p.Style.palette(), 0.0
	if title != "" {
		top = titleHeight
	}
	var legend svgWriter
	at := r2.Vec{X: margin, Y: top + p.Camera.Height + margin/2}
	for _, l := range p.Layers {
		for _, key := range l.Figure.Legend {
			width := swatchWidth + 6 + 2*textHalfSize(key.Text, 13).X
			if at.X > margin && at.X+width > p.Camera.Width {
				at = r2.Vec{X: margin, Y: at.Y + lineHeight}
			}
			legend.printf(`<g transform="translate(%s)">`, point(at))
			legend.marks(swatch(key, l.Hue, p.Style), colors)
			legend.printf(`<text x="%d" y="%d" dy=".35em" font-size="13" %s>%s</text></g>`+"\n",
				swatchWidth+6, swatchHeight/2, paintAs("fill", colors.ink), escape(key.Text))
			at.X += width + keyGap
		}
	}
	var w svgWriter
	w.open(p.Camera.Width, at.Y+lineHeight+margin/2, title)
	w.printf(`<rect width="100%%" height="100%%" %s/>`+"\n", paintAs("fill", colors.ground))
	w.printf(`<text x="%d" y="28" font-size="17" font-weight="600" %s>%s</text>`+"\n", margin, paintAs("fill", colors.ink), escape(title))
	w.printf(`<svg y="%s" width="%s" height="%s">`+"\n", number(top), number(p.Camera.Width), number(p.Camera.Height))
	w.field(p)
	w.WriteString("</svg>\n" + legend.String())
	return w.close()
}

// Swatch draws the sample shape of a legend line as a small SVG.
func Swatch(key figure.Key, hue int, style Style) string {
	var w svgWriter
	w.open(swatchWidth, swatchHeight, "")
	w.marks(swatch(key, hue, style), style.palette())
	return w.close()
}

type svgWriter struct{ strings.Builder }

func (w *svgWriter) printf(format string, args ...any) { fmt.Fprintf(&w.Builder, format, args...) }

func (w *svgWriter) open(width, height float64, title string) {
	w.printf(`<svg xmlns="http://www.w3.org/2000/svg" width="%[1]s" height="%[2]s" viewBox="0 0 %[1]s %[2]s" `+
		`font-family="system-ui, Helvetica, Arial, sans-serif" stroke-linecap="round" stroke-linejoin="round">`+"\n", number(width), number(height))
	if title != "" {
		w.printf("<title>%s</title>\n", escape(title))
	}
}

func (w *svgWriter) close() string {
	w.WriteString("</svg>\n")
	return w.String()
}

func (w *svgWriter) field(p *Picture) {
	w.printf(`<rect width="100%%" height="100%%" %s/>`+"\n", paintAs("fill", p.Style.Ground()))
	if zones := p.Zones(); len(zones.Senders) > 0 {
		w.zones(zones, p.Camera)
	}
	w.marks(p.Marks(nil), p.Style.palette())
}

// zones stacks translucent contours where the canvas has a smooth ramp.
func (w *svgWriter) zones(z Zones, c Camera) {
	grid := z.sample(c)
	for _, level := range []float64{0, 1.5, 3, 5} {
		w.WriteString(`<path fill-rule="evenodd" d="`)
		for _, curve := range grid.contours(level) {
			w.WriteByte('M')
			for _, at := range curve {
				w.WriteString(point(at) + " ")
			}
			w.WriteByte('Z')
		}
		if level == 0 {
			w.printf(`" %s %s/>`+"\n", paintAs("fill", faded(z.Color, 0.11)), paintAs("stroke", faded(z.Color, 0.45)))
		} else {
			w.printf(`" %s/>`+"\n", paintAs("fill", faded(z.Color, 0.06)))
		}
	}
}

func (w *svgWriter) marks(marks []Mark, colors *palette) {
	for _, m := range marks {
		fill := paintAs("fill", m.Color)
		switch m.Form {
		case Circle:
			w.circle(m)
		case Line:
			w.printf(`<path d="M%s %s" %s/>`, point(m.A), point(m.B), stroke(m))
		case Bar, Wedge:
			along := r2.Unit(r2.Sub(m.B, m.A))
			aside := r2.Scale(m.Width/2, r2.Vec{X: -along.Y, Y: along.X})
			far := point(m.B)
			if m.Form == Bar {
				far = point(r2.Add(m.B, aside)) + " " + point(r2.Sub(m.B, aside))
			}
			w.printf(`<path d="M%s %s %sZ" %s/>`, point(r2.Sub(m.A, aside)), point(r2.Add(m.A, aside)), far, fill)
		case Text:
			// Two elements, as print software often ignores paint-order.
			halo := paintAs("stroke", faded(colors.ground, 0.8)) + ` stroke-width="3" fill="none" aria-hidden="true"`
			for _, coat := range [2]string{halo, fill} {
				w.printf(`<text x="%s" y="%s" dy=".35em" text-anchor="middle" font-size="%s" %s>%s</text>`,
					number(m.A.X), number(m.A.Y), number(m.Width), coat, escape(m.Text))
			}
		}
		w.WriteByte('\n')
	}
}

func (w *svgWriter) circle(m Mark) {
	look := stroke(m)
	if m.Width == 0 {
		look = paintAs("fill", m.Color)
	} else if m.Sweep < 0.999 {
		sin, cos := math.Sincos(2 * math.Pi * m.Sweep)
		top, end := r2.Vec{X: m.A.X, Y: m.A.Y - m.Radius}, r2.Vec{X: m.A.X + m.Radius*sin, Y: m.A.Y - m.Radius*cos}
		w.printf(`<path d="M%s A%s 0 %d 1 %s" stroke-linecap="butt" %s/>`,
			point(top), point(r2.Vec{X: m.Radius, Y: m.Radius}), int(2*m.Sweep), point(end), look)
		return
	}
	w.printf(`<circle cx="%s" cy="%s" r="%s" %s/>`, number(m.A.X), number(m.A.Y), number(m.Radius), look)
}

func stroke(m Mark) string {
	look := `fill="none" ` + paintAs("stroke", m.Color) + ` stroke-width="` + number(m.Width) + `"`
	if m.Gap > 0 {
		look += ` stroke-dasharray="` + number(m.Dash) + " " + number(m.Gap) + `"`
	}
	return look
}

func paintAs(property string, c color.NRGBA) string {
	look := fmt.Sprintf(`%s="#%02x%02x%02x"`, property, c.R, c.G, c.B)
	if c.A < 255 {
		look += " " + property + `-opacity="` + number(float64(c.A)/255) + `"`
	}
	return look
}

func number(x float64) string { return strconv.FormatFloat(math.Round(x*100)/100, 'f', -1, 64) }

func point(p r2.Vec) string { return number(p.X) + "," + number(p.Y) }

var markup = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;")

// escape keeps users' text as text, and replaces what XML cannot hold.
func escape(text string) string {
	return markup.Replace(strings.Map(func(r rune) rune {
		if r < ' ' || r == 0xfffe || r == 0xffff {
			return '�'
		}
		return r
	}, text))
}
