package backbone

import (
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
)

// A sweep turns a circle about a location on its rim, and tracks what it covers.
type sweep struct {
	*field
	keys []uint64 // random; their sum identifies a set of locations

	near, found []int32
	events      []ranked // by the bearing of the circle's centre
	inside      []bool
}

func newSweep(f *field) sweep {
	s := sweep{field: f, keys: make([]uint64, len(f.at)), inside: make([]bool, len(f.at))}
	random := rand.NewPCG(1, 1)
	for l := range s.keys {
		s.keys[l] = random.Uint64()
	}
	return s
}

// turnAbout makes one turn with the circle for a size. It calls peak, if given,
// with the key of each locally maximal cover of at least that size, and returns
// the largest such cover's size, or zero.
func (s *sweep) turnAbout(pivot int32, size int, peak func(key uint64)) (most int) {
	p, radius2 := s.at[pivot], s.range2[size]
	s.near, s.events = s.within(s.near[:0], p, 4*radius2), s.events[:0]
	if len(s.near) < size {
		return 0
	}
	count, key := 0, uint64(0)
	for _, l := range s.near {
		to := r2.Sub(s.at[l], p)
		s.inside[l] = true
		if dist2 := r2.Norm2(to); dist2 > 0 {
			// The two centres lie either side of the line from the pivot to l.
			lean := math.Sqrt(max(0, 4*radius2-dist2)) / math.Sqrt(dist2)
			enter := bearing(to.X+lean*to.Y, to.Y-lean*to.X)
			leave := bearing(to.X-lean*to.Y, to.Y+lean*to.X) + 1e-13
			s.inside[l] = leave < enter
			s.events = append(s.events, ranked{enter, l}, ranked{leave, l})
		}
		if s.inside[l] {
			count, key = count+1, key+s.keys[l]
		}
	}
	note := func() {
		if count >= size {
			if most = max(most, count); peak != nil {
				peak(key)
			}
		}
	}
	if len(s.events) == 0 {
		note()
		return most
	}
	sortRanked(s.events)
	rising := s.inside[s.events[len(s.events)-1].item]
	for _, event := range s.events {
		l := event.item
		if s.inside[l] {
			if rising {
				note()
			}
			count, key = count-1, key-s.keys[l]
		} else {
			count, key = count+1, key+s.keys[l]
		}
		rising = !s.inside[l]
		s.inside[l] = rising
	}
	return most
}

// cover lists the locations in the circle, during a call of peak.
func (s *sweep) cover() []int32 {
	s.found = s.found[:0]
	for _, l := range s.near {
		if s.inside[l] {
			s.found = append(s.found, l)
		}
	}
	return slices.Clone(s.found)
}

// bearing rises from 0 to 4 with the angle of (x, y), without trigonometry.
func bearing(x, y float64) float64 {
	slope := x / (math.Abs(x) + math.Abs(y))
	if y < 0 {
		return 3 + slope
	}
	return 1 - slope
}
