package backbone

import (
	"fmt"
	"math"
	"slices"
	"sort"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/internal/geom"
	"airfield/engine/solve"
)

// Assign finds the best assignment to backbones that stand at the given places,
// at most K of them. The solution lists them all, in order. The status is
// Evaluated if no assignment is better, and Feasible if the budget ran out
// first. There is no bound, as other places may do better.
//
// Even this is a hard problem, because each backbone must trade its range
// against its cluster's size. Assign searches those sizes by branch and bound.
func Assign(p Problem, places []r2.Vec, o Options) (Result, error) {
	f, err := newField(p)
	if err != nil {
		return Result{}, err
	}
	if len(places) > p.K {
		return Result{}, fmt.Errorf("%d backbones are placed, but k is %d", len(places), p.K)
	}
	h := &handPlacement{field: f, places: places}
	for i, at := range places {
		if !inRange(at) {
			return Result{}, fmt.Errorf("backbone %d is at (%g, %g), but coordinates must lie within ±%g", i, at.X, at.Y, maxCoordinate)
		}
		h.centres = append(h.centres, r2.Scale(1/f.scale, at))
		f.span = max(f.span, min(2*r2.Norm(r2.Sub(h.centres[i], geom.Bounds(f.at).Center())), maxCoordinate))
	}
	f.k, f.span = len(places), 2*f.span
	inner := Options{Budget: o.Budget, Progress: func(r Result) { o.Report(scored(r, false)) }}
	if p.Objective == Fair {
		s := &fairSearch{field: f, options: inner, stats: map[string]float64{}, show: h.show, failed: math.Inf(1)}
		if f.k > 0 || len(p.Nodes) == 0 {
			s.offer(h.toNearest())
		}
		s.narrow(func(r *record) { h.search(r, 200) })
		s.finish(func(r *record) { h.search(r, math.MaxInt) })
		return scored(s.result(), true), nil
	}
	f.setThreshold(p.MinThroughput * (1 - solve.Tolerance))
	r := newRecord(f, inner)
	r.show = h.show
	h.search(r, math.MaxInt)
	return scored(r.result(), true), nil
}

func scored(r Result, final bool) Result {
	r.Bound, r.HasBound = 0, false
	if r.Status == solve.Optimal {
		if r.Status = solve.Feasible; final {
			r.Status = solve.Evaluated
		}
	}
	return r
}

// A handPlacement's plans have one cluster, perhaps empty, for each place.
type handPlacement struct {
	*field
	places, centres []r2.Vec
	// nearest lists the locations in each place's range, nearest first, which is
	// the order in which a flow takes them.
	nearest      [][]int32
	branchesLeft int
}

func (h *handPlacement) show(p plan) *Solution {
	clusters := make([][]int32, len(h.places))
	copy(clusters, p.clusters)
	return h.solutionAt(h.places, clusters)
}

func (h *handPlacement) toNearest() plan {
	p := plan{make([][]int32, len(h.centres)), h.ceiling}
	for l, at := range h.at {
		nearest := 0
		for d, centre := range h.centres {
			if geom.Dist2(at, centre) < geom.Dist2(at, h.centres[nearest]) {
				nearest = d
			}
		}
		if h.origin[l] < len(h.problem.Nodes) {
			p.clusters[nearest] = append(p.clusters[nearest], int32(l))
		}
	}
	return p
}

// sizes is the interval in which a backbone's cluster size may lie.
type sizes struct{ least, most int }

// search settles r, unless that takes more than the given number of branches.
func (h *handPlacement) search(r *record, branches int) {
	h.branchesLeft = branches
	if h.maxSize() == 0 {
		return
	}
	allowed := make([]sizes, len(h.centres))
	h.nearest = make([][]int32, len(h.centres))
	for d, centre := range h.centres {
		var order []ranked
		for _, l := range h.within(nil, centre, h.range2[1]) {
			order = append(order, ranked{geom.Dist2(centre, h.at[l]), l})
		}
		sortRanked(order)
		allowed[d].least = 1
		for i, entry := range order {
			h.nearest[d] = append(h.nearest[d], entry.item)
			if i < h.maxSize() && entry.key <= h.range2[i+1] {
				allowed[d].most = i + 1
			}
		}
		if r.options.Budget.Tick(len(h.at) + 30*len(order)) {
			return
		}
	}
	if h.explore(r, allowed) {
		r.limit(0)
	}
}

// explore bounds by granting each backbone both the range of its least size and
// its greatest size, and splits the interval of the one that abuses this most.
// It reports whether it finished.
func (h *handPlacement) explore(r *record, allowed []sizes) bool {
	budget := r.options.Budget
	discs := make([]disc, len(allowed))
	for d, s := range allowed {
		near := h.nearest[d]
		inRange := sort.Search(len(near), func(i int) bool { return geom.Dist2(h.centres[d], h.at[near[i]]) > h.range2[s.least] })
		discs[d] = disc{near[:inRange], s.most}
		if budget.Tick(50 + inRange) {
			return false
		}
	}
	flow := h.assign(discs, budget)
	r.stats["branches"]++
	if h.branchesLeft--; h.branchesLeft < 0 || budget.Spent() {
		return false
	}
	if flow.total < r.target() {
		return true
	}
	valid, worst, worstLoss := plan{clusters: make([][]int32, len(discs))}, none, 0.0
	for d := range discs {
		members := flow.members(nil, d)
		loss := 0.0
		for _, l := range members {
			loss += h.value[l]
		}
		cluster, value := h.bestCluster(h.centres[d], members, budget)
		valid.clusters[d], valid.value = cluster, valid.value+value
		if loss -= value; len(cluster) < len(members) && (worst == none || loss > worstLoss) {
			worst, worstLoss = d, loss
		}
	}
	r.offer(valid)
	if worst == none || budget.Spent() {
		return !budget.Spent()
	}
	s := allowed[worst]
	split := min(max(len(valid.clusters[worst]), s.least, (s.least+int(flow.load[worst]))/2), s.most-1)
	for _, half := range [...]sizes{{split + 1, s.most}, {s.least, split}} {
		next := slices.Clone(allowed)
		next[worst] = half
		if !h.explore(r, next) {
			return false
		}
	}
	return true
}
