package design

import (
	"math"
	"slices"
)

// A Tradeoff picks among the thesis's choices of (α, Δ), where it has several.
type Tradeoff int

const (
	// LowDegree promises the least excess over the bounds.
	LowDegree Tradeoff = iota
	// Balanced lies between the other two.
	Balanced
	// LowCost promises the lowest cost.
	LowCost
)

// A Rule steers one run of iterative relaxation. An arc is bought once the LP
// uses 1/Alpha of it. A node's out-degree bound is dropped once at most DeltaOut
// undecided arcs leave it, and its in-degree bound likewise with DeltaIn.
type Rule struct {
	// Connectivity is Out or In: the half of the requirement that the run meets.
	Connectivity      Connectivity
	Alpha             float64
	DeltaOut, DeltaIn int
}

// A Guarantee is what the thesis proves of [Relax] on one problem.
type Guarantee struct {
	// Rules has one entry, or two for Strong connectivity.
	Rules []Rule
	// Cost limits the ratio of the cost to the optimum. Out and In limit the
	// ratio of a weighted degree to its bound, and are zero if there is no bound.
	Cost, Out, In float64
}

// Guarantee returns the rules that [Relax] follows on p, and what they achieve
// (theorems 3.1 to 3.5).
func (t Tradeoff) Guarantee(p Problem) (g Guarantee) {
	finite := func(b float64) bool { return !math.IsInf(b, 1) }
	bounded := [2]bool{slices.ContainsFunc(p.MaxOut, finite), slices.ContainsFunc(p.MaxIn, finite)}
	unitWeights := !slices.ContainsFunc(p.Arcs, func(a Arc) bool { return a.Weight != 1 })
	var factor [2]float64
	for _, half := range []Connectivity{Out, In} {
		if p.Connectivity != half && p.Connectivity != Strong {
			continue
		}
		// The thesis states everything for Out. For In, it reverses the graph.
		near := head
		if half == In {
			near = tail
		}
		alpha, far, own := t.choose(bounded[near.other()], bounded[near], unitWeights)
		var delta [2]int
		delta[near.other()], delta[near] = far, own
		g.Rules = append(g.Rules, Rule{half, alpha, delta[tail], delta[head]})
		g.Cost += alpha
		if bounded[near.other()] {
			factor[near.other()] += alpha + float64(far)
		}
		if bounded[near] {
			// A minimal design has at most K arcs at this end of a node.
			factor[near] += min(alpha+float64(own), float64(max(p.K, 1)))
		}
	}
	g.Out, g.In = factor[tail], factor[head]
	return g
}

// choose returns a sparse (α, Δ, Δin) for an intersecting supermodular requirement.
func (t Tradeoff) choose(outBounds, inBounds, unitWeights bool) (alpha float64, out, in int) {
	switch {
	case !outBounds && !inBounds:
		return 1, 0, 0 // The polytope is integral (Frank).
	case !inBounds:
		return 2, 3, 0 // Lemma 4.3
	case !outBounds && t == LowDegree:
		return 2, 0, 1 // Corollary 4.7
	case !outBounds && t == Balanced:
		return 1.5, 0, 2 // Corollary 4.7
	case !outBounds:
		return 1, 0, 3 // Nutov, quoted in section 4.2.1
	case unitWeights:
		return 2, 4, 3 // Lemma 4.10
	case t == LowDegree:
		return 3, 2, 5 // Lemma 4.9
	}
	return 2, 4, 4 // Lemma 4.8
}
