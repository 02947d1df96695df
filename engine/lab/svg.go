package lab

import (
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/paint"
	"airfield/engine/solve"
)

// overviewLabs is how many labs, from the first, share the overview.
const overviewLabs = 3

// Hue is the colour of the run's figure: each lab of the overview has its own.
func (r *Run) Hue() int {
	if i := slices.Index(labs, r.lab); i < overviewLabs {
		return i
	}
	return 0
}

// SVGOptions controls a figure. The zero value is 1,200 pixels wide, in light colours.
type SVGOptions struct {
	Width float64
	Dark  bool
	// HideLabels leaves out the nodes' ids.
	HideLabels bool
	// Thumbnail leaves out the title, the legend and the nodes' ids.
	Thumbnail bool
	// Height and Room, if set, give the bare field as the page frames it: with
	// the nodes fitted into Room.
	Height float64
	Room   r2.Box
}

// SVG draws the newest answers of one or more runs on the same scene, fitted to
// the sheet, with a title and a legend.
func SVG(o SVGOptions, first *Run, more ...*Run) string {
	s := first.request.Scene
	p := paint.Picture{Style: paint.Style{Dark: o.Dark, HideLabels: o.HideLabels || o.Thumbnail}}
	p.Field.Points = first.request.Points
	for _, n := range s.Nodes {
		p.Field.IDs, p.Field.Roles = append(p.Field.IDs, n.ID), append(p.Field.Roles, n.Role)
	}
	for _, l := range s.Links {
		p.Field.Links = append(p.Field.Links, [2]int{l.From, l.To})
	}
	var headlines []string
	for _, r := range append([]*Run{first}, more...) {
		v := r.View(len(more) > 0)
		p.Layers = append(p.Layers, paint.Layer{Figure: &v.Figure, Hue: r.Hue()})
		if r.answer.Status == solve.Optimal && !v.Idle {
			v.Headline += " (optimal)"
		}
		headlines = append(headlines, v.Headline)
	}
	if o.Width <= 0 {
		o.Width = 1200
	}
	if o.Height > 0 {
		p.Camera = paint.Camera{Width: o.Width, Height: o.Height}
		p.Camera = p.Fitted(o.Room)
		return p.SVG()
	}
	p.Camera = paint.Camera{Width: o.Width, Height: o.Width * 2 / 3}
	margin := r2.Vec{X: o.Width / 16, Y: o.Width / 16}
	p.Camera = p.Fitted(r2.Box{Min: margin, Max: r2.Sub(r2.Vec{X: p.Camera.Width, Y: p.Camera.Height}, margin)})
	if o.Thumbnail {
		return p.SVG()
	}
	return p.Sheet(strings.Join(headlines, " · "))
}
