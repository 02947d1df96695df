package backbone

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/internal/geom"
	"airfield/engine/solve"
)

// A field is a problem as the solvers see it. It keeps only the locations worth
// serving, renumbered from west to east, and scales them by a power of two so
// that no square overflows or vanishes.
type field struct {
	problem Problem
	k       int
	scale   float64 // problem units per field unit
	span    float64 // no two locations are farther apart

	at     []r2.Vec
	value  []float64
	origin []int // the location's number in the problem

	// visitors lists for each location the nodes that can reach it. It is nil
	// if no node can reach a site, as moving then gains nothing.
	visitors [][]int32
	moves    int // the entries of visitors

	topValue float64
	ceiling  float64 // the value if every node were served at the best locations
	grain    float64 // every value is a multiple of this; zero if none is known

	// range2[c] is the squared radius within which a backbone can serve c
	// nodes. It never rises with c, and ends at the largest possible size.
	range2 []float64
}

// maxMoves limits the pairs of a node and a location within its reach.
const maxMoves = 500_000

func newField(p Problem) (*field, error) {
	if err := p.validate(); err != nil {
		return nil, err
	}
	f := &field{problem: p, k: min(p.K, len(p.Nodes)), scale: 1}
	var all []int
	for l := range p.locations() {
		if p.value(l) > 0 {
			all = append(all, l)
		}
	}
	slices.SortFunc(all, func(a, b int) int {
		return cmp.Or(cmp.Compare(p.location(a).X, p.location(b).X), cmp.Compare(p.location(a).Y, p.location(b).Y), a-b)
	})
	f.setLocations(all)
	if len(p.Sites) > 0 {
		if err := f.findVisitors(); err != nil {
			return nil, err
		}
	}
	f.summarizeValues()
	if p.Objective == Served {
		f.setThreshold(p.MinThroughput * (1 - solve.Tolerance))
	}
	return f, nil
}

func (f *field) setLocations(origin []int) {
	f.origin, f.at, f.value = origin, make([]r2.Vec, len(origin)), make([]float64, len(origin))
	for i, l := range origin {
		f.at[i], f.value[i] = f.problem.location(l), f.problem.value(l)
	}
	span, exponent := math.Frexp(r2.Norm(geom.Bounds(f.at).Size()))
	f.scale = math.Ldexp(1, max(exponent, -500))
	f.span = math.Ldexp(span, exponent) / f.scale
	for i := range f.at {
		f.at[i] = r2.Scale(1/f.scale, f.at[i])
	}
}

// findVisitors fills in visitors and drops the sites that nobody reaches.
func (f *field) findVisitors() error {
	p := f.problem
	visitors, moves := make([][]int32, len(f.at)), 0
	var near []int32
	for node, home := range p.Nodes {
		reach := p.reach(node) * (1 + solve.Tolerance) / f.scale
		near = f.within(near[:0], r2.Scale(1/f.scale, home), reach*reach)
		if moves += len(near); moves > maxMoves {
			return fmt.Errorf("the nodes have more than %d possible moves; shorten their reach", maxMoves)
		}
		for _, l := range near {
			visitors[l] = append(visitors[l], int32(node))
		}
	}
	var reached []int
	mobile := false
	for i, l := range f.origin {
		if len(visitors[i]) > 0 {
			visitors[len(reached)] = visitors[i]
			reached = append(reached, l)
			mobile = mobile || l >= len(p.Nodes)
		}
	}
	f.setLocations(reached)
	if mobile {
		f.visitors, f.moves = visitors[:len(reached)], moves
	}
	return nil
}

func (f *field) summarizeValues() {
	values := slices.Sorted(slices.Values(f.value))
	if len(values) == 0 {
		return
	}
	f.topValue = values[len(values)-1]
	for _, v := range values[max(0, len(values)-len(f.problem.Nodes)):] {
		f.ceiling += v
	}
	// Euclid's algorithm, forgiving the rounding of decimals such as 0.1.
	grain, noise := f.topValue, 1e-12*f.topValue
	for _, v := range values {
		for v > noise {
			grain, v = v, math.Abs(math.Remainder(grain, v))
		}
	}
	if grain >= 1e-4*f.topValue && values[0] > noise {
		f.grain = grain
	}
}

// setThreshold works out the range of every cluster size.
func (f *field) setThreshold(throughput float64) {
	f.range2 = append(f.range2[:0], math.Inf(1))
	limit := f.span * f.scale
	for size := 1; size <= min(len(f.at), len(f.problem.Nodes)); size++ {
		if limit = rangeOf(f.problem.Model, size, throughput, limit); limit < 0 {
			break
		}
		f.range2 = append(f.range2, (limit/f.scale)*(limit/f.scale))
	}
}

// everywhere lists all locations.
func (f *field) everywhere() []int32 {
	all := make([]int32, len(f.at))
	for l := range all {
		all[l] = int32(l)
	}
	return all
}

func (f *field) maxSize() int { return len(f.range2) - 1 }

// capacity is the size of the largest cluster that may have a member at squared
// distance dist2, or limit if that is less.
func (f *field) capacity(dist2 float64, limit int) int {
	good, bad := 0, min(limit, f.maxSize())+1
	for bad-good > 1 {
		if middle := (good + bad) / 2; dist2 <= f.range2[middle] {
			good = middle
		} else {
			bad = middle
		}
	}
	return good
}

// within appends the locations at squared distance dist2 or less from p, in
// increasing order. Scanning a strip is several times faster than a k-d tree
// at these sizes.
func (f *field) within(found []int32, p r2.Vec, dist2 float64) []int32 {
	first, last := 0, len(f.at)
	for first < last {
		middle := (first + last) / 2
		if dx := p.X - f.at[middle].X; dx > 0 && dx*dx > dist2 {
			first = middle + 1
		} else {
			last = middle
		}
	}
	for i, q := range f.at[first:] {
		dx, dy := q.X-p.X, q.Y-p.Y
		if dx*dx > dist2 {
			break
		}
		if dx*dx+dy*dy <= dist2 {
			found = append(found, int32(first+i))
		}
	}
	return found
}

// noise is the difference below which two values count as equal.
func (f *field) noise() float64 { return solve.Tolerance * f.topValue }

// roundDown tightens a bound to a value that a solution can have.
func (f *field) roundDown(bound float64) float64 {
	if f.grain > 0 {
		bound = f.grain * math.Floor(bound/f.grain+1e-6)
	}
	return min(bound, f.ceiling)
}
