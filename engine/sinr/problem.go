package sinr

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r2"
)

// MaxLinks is the size of the largest problem that any method accepts.
const MaxLinks = 20000

// A Link is a transmission between two nodes, given by number.
type Link struct{ From, To int }

// Problem is a list of links that share one radio channel.
//
// A link is heard when its signal is at least Beta times the sum of the noise
// and of what the other active senders deliver at its receiver, within
// [solve.Tolerance]. Links that share a node are never active together. A link
// of length zero has an infinite signal, which no interference defeats.
type Problem struct {
	Nodes []r2.Vec
	Links []Link
	// Power is each link's transmit power. Nil means 1 for all.
	Power []float64
	// Weight is each link's worth in a set. Nil means 1 for all.
	Weight []float64
	// Alpha is the path-loss exponent: power p arrives as p/d^Alpha at distance d.
	Alpha float64
	// Beta is the least ratio of signal to interference plus noise.
	Beta float64
	// Noise is the background power at every receiver.
	Noise float64
	// Torus, if positive, is the side of a square on which distances wrap around.
	Torus float64
	// Gain, if not nil, replaces Nodes, Links, Power, Alpha and Torus: Gain[i][j]
	// is what the sender of link j delivers at the receiver of link i.
	Gain [][]float64
}

// Set is a group of links that can all be active at once.
type Set struct {
	// Active lists the links by number, in increasing order.
	Active []int
}

// Schedule gives every link one time slot.
type Schedule struct {
	// Slots lists, for each slot, its links in increasing order.
	Slots [][]int
}

// Len is the number of links.
func (p Problem) Len() int {
	if p.Gain != nil {
		return len(p.Gain)
	}
	return len(p.Links)
}

// Validate reports the first fault of the problem. Every solver calls it.
func (p Problem) Validate() error {
	switch {
	case p.Len() > MaxLinks:
		return fmt.Errorf("there are %d links, and the limit is %d", p.Len(), MaxLinks)
	case !positive(p.Beta):
		return fmt.Errorf("the threshold beta must be a positive number, not %v", p.Beta)
	case !nonNegative(p.Noise):
		return fmt.Errorf("the noise must be zero or a positive number, not %v", p.Noise)
	case p.Weight != nil && len(p.Weight) != p.Len():
		return fmt.Errorf("there are %d weights for %d links", len(p.Weight), p.Len())
	}
	total := 0.0
	for i, w := range p.Weight {
		if !nonNegative(w) {
			return fmt.Errorf("link %d: the weight must be zero or a positive number, not %v", i, w)
		}
		if total += w; math.IsInf(total, 0) {
			return fmt.Errorf("link %d: the weights are too large to add up", i)
		}
	}
	if p.Gain != nil {
		return p.validateGain()
	}
	return p.validateGeometry()
}

func (p Problem) validateGain() error {
	for i, row := range p.Gain {
		if len(row) != len(p.Gain) {
			return fmt.Errorf("gain[%d] has %d entries, but a square matrix needs %d", i, len(row), len(p.Gain))
		}
		for j, g := range row {
			if !(g >= 0) {
				return fmt.Errorf("gain[%d][%d] must be zero or a positive number, not %v", i, j, g)
			}
		}
	}
	return nil
}

func (p Problem) validateGeometry() error {
	switch {
	case !positive(p.Alpha):
		return fmt.Errorf("the path-loss exponent alpha must be a positive number, not %v", p.Alpha)
	case !nonNegative(p.Torus):
		return fmt.Errorf("the side of the torus must be zero or a positive number, not %v", p.Torus)
	case p.Power != nil && len(p.Power) != len(p.Links):
		return fmt.Errorf("there are %d powers for %d links", len(p.Power), len(p.Links))
	}
	const farthest = 1e150 // squared distances must not overflow
	for v, at := range p.Nodes {
		if !(math.Abs(at.X) <= farthest && math.Abs(at.Y) <= farthest) {
			return fmt.Errorf("node %d: coordinates must be numbers within ±%g, not (%v, %v)", v, farthest, at.X, at.Y)
		}
	}
	for i, l := range p.Links {
		switch {
		case min(l.From, l.To) < 0 || max(l.From, l.To) >= len(p.Nodes):
			return fmt.Errorf("link %d runs from node %d to node %d, but there are %d nodes", i, l.From, l.To, len(p.Nodes))
		case p.Power != nil && !positive(p.Power[i]):
			return fmt.Errorf("link %d: the power must be a positive number, not %v", i, p.Power[i])
		}
	}
	return nil
}

// validateFor also refuses a problem beyond the size that one method copes with.
func (p Problem) validateFor(method string, limit int) error {
	if p.Len() > limit && p.Len() <= MaxLinks {
		return fmt.Errorf("%s takes at most %d links, and there are %d: use the method auto", method, limit, p.Len())
	}
	return p.Validate()
}

func positive(x float64) bool    { return x > 0 && !math.IsInf(x, 1) }
func nonNegative(x float64) bool { return x == 0 || positive(x) }

func oneIfNil(values []float64, i int) float64 {
	if values == nil {
		return 1
	}
	return values[i]
}
