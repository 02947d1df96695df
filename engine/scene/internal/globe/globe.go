// Package globe turns latitudes and longitudes into metres on a plane.
package globe

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"
)

// The WGS 84 ellipsoid, in metres.
const (
	equatorRadius = 6378137.0
	meanRadius    = 6371008.8
	eccentricity2 = 6.69437999014e-3
)

// Place is a position in degrees.
type Place struct{ Lat, Lon float64 }

// Valid allows longitudes from 0 to 360 as well as from -180 to 180.
func (p Place) Valid() bool { return math.Abs(p.Lat) <= 90 && p.Lon >= -180 && p.Lon <= 360 }

// Swapped exchanges latitude and longitude.
func (p Place) Swapped() Place { return Place{p.Lon, p.Lat} }

// axes returns the unit vectors east, north and up at p.
func (p Place) axes() (east, north, up r3.Vec) {
	sinLat, cosLat := math.Sincos(p.Lat * math.Pi / 180)
	sinLon, cosLon := math.Sincos(p.Lon * math.Pi / 180)
	east = r3.Vec{X: -sinLon, Y: cosLon}
	up = r3.Vec{X: cosLat * cosLon, Y: cosLat * sinLon, Z: sinLat}
	return east, r3.Cross(up, east), up
}

// inSpace is the position relative to the Earth's centre.
func (p Place) inSpace() r3.Vec {
	_, _, up := p.axes()
	v := r3.Scale(equatorRadius/math.Sqrt(1-eccentricity2*up.Z*up.Z), up)
	v.Z *= 1 - eccentricity2
	return v
}

// arc is the length over the surface that goes with a straight chord.
func arc(chord r3.Vec) float64 {
	return 2 * meanRadius * math.Asin(min(1, r3.Norm(chord)/(2*meanRadius)))
}

// Project maps places to metres east and north of their centre, to the nearest
// centimetre. It is the azimuthal equidistant projection, which has no trouble at
// the poles or the date line; within 500 km of the centre, lengths err by about 0.1% at most.
func Project(places []Place) (points []r2.Vec, centre Place) {
	var sum r3.Vec
	for _, p := range places {
		_, _, up := p.axes()
		sum = r3.Add(sum, up)
	}
	degrees := func(y, x float64) float64 { return math.Round(math.Atan2(y, x)*180/math.Pi*1e5) / 1e5 }
	centre = Place{degrees(sum.Z, math.Hypot(sum.X, sum.Y)), degrees(sum.Y, sum.X)}
	east, north, _ := centre.axes()
	origin := centre.inSpace()
	centimetres := func(x float64) float64 { return math.Round(100*x)/100 + 0 }
	points = make([]r2.Vec, len(places))
	for i, p := range places {
		chord := r3.Sub(p.inSpace(), origin)
		sin, cos := math.Sincos(math.Atan2(r3.Dot(chord, north), r3.Dot(chord, east)))
		points[i] = r2.Vec{X: centimetres(arc(chord) * cos), Y: centimetres(arc(chord) * sin)}
	}
	return points, centre
}

// Unswap mends, in place, the few valid places that lie far from the rest but
// among them once swapped, and returns their numbers. It also returns the strays:
// those that lie as far off and have no such excuse.
func Unswap(places []Place) (swapped, strays []int) {
	if len(places) < 3 {
		return nil, nil
	}
	median := func(of func(Place) float64) float64 {
		values := make([]float64, len(places))
		for i, p := range places {
			values[i] = of(p)
		}
		slices.Sort(values)
		return values[len(values)/2]
	}
	middle := r3.Vec{
		X: median(func(p Place) float64 { return p.inSpace().X }),
		Y: median(func(p Place) float64 { return p.inSpace().Y }),
		Z: median(func(p Place) float64 { return p.inSpace().Z }),
	}
	distance := func(p Place) float64 { return arc(r3.Sub(p.inSpace(), middle)) }
	near := 10 * max(median(distance), 2000)
	for i, p := range places {
		if distance(p) <= 5*near {
			continue
		}
		if other := p.Swapped(); other.Valid() && distance(other) <= near {
			places[i], swapped = other, append(swapped, i)
		} else {
			strays = append(strays, i)
		}
	}
	return swapped, strays
}
