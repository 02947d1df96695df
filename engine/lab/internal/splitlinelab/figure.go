package splitlinelab

import (
	"slices"
	"strconv"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/figure"
	"airfield/engine/splitline"
)

// Past these counts, marks merge into a smear and are left out.
const (
	maxDrawnLines  = 96
	maxLineLabels  = 12
	maxStripSpecks = 300
)

func (h hearing) figure(overview bool) figure.Figure {
	f := figure.Figure{HideLinks: true, Extent: []r2.Vec{h.frame.Min, h.frame.Max}}
	h.drawBeacons(&f, overview)
	h.drawBoxes(&f, overview)
	if !overview {
		h.drawLines(&f)
		h.drawStrip(&f)
		h.drawDoubts(&f)
	}
	return f
}

func (h hearing) at(x, y float64) figure.Anchor { return figure.Point(h.frame.toField(x, y)) }

func (h hearing) drawBeacons(f *figure.Figure, overview bool) {
	l, handles := h.frame.length, h.Params.Points("beacons")
	low, high := h.frame.Min, h.frame.Max
	for i, corner := range []r2.Vec{low, {X: high.X, Y: low.Y}, {X: low.X, Y: high.Y}, high} {
		name := string(rune('A' + i))
		beacon := figure.Shape{Kind: figure.Triangle, Role: figure.Ink, A: figure.Point(corner), Text: "Beacon " + name + "."}
		if index := slices.Index(handles, corner); index >= 0 && !overview {
			beacon.Handle, beacon.Index = "beacons", index
			beacon.Text += " Drag it to resize the rectangle."
		}
		f.Add(beacon)
		if !overview {
			f.Add(figure.Shape{Kind: figure.Label, Role: figure.Ink, A: beacon.A, Text: name})
		}
	}
	f.Explain(figure.Triangle, figure.Ink, "Beacon")
	if !overview {
		for _, side := range []float64{0, l} {
			h.drawCross(f, figure.Muted, side, side)
		}
	}
}

// drawCross draws a vertical line at x and a horizontal one at y.
func (h hearing) drawCross(f *figure.Figure, role figure.Role, x, y float64) {
	l := h.frame.length
	f.Add(figure.Shape{Kind: figure.Segment, Role: role, A: h.at(x, 0), B: h.at(x, l)},
		figure.Shape{Kind: figure.Segment, Role: role, A: h.at(0, y), B: h.at(l, y)})
}

// drawBoxes draws each box once, however many nodes share it.
func (h hearing) drawBoxes(f *figure.Figure, overview bool) {
	drawn := map[r2.Box]bool{}
	for i, known := range h.Boxes {
		box := h.frame.box(known)
		shape := figure.Shape{Kind: figure.Box, A: figure.Point(box.Min), B: figure.Point(box.Max)}
		if !drawn[box] {
			drawn[box] = true
			f.Add(shape)
		}
		if !overview {
			shape.Only = figure.OfNode(i)
			f.Add(shape)
		}
	}
	if len(drawn) > 0 {
		f.Explain(figure.Box, figure.Primary, "Where a node knows it is")
	}
}

// distinctLines lists the heard splitlines in rising order.
func (h hearing) distinctLines() []float64 {
	return slices.Compact(slices.Sorted(slices.Values(h.Lines)))
}

// drawLines draws the splitlines where they really fall, clock error included.
func (h hearing) drawLines(f *figure.Figure) {
	if len(h.Lines) == 0 {
		return
	}
	cross := func(role figure.Role, line float64) {
		l := h.frame.length
		h.drawCross(f, role, min(max(line+h.problem.Shift[0], 0), l), min(max(line+h.problem.Shift[1], 0), l))
	}
	newest := h.Lines[len(h.Lines)-1]
	if lines := h.distinctLines(); len(lines) > 1 && len(lines) <= maxDrawnLines {
		for _, line := range lines {
			if line != newest {
				cross(figure.Guide, line)
			}
		}
		f.Explain(figure.Segment, figure.Guide, "Splitline heard")
	}
	cross(figure.Secondary, newest)
	f.Explain(figure.Segment, figure.Secondary, "Newest splitline")
}

// drawStrip draws the one-dimensional view, between beacons A and B, under the field.
func (h hearing) drawStrip(f *figure.Figure) {
	size, l := h.frame.Size(), h.frame.length
	unit := max(size.X, 1.5*size.Y) / 60
	level := h.frame.Min.Y - 7.5*unit
	at := func(x, rise float64) figure.Anchor {
		return figure.Point(r2.Vec{X: h.frame.toField(x, 0).X, Y: level + rise*unit})
	}
	f.Extent = append(f.Extent, at(0, -3).Offset)
	f.Add(figure.Shape{Kind: figure.Segment, Role: figure.Muted, A: at(0, 0), B: at(l, 0)})
	for _, end := range []float64{0, l} {
		f.Add(figure.Shape{Kind: figure.Triangle, Role: figure.Ink, A: at(end, 0), Text: "The same broadcast in one dimension, between beacons A and B."})
	}
	tick := func(role figure.Role, x, half float64) {
		f.Add(figure.Shape{Kind: figure.Segment, Role: role, A: at(x, -half), B: at(x, half)})
	}
	if h.problem.Random == nil && h.positions() <= maxDrawnLines {
		for x := range h.positions() {
			tick(figure.Muted, float64(x+1), 0.25)
		}
	}
	lines := h.distinctLines()
	if len(lines) <= 2*maxDrawnLines {
		for _, line := range lines {
			tick(figure.Ink, line, 0.8)
		}
	}
	// Number the splitlines in the order heard, where there is room.
	var labelled []float64
	for i, line := range h.Lines[:min(len(h.Lines), maxLineLabels)] {
		if !slices.ContainsFunc(labelled, func(x float64) bool { return max(x-line, line-x) < l/45 }) {
			labelled = append(labelled, line)
			f.Add(figure.Shape{Kind: figure.Label, Role: figure.Ink, A: at(line, 1.8), B: at(line, 1.8), Text: ordinal(i + 1)})
		}
	}
	widest := h.widest()
	f.Add(figure.Shape{Kind: figure.Segment, Role: figure.Warning, A: at(widest.Low, -1.3), B: at(widest.High, -1.3)})
	f.Explain(figure.Segment, figure.Warning, "Longest interval left")
	for i, node := range h.problem.Nodes[:min(len(h.Boxes), maxStripSpecks)] {
		known, x := h.Boxes[i][0], min(max(node[0], 0), l)
		f.Add(figure.Shape{Kind: figure.Speck, A: at(x, 0)},
			figure.Shape{Kind: figure.Box, A: at(known.Low, -0.8), B: at(known.High, 0.8), Only: figure.OfNode(i)},
			figure.Shape{Kind: figure.Segment, Role: figure.Guide, A: figure.Node(i), B: at(x, 0), Only: figure.OfNode(i)})
	}
}

// widest is the longest interval that the heard splitlines leave.
func (h hearing) widest() splitline.Interval {
	if !h.Located {
		return splitline.Interval{High: h.frame.length}
	}
	var widest splitline.Interval
	low := 0.0
	for _, high := range append(h.distinctLines(), h.frame.length) {
		if high-low > widest.High-widest.Low {
			widest = splitline.Interval{Low: low, High: high}
		}
		low = high
	}
	return widest
}

// drawDoubts marks the nodes whose box is wrong, and the guesses of nodes that
// have no box yet.
func (h hearing) drawDoubts(f *figure.Figure) {
	misled, guessing := false, !h.Located && len(h.Lines) > 0 && len(h.Boxes) > 0
	for i := range h.Boxes {
		if h.misled(i) {
			misled = true
			f.Add(figure.Shape{Kind: figure.Dot, Role: figure.Blocked, A: figure.Node(i)})
		}
		if guessing {
			guess := figure.Point(h.guess(i))
			f.Add(figure.Shape{Kind: figure.Segment, A: figure.Node(i), B: guess},
				figure.Shape{Kind: figure.Cross, A: guess, Text: "A guess from counting the splitlines on each side."})
		}
	}
	if misled {
		f.Explain(figure.Dot, figure.Blocked, "Node outside its box")
	}
	if guessing {
		f.Explain(figure.Cross, figure.Primary, "Guess from counting")
	}
}

// guess is node i's estimate without location messages (section 3.4.1).
func (h hearing) guess(i int) r2.Vec {
	scale := h.frame.length / float64(len(h.Lines))
	return h.frame.toField(scale*float64(h.Boxes[i][0].Below), scale*float64(h.Boxes[i][1].Below))
}

func ordinal(n int) string {
	if n > 3 { // true up to 20, which is past maxLineLabels
		return strconv.Itoa(n) + "th"
	}
	return []string{"1st", "2nd", "3rd"}[n-1]
}
