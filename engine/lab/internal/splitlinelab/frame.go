package splitlinelab

import (
	"errors"
	"math"
	"strconv"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/internal/geom"
	"airfield/engine/lab/internal/kit"
	"airfield/engine/splitline"
)

// frame is the beacons' rectangle. It converts between field units and positions.
type frame struct {
	r2.Box
	length float64 // of each side, in positions
}

func newFrame(corners []r2.Vec, positions int) (frame, error) {
	f := frame{geom.Bounds(corners), float64(positions + 1)}
	if unit := f.unit(); len(corners) != 2 || min(unit.X, unit.Y) < 1e-280 {
		return f, errors.New("params.splitline.beacons: give two opposite corners, which differ in both x and y")
	}
	return f, nil
}

// unit is the size of one position along each axis.
func (f frame) unit() r2.Vec { return r2.Scale(1/f.length, f.Size()) }

func (f frame) toPositions(offset r2.Vec) []float64 {
	unit := f.unit()
	return []float64{offset.X / unit.X, offset.Y / unit.Y}
}

func (f frame) toField(x, y float64) r2.Vec {
	size := f.Size()
	return r2.Vec{X: f.Min.X + size.X*x/f.length, Y: f.Min.Y + size.Y*y/f.length}
}

func (f frame) box(known []splitline.Interval) r2.Box {
	return r2.Box{Min: f.toField(known[0].Low, known[1].Low), Max: f.toField(known[0].High, known[1].High)}
}

// cornersAround returns round corners that leave a margin about the points and
// make no thin rectangle, even if the points are collinear.
func cornersAround(points []r2.Vec) []r2.Vec {
	if len(points) == 0 {
		return []r2.Vec{{}, {X: 120, Y: 80}}
	}
	box := geom.Bounds(points)
	size, centre := box.Size(), box.Center()
	span := max(size.X, size.Y)
	if span < 1e-250 {
		span = 10
	}
	span = max(span, 1e-9*max(math.Abs(centre.X), math.Abs(centre.Y)))
	margin := span / 25
	half := r2.Vec{X: max(size.X, span/3)/2 + margin, Y: max(size.Y, span/3)/2 + margin}
	grid := math.Pow10(int(math.Floor(math.Log10(margin))))
	snap := func(v r2.Vec, round func(float64) float64) r2.Vec {
		return r2.Vec{X: tidy(round(v.X/grid) * grid), Y: tidy(round(v.Y/grid) * grid)}
	}
	return []r2.Vec{snap(r2.Sub(centre, half), math.Floor), snap(r2.Add(centre, half), math.Ceil)}
}

// tidy turns 0.30000000000000004 into 0.3.
func tidy(x float64) float64 {
	x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'g', 14, 64), 64)
	return x
}

// signal is a medium with the unit of time that suits it.
type signal struct {
	splitline.Medium
	unit    string
	seconds float64 // in one unit
}

func signalOf(params kit.Values) signal {
	if params.Text("medium") == "sound" {
		return signal{splitline.Sound, "ms", 1e-3}
	}
	return signal{splitline.Radio, "ns", 1e-9}
}

// shift is how far, in metres, a clock error of so many units moves a splitline.
func (s signal) shift(clockError float64) float64 { return s.Shift(clockError * s.seconds) }

func (s signal) delay(aim, length float64) string {
	return kit.Num(s.Delay(aim, length)/s.seconds) + " " + s.unit
}

// againstA says when the far beacon sends.
func (s signal) againstA(aim, length float64) string {
	switch {
	case 2*aim < length:
		return s.delay(length-aim, length) + " before A"
	case 2*aim > length:
		return s.delay(aim, length) + " after A"
	}
	return "together with A"
}
