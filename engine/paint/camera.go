package paint

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/internal/geom"
)

// Camera maps the field, where y points up, to pixels, where it points down.
type Camera struct {
	// Center is the point of the field in the middle of the view.
	Center r2.Vec
	// Scale is in pixels per field unit.
	Scale         float64
	Width, Height float64
}

// ToScreen returns the pixel at which p appears.
func (c Camera) ToScreen(p r2.Vec) r2.Vec {
	return r2.Vec{X: c.Width/2 + (p.X-c.Center.X)*c.Scale, Y: c.Height/2 - (p.Y-c.Center.Y)*c.Scale}
}

// ToField returns the point under a pixel.
func (c Camera) ToField(p r2.Vec) r2.Vec {
	return r2.Vec{X: c.Center.X + (p.X-c.Width/2)/c.Scale, Y: c.Center.Y - (p.Y-c.Height/2)/c.Scale}
}

// Moved returns the camera zoomed by factor, with what was under the pixel from
// now under the pixel to.
func (c Camera) Moved(from, to r2.Vec, factor float64) Camera {
	held := c.ToField(from)
	c.Scale = usableScale(c.Scale*factor, held)
	c.Center = r2.Add(c.Center, r2.Sub(held, c.ToField(to)))
	return c
}

// usableScale keeps a pixel well above the rounding of coordinates near p.
func usableScale(scale float64, p r2.Vec) float64 {
	return max(1e-14, min(scale, 1e13/max(math.Abs(p.X), math.Abs(p.Y), 1e-30)))
}

// Fitted returns the camera that shows all nodes and every figure's extent
// within the given box of pixels.
func (p *Picture) Fitted(room r2.Box) Camera {
	points := slices.Clone(p.Field.Points)
	for _, l := range p.Layers {
		points = append(points, l.Figure.Extent...)
	}
	box := geom.Bounds(points)
	if len(points) == 0 {
		box.Max = r2.Vec{X: 120, Y: 80}
	}
	size, space := box.Size(), room.Size()
	if size.X == 0 && size.Y == 0 {
		size = r2.Vec{X: 120, Y: 80}
	}
	c := p.Camera
	c.Center = box.Center()
	c.Scale = usableScale(min(max(space.X, 1)/size.X, max(space.Y, 1)/size.Y), c.Center)
	return c.Moved(r2.Vec{X: c.Width / 2, Y: c.Height / 2}, room.Center(), 1)
}

// roundLength is the largest of 1, 2, 5, 10, ... field units that spans at most pixels.
func (c Camera) roundLength(pixels float64) float64 {
	most := pixels / c.Scale
	unit := math.Pow(10, math.Floor(math.Log10(most)))
	for _, times := range []float64{5, 2} {
		if unit*times <= most {
			return unit * times
		}
	}
	return unit
}

// clip cuts the segment between two pixels to the view and a margin. Far-off
// ends would lose all precision in a shader's float32.
func (c Camera) clip(a, b r2.Vec) (from, to r2.Vec, visible bool) {
	const margin = 200
	if min(a.X, b.X, a.Y, b.Y) > -margin && max(a.X, b.X) < c.Width+margin && max(a.Y, b.Y) < c.Height+margin {
		return a, b, true
	}
	d, enter, leave := r2.Sub(b, a), 0.0, 1.0
	for _, axis := range [2][3]float64{{a.X, d.X, c.Width}, {a.Y, d.Y, c.Height}} {
		start, step, size := axis[0], axis[1], axis[2]
		low, high := (-margin-start)/step, (size+margin-start)/step
		enter, leave = max(enter, min(low, high)), min(leave, max(low, high))
	}
	return r2.Add(a, r2.Scale(enter, d)), r2.Add(a, r2.Scale(leave, d)), enter < leave
}

func (c Camera) shows(p r2.Vec, radius float64) bool {
	return p.X > -radius && p.Y > -radius && p.X < c.Width+radius && p.Y < c.Height+radius
}
