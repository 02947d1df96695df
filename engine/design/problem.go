package design

import (
	"errors"
	"fmt"
	"math"

	"airfield/engine/solve"
)

// The limits of every method.
const (
	// MaxNodes is the most nodes that a problem may have.
	MaxNodes = 2000
	// MaxArcs is the most arcs, not counting copies.
	MaxArcs = 250_000
	// MaxK is the highest connectivity. Past it, an LP cannot tell whole numbers apart.
	MaxK = 1_000_000_000
)

// Connectivity says between which nodes the design needs K arc-disjoint paths.
type Connectivity int

const (
	// Out asks for paths from the root to every node.
	Out Connectivity = iota
	// In asks for paths from every node to the root.
	In
	// Strong asks for paths from every node to every other.
	Strong
)

// An Arc is a directed link that a design may buy.
type Arc struct {
	From, To int
	// Cost is the price of one copy, and Weight is what one copy adds to the
	// out-degree of From and the in-degree of To. Neither may be negative.
	Cost, Weight float64
	// Copies is the number of parallel copies on offer; zero means one.
	Copies int
}

// A Problem asks for the cheapest arcs that connect nodes 0..Nodes-1 as required
// and keep their weighted degrees within bounds.
type Problem struct {
	Nodes        int
	Arcs         []Arc
	Connectivity Connectivity
	Root         int
	K            int
	// MaxOut and MaxIn bound the summed weight of the chosen arcs that leave and
	// enter each node. A nil slice or an infinite entry means no bound.
	MaxOut, MaxIn []float64
	// Oracle, if set, replaces the K paths by any other requirement.
	Oracle Oracle
}

// A Cut requires Need or more copies of arcs that enter the set Inside from
// the other nodes.
type Cut struct {
	Inside []bool // by node
	Need   int
}

// A Share is an amount, possibly fractional, of arcs from one node to another.
type Share struct {
	From, To int
	Amount   float64
}

// An Oracle states a requirement f(S), the number of arcs that must enter each
// set of nodes S. Given a fractional design, it returns cuts that include one of
// the most violated, if any is violated. Cuts that hold are ignored. The oracle
// must not keep shares, nor change a cut after returning it.
//
// Problem.K must be at least the largest f(S). [Solve] is exact for any f. For
// the guarantees of [Relax], Problem.Connectivity names the kind of f: Out for
// intersecting supermodular, In for intersecting supermodular on the reversed
// graph, and Strong for crossing supermodular. Relax splits the last kind at the
// root, by showing the oracle shares that are not among the problem's arcs.
type Oracle func(shares []Share) []Cut

// A Solution is a design.
type Solution struct {
	// Copies is the number of copies chosen of each of the problem's arcs.
	Copies []int
}

// Result and Options are those of package solve, for designs.
type (
	Result  = solve.Result[Solution]
	Options = solve.Options[Solution]
)

func (p Problem) validate() error {
	isNode := func(v int) bool { return 0 <= v && v < p.Nodes }
	isAmount := func(x float64) bool { return 0 <= x && x <= math.MaxFloat64 }
	switch {
	case p.Nodes < 1:
		return errors.New("design: there are no nodes")
	case p.Nodes > MaxNodes:
		return fmt.Errorf("design: %d nodes are more than the limit of %d", p.Nodes, MaxNodes)
	case len(p.Arcs) > MaxArcs:
		return fmt.Errorf("design: %d arcs are more than the limit of %d; use a sparser graph", len(p.Arcs), MaxArcs)
	case !isNode(p.Root):
		return fmt.Errorf("design: the root %d is not a node", p.Root)
	case p.K < 0 || p.K > MaxK:
		return fmt.Errorf("design: k is %d, but must be from 0 to %d", p.K, MaxK)
	case p.Connectivity < Out || p.Connectivity > Strong:
		return fmt.Errorf("design: unknown connectivity %d", p.Connectivity)
	}
	for i, a := range p.Arcs {
		if !isNode(a.From) || !isNode(a.To) {
			return fmt.Errorf("design: arc %d runs from %d to %d, but there are %d nodes", i, a.From, a.To, p.Nodes)
		}
		if !isAmount(a.Cost) || !isAmount(a.Weight) || a.Copies < 0 {
			return fmt.Errorf("design: arc %d has cost %g, weight %g and %d copies; each must be finite and not negative", i, a.Cost, a.Weight, a.Copies)
		}
	}
	for end, bounds := range [...][]float64{p.MaxOut, p.MaxIn} {
		name := [...]string{"out", "in"}[end]
		if bounds != nil && len(bounds) != p.Nodes {
			return fmt.Errorf("design: there are %d %s-degree bounds for %d nodes", len(bounds), name, p.Nodes)
		}
		for v, b := range bounds {
			if !(b >= 0) {
				return fmt.Errorf("design: the %s-degree bound of node %d is %g, but must not be negative", name, v, b)
			}
		}
	}
	return nil
}
