package backbone

import (
	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/internal/geom"
)

// oneCentre returns the centre of the smallest circle around the given
// locations. It is Welzl's algorithm without recursion, in expected linear time.
func (f *field) oneCentre(locations []int32) r2.Vec {
	// Work relative to one member, to keep the digits of far-off fields.
	base := f.at[locations[0]]
	var room [32]r2.Vec
	points, shuffle := room[:0], uint32(1)
	for i, l := range locations {
		points = append(points, r2.Sub(f.at[l], base))
		shuffle = shuffle*1664525 + 1013904223
		j := uint64(shuffle) * uint64(i+1) >> 32
		points[i], points[j] = points[j], points[i]
	}

	const slack = 1 + 1e-12
	centre, radius2 := points[0], 0.0
	for i, a := range points {
		if geom.Dist2(a, centre) <= radius2 {
			continue
		}
		centre, radius2 = a, 0
		for j, b := range points[:i] {
			if geom.Dist2(b, centre) <= radius2 {
				continue
			}
			centre = r2.Scale(0.5, r2.Add(a, b))
			radius2 = slack * max(geom.Dist2(a, centre), geom.Dist2(b, centre))
			for _, c := range points[:j] {
				if geom.Dist2(c, centre) > radius2 {
					centre = circumcentre(a, b, c)
					radius2 = slack * max(geom.Dist2(a, centre), geom.Dist2(b, centre), geom.Dist2(c, centre))
				}
			}
		}
	}
	return r2.Add(base, centre)
}

// circumcentre is the point equally far from a, b and c. For three points in a
// line it is the middle of the outer two.
func circumcentre(a, b, c r2.Vec) r2.Vec {
	u, v := r2.Sub(b, a), r2.Sub(c, a)
	area := 2 * r2.Cross(u, v)
	if area == 0 {
		return geom.Bounds([]r2.Vec{a, b, c}).Center()
	}
	uu, vv := r2.Norm2(u), r2.Norm2(v)
	return r2.Vec{X: a.X + (v.Y*uu-u.Y*vv)/area, Y: a.Y + (u.X*vv-v.X*uu)/area}
}
