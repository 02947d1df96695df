// Package design finds cheap, well connected directed networks in which no node
// is overloaded. It follows chapters 3 to 5 of S. H. Lee, Network Design with
// node constraints and Maximum Network Lifetime problems (2016).
//
// Each [Arc] has a cost and a weight. A [Problem] asks for K arc-disjoint paths
// from a root, to a root, or between all nodes, and bounds the summed weight of
// the arcs that leave or enter each node:
//
//	p := design.Problem{Nodes: n, Arcs: arcs, Connectivity: design.Out, K: 2, MaxOut: batteries}
//	result, err := design.Solve(p, design.Options{})
//
// [Solve] keeps the bounds and is exact, in exponential time at worst. [Relax] is
// the thesis's iterative relaxation: it solves a few linear programs, and may
// exceed the optimal cost and the bounds by the constant factors of
// [Tradeoff.Guarantee]. [Check] verifies a design from either.
//
// For a multigraph, give an arc Copies instead of repeating it. For a requirement
// other than K paths, give the problem an [Oracle].
package design
