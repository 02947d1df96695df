package backbone

import (
	"errors"
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/internal/geom"
)

const (
	maxSearchLocations  = 60
	maxSearchPlacements = 1e11
)

// Search is the search-based baseline of the paper's Table 1, for the Fair
// objective: it tries every choice of K among all 1-centres, each with its best
// assignment. It is exact, but takes O(n^3K) flows, and returns [ErrTooLarge]
// past 60 locations or 10¹¹ choices.
func Search(p Problem, o Options) (Result, error) {
	f, err := newField(p)
	if err != nil {
		return Result{}, err
	}
	if p.Objective != Fair {
		return Result{}, errors.New("the search-based method solves only the fair objective")
	}
	if len(f.at) > maxSearchLocations {
		return Result{}, fmt.Errorf("%w: it takes at most %d locations", ErrTooLarge, maxSearchLocations)
	}
	e := enumeration{fairSearch: newFairSearch(f, o), circles: f.allOneCentres(), chosen: make([]int, f.k)}
	placements := 1.0
	for i := range f.k {
		placements *= float64(len(e.circles)+i) / float64(i+1)
	}
	if e.done() {
		return e.result(), nil
	}
	if placements > maxSearchPlacements {
		return Result{}, fmt.Errorf("%w: it would try %.2g placements", ErrTooLarge, placements)
	}
	e.stats["placements"], e.stats["oneCentres"] = math.Round(placements), float64(len(e.circles))
	e.raise()
	if e.choose(0, 0, 0) {
		e.failed = e.justAbove()
	}
	e.stats["tried"] = e.tried
	return e.result(), nil
}

// A circle is a 1-centre as a disc, whose size depends on the threshold.
type circle struct {
	disc
	radius2 float64
}

// allOneCentres lists the smallest circles around one, two and three locations.
func (f *field) allOneCentres() []circle {
	var circles []circle
	add := func(rim ...int32) {
		centre, radius2 := f.oneCentre(rim), 0.0
		for _, l := range rim {
			radius2 = max(radius2, geom.Dist2(centre, f.at[l]))
		}
		circles = append(circles, circle{disc{cover: f.within(nil, centre, radius2*(1+1e-9))}, radius2})
	}
	acuteAt := func(a, b, c int32) bool { return r2.Dot(r2.Sub(f.at[b], f.at[a]), r2.Sub(f.at[c], f.at[a])) > 0 }
	for a := range int32(len(f.at)) {
		add(a)
		for b := range a {
			add(a, b)
			for c := range b {
				// The circumcentre of an obtuse triangle is no 1-centre.
				if acuteAt(a, b, c) && acuteAt(b, c, a) && acuteAt(c, a, b) {
					add(a, b, c)
				}
			}
		}
	}
	return circles
}

type enumeration struct {
	*fairSearch
	circles []circle
	chosen  []int
	tried   float64
}

// raise gives the circles their capacities just above the best value so far.
func (e *enumeration) raise() {
	e.setThreshold(e.justAbove())
	for i, c := range e.circles {
		e.circles[i].size = e.capacity(c.radius2, len(c.cover))
	}
}

// choose completes chosen from position depth in every way, with circles from
// first on. Those before have no more capacity than room. It reports whether
// it finished.
func (e *enumeration) choose(depth, first, room int) bool {
	if depth == len(e.chosen) {
		e.tried++
		for room >= len(e.problem.Nodes) && !math.IsInf(e.lowest, 1) && e.improves() {
			e.raise()
		}
		return !e.options.Budget.Tick(4)
	}
	for i := first; i < len(e.circles); i++ {
		e.chosen[depth] = i
		if !e.choose(depth+1, i, room+e.circles[i].size) {
			return false
		}
	}
	return true
}

// improves reports whether the chosen circles can serve every node at the
// present threshold.
func (e *enumeration) improves() bool {
	discs := make([]disc, len(e.chosen))
	for d, i := range e.chosen {
		discs[d] = e.circles[i].disc
	}
	flow := e.assign(discs, e.options.Budget)
	if e.options.Budget.Tick(200) || flow.total < e.ceiling {
		return false
	}
	e.reached = e.justAbove()
	e.offer(flow.plan())
	return true
}
