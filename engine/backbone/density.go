package backbone

import (
	"math"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/internal/geom"
	"airfield/engine/solve"
)

// densityBound limits the optimum without listing candidates. If no cluster
// with location l has more than C(l) members, serving l takes at least 1/C(l)
// of a backbone, and the best use of K backbones is a fractional knapsack.
//
// C comes from a quadtree over the backbone's position, whose cells shrink to
// precision times a cluster's radius. The result is +Inf if the budget runs out.
func (f *field) densityBound(precision float64, budget *solve.Budget) float64 {
	q := densitySurvey{field: f, budget: budget, precision: precision, largest: make([]int, len(f.at))}
	if !q.visit(geom.Bounds(f.at).Center(), f.span/2, f.everywhere(), 0) {
		return math.Inf(1)
	}
	order := make([]ranked, 0, len(f.at))
	for l, size := range q.largest {
		if size > 0 {
			order = append(order, ranked{-f.value[l] * float64(size), int32(l)})
		}
	}
	sortRanked(order)
	bound, backbones := 0.0, float64(f.k)
	for _, entry := range order {
		size := float64(q.largest[entry.item])
		share := max(0, min(1, backbones*size))
		bound += share * f.value[entry.item]
		backbones -= share / size
	}
	return bound * (1 + solve.Tolerance)
}

type densitySurvey struct {
	*field
	budget    *solve.Budget
	precision float64
	largest   []int
	tally     sizeTally
	sizes     []int
	lists     [surveyDepth + 1][]int32
}

const surveyDepth = 24

// visit accounts for the backbones in a square of the given half side. Only
// the locations in near can be in range. It reports whether it finished.
func (q *densitySurvey) visit(centre r2.Vec, half float64, near []int32, depth int) bool {
	if q.budget.Tick(10 + 12*len(near)) {
		return false
	}
	q.tally.reset(len(near))
	q.sizes = q.sizes[:0]
	padded := half + 1e-15*(math.Abs(centre.X)+math.Abs(centre.Y))
	for _, l := range near {
		dx := max(0, math.Abs(q.at[l].X-centre.X)-padded)
		dy := max(0, math.Abs(q.at[l].Y-centre.Y)-padded)
		size := q.capacity(dx*dx+dy*dy, len(near))
		q.tally[size]++
		q.sizes = append(q.sizes, size)
	}
	top := q.tally.largest()
	// A location that may only join clusters no larger than every location's
	// present figure can change nothing here.
	least := top
	for i, l := range near {
		if min(q.sizes[i], top) > q.largest[l] {
			least = min(least, q.largest[l])
		}
	}
	if least == top {
		return true
	}
	if depth == surveyDepth || half*half <= q.precision*q.precision*q.range2[top] {
		for i, l := range near {
			q.largest[l] = max(q.largest[l], min(q.sizes[i], top))
		}
		return true
	}
	kept := q.lists[depth][:0]
	for i, l := range near {
		if q.sizes[i] > least {
			kept = append(kept, l)
		}
	}
	q.lists[depth] = kept
	for _, corner := range [...]r2.Vec{{X: -1, Y: -1}, {X: 1, Y: -1}, {X: -1, Y: 1}, {X: 1, Y: 1}} {
		if !q.visit(r2.Add(centre, r2.Scale(half/2, corner)), half/2, kept, depth+1) {
			return false
		}
	}
	return true
}

// A sizeTally counts locations by the largest cluster that each may join.
type sizeTally []int32

func (t *sizeTally) reset(limit int) { *t = append((*t)[:0], make([]int32, limit+1)...) }

// largest is the greatest size that enough locations may join.
func (t sizeTally) largest() int {
	able := 0
	for size := len(t) - 1; size > 0; size-- {
		if able += int(t[size]); able >= size {
			return size
		}
	}
	return 0
}
