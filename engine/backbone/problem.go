package backbone

import (
	"errors"
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/solve"
)

// Objective says what a placement is judged by.
type Objective int

const (
	// Served maximizes the summed value of the locations that are served at
	// MinThroughput or better.
	Served Objective = iota
	// Fair serves every node and maximizes the lowest throughput. It ignores
	// MinThroughput and Values. The value is +Inf if the model gives that at
	// distance zero and every node can have a backbone on top of it.
	Fair
)

// A Problem asks where to put K backbones, and which nodes each one serves.
//
// Locations are numbered: first the nodes' own positions, then the sites.
type Problem struct {
	// Nodes holds the regular nodes' positions.
	Nodes []r2.Vec
	// Sites holds empty locations that a node with enough reach may move to.
	Sites []r2.Vec
	// Reach holds how far each node may move. Nil means zero for all.
	Reach []float64
	// Values holds the worth of serving each location. Nil means one for all.
	Values []float64

	Objective     Objective
	K             int
	Model         Model
	MinThroughput float64

	// Start, if set, is the solution of a similar problem. [Solve] and [Quick]
	// keep its clusters unless they find better ones, so that the answer holds
	// still while a node moves. Whatever no longer fits is ignored.
	Start *Solution
}

// A Solution places the backbones and the nodes.
type Solution struct {
	// Backbones has at most K entries.
	Backbones []Backbone
	// Places holds the location at which each node ends: i itself for a node
	// i that stays.
	Places []int
}

// A Backbone serves a cluster of nodes.
type Backbone struct {
	At r2.Vec
	// Radius is the distance to the farthest member.
	Radius float64
	// Members lists the nodes served, in increasing order.
	Members []int
}

type (
	// Result is the answer of every method.
	Result = solve.Result[Solution]
	// Options controls a run of any method.
	Options = solve.Options[Solution]
)

const (
	maxLocations  = 50_000
	maxCoordinate = 1e150
)

func (p Problem) locations() int { return len(p.Nodes) + len(p.Sites) }

func (p Problem) location(l int) r2.Vec {
	if l < len(p.Nodes) {
		return p.Nodes[l]
	}
	return p.Sites[l-len(p.Nodes)]
}

func (p Problem) reach(node int) float64 {
	if p.Reach == nil {
		return 0
	}
	return p.Reach[node]
}

func (p Problem) value(l int) float64 {
	if p.Values == nil || p.Objective == Fair {
		return 1
	}
	return p.Values[l]
}

func (p Problem) validate() error {
	switch {
	case p.Objective != Served && p.Objective != Fair:
		return fmt.Errorf("unknown objective %d", p.Objective)
	case p.K < 0:
		return fmt.Errorf("k is %d, but must not be negative", p.K)
	case p.Model == nil:
		return errors.New("there is no throughput model")
	case p.Objective == Served && !isAmount(p.MinThroughput):
		return fmt.Errorf("the minimum throughput is %g, but must be finite and not negative", p.MinThroughput)
	case p.locations() > maxLocations:
		return fmt.Errorf("%d locations are more than the limit of %d", p.locations(), maxLocations)
	case p.Reach != nil && len(p.Reach) != len(p.Nodes):
		return fmt.Errorf("there are %d reaches for %d nodes", len(p.Reach), len(p.Nodes))
	case p.Values != nil && len(p.Values) != p.locations():
		return fmt.Errorf("there are %d values for %d locations", len(p.Values), p.locations())
	}
	for l := range p.locations() {
		if at := p.location(l); !inRange(at) {
			return fmt.Errorf("location %d is at (%g, %g), but coordinates must lie within ±%g", l, at.X, at.Y, maxCoordinate)
		}
		if v := p.value(l); !isAmount(v) || v > maxCoordinate {
			return fmt.Errorf("location %d has value %g, but values must lie between 0 and %g", l, v, maxCoordinate)
		}
	}
	for node, reach := range p.Reach {
		if !(reach >= 0) {
			return fmt.Errorf("node %d has reach %g, but reach must not be negative", node, reach)
		}
	}
	if aloha, ok := p.Model.(Aloha); ok {
		return aloha.validate()
	}
	return nil
}

func isAmount(x float64) bool { return x >= 0 && !math.IsInf(x, 1) }

func inRange(at r2.Vec) bool {
	return math.Abs(at.X) <= maxCoordinate && math.Abs(at.Y) <= maxCoordinate
}
