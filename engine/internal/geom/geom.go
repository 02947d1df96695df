// Package geom has the plane geometry that several packages need.
package geom

import (
	"math"

	"gonum.org/v1/gonum/spatial/r2"
)

// Dist2 is the squared distance between a and b.
func Dist2(a, b r2.Vec) float64 { return r2.Norm2(r2.Sub(a, b)) }

// Dist is the distance between a and b. Coordinates are limited to a range in
// which squares cannot overflow, so this avoids the slower math.Hypot.
func Dist(a, b r2.Vec) float64 { return math.Sqrt(Dist2(a, b)) }

// PathLoss returns d^alpha given d². Whole exponents avoid math.Pow, which is
// slow in WebAssembly.
func PathLoss(dist2, alpha float64) float64 {
	switch alpha {
	case 1:
		return math.Sqrt(dist2)
	case 2:
		return dist2
	case 3:
		return dist2 * math.Sqrt(dist2)
	case 4:
		return dist2 * dist2
	}
	return math.Pow(dist2, alpha/2)
}

// Bounds is the smallest box around the points, or the zero box for none.
func Bounds(points []r2.Vec) r2.Box {
	if len(points) == 0 {
		return r2.Box{}
	}
	box := r2.Box{Min: points[0], Max: points[0]}
	for _, p := range points[1:] {
		box.Min = r2.Vec{X: min(box.Min.X, p.X), Y: min(box.Min.Y, p.Y)}
		box.Max = r2.Vec{X: max(box.Max.X, p.X), Y: max(box.Max.Y, p.Y)}
	}
	return box
}
