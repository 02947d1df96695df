package lifetime

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/internal/geom"
)

// Generate draws a broadcast problem as in Lee 9.4.2, and returns it with its
// nodes' positions. Node 0, the root, is at the centre of a 100 × 100 square, and
// the others are uniform in it. Each has arcs to its nearest neighbours, at the
// energy of their squared length, and a battery for so many sends over its
// average arc (the thesis takes 10). The sink is the last node.
//
// Fields in which the root does not reach every node are drawn again.
func Generate(nodes, neighbours int, sends float64, rng *rand.Rand) (Problem, []r2.Vec, error) {
	switch {
	case nodes < 2 || nodes > MaxNodes:
		return Problem{}, nil, fmt.Errorf("the number of nodes must be from 2 to %d, not %d", MaxNodes, nodes)
	case neighbours < 1 || min(neighbours, nodes-1) > MaxArcs/nodes:
		return Problem{}, nil, fmt.Errorf("%d nodes can have from 1 to %d neighbours each, not %d", nodes, MaxArcs/nodes, neighbours)
	case !(sends > 0) || math.IsInf(sends, 1):
		return Problem{}, nil, fmt.Errorf("the sends per battery must be a positive number, not %v", sends)
	}
	for range 20 + 20_000/nodes {
		points := make([]r2.Vec, nodes)
		points[0] = r2.Vec{X: 50, Y: 50}
		for v := 1; v < nodes; v++ {
			// Four decimals keep a saved field short and the same as this one.
			points[v] = r2.Vec{X: float64(rng.IntN(1e6)) / 1e4, Y: float64(rng.IntN(1e6)) / 1e4}
		}
		p := nearestNeighbours(points, min(neighbours, nodes-1), sends)
		if spans(p) {
			return p, points, nil
		}
	}
	return Problem{}, nil, errors.New("the root kept failing to reach every node; use more neighbours")
}

func nearestNeighbours(points []r2.Vec, neighbours int, sends float64) Problem {
	p := Problem{Task: Broadcast, Sink: len(points) - 1, Batteries: make([]float64, len(points))}
	index := geom.NewIndex(points)
	for v, at := range points {
		for _, near := range index.Nearest(at, neighbours+1) {
			if near.Point != v {
				p.Arcs = append(p.Arcs, Arc{v, near.Point, near.Dist2})
				p.Batteries[v] += near.Dist2 * sends / float64(neighbours)
			}
		}
	}
	return p
}

func spans(p Problem) bool { return len(newCast(p, Broadcast, 1).stranded(1)) == 0 }
