package splitline

import (
	"errors"
	"fmt"
	"math"

	"airfield/engine/solve"
)

// MaxHeard is the greatest number of rounds that a node may listen to.
const MaxHeard = 1 << 16

// Problem describes the beacons' transmissions and the nodes that listen.
// Lengths are in positions: on every axis the beacons stand at 0 and ℓ = n+1.
// All axes follow the same schedule (section 3.8).
type Problem struct {
	// Schedule is the order of the splitlines. Leave it nil and set Random for
	// independent, uniformly random ones.
	Schedule Schedule
	Random   *Random
	// Offset is the round, from 0, in which the nodes start to listen, and Heard
	// is the number of rounds that they hear.
	Offset, Heard int
	// LocationEvery is k if only every k-th round says where it was aimed
	// (section 3.7.3). Zero means 1.
	LocationEvery int
	// Nodes holds each node's true coordinates, in any one dimension d ≥ 1.
	Nodes [][]float64
	// Shift is how far a clock error moves the splitlines of each axis from where
	// the nodes believe them to be. Nil means perfect clocks.
	Shift []float64
}

// Random describes random splitlines on a segment of length Positions+1.
type Random struct {
	Positions int
	Seed      uint64
}

// Solution is the quality of the schedule and what each node has learnt.
type Solution struct {
	// Worst is nil for random splitlines.
	Worst Worst
	// Lines holds where the heard splitlines were aimed, in order.
	Lines []float64
	// Located reports whether a location message has arrived. Until one has, the
	// nodes cannot interpret what they heard, and their boxes are the whole field.
	Located bool
	// Boxes holds, for each node and axis, the interval that the node deduces.
	Boxes [][]Interval
}

// Interval is what a node knows about one of its coordinates.
type Interval struct {
	Low, High float64
	// Below counts the heard splitlines that fell below the node. It needs no
	// location message; ℓ·Below/Heard estimates the coordinate (section 3.4.1).
	Below int
}

// Length returns ℓ, the distance between the beacons in positions.
func (p Problem) Length() float64 {
	if p.Random != nil {
		return float64(p.Random.Positions + 1)
	}
	return float64(len(p.Schedule) + 1)
}

// Solve evaluates the schedule and locates the nodes. The status is Evaluated,
// or Unknown if the budget runs out. The value is the worst-case uncertainty
// after p.Heard rounds, or for random splitlines the expected one; it is ℓ if a
// node may not have had a location message yet. Solve takes
// O(n² + (Heard + d·nodes) log Heard) time.
func Solve(p Problem, opts solve.Options[Solution]) (solve.Result[Solution], error) {
	if err := p.validate(); err != nil {
		return solve.Result[Solution]{}, err
	}
	var worst Worst
	value := p.Length() * Expected(p.Heard)
	if p.Random == nil {
		if worst = p.Schedule.Worst(opts.Budget); worst == nil {
			return solve.Result[Solution]{Outcome: solve.Outcome{
				Status: solve.Unknown, Reason: "stopped before every starting round was tried",
			}}, nil
		}
		value = float64(worst.At(p.Heard))
	}
	if p.Heard < p.LocationEvery {
		value = p.Length()
	}
	solution := p.listen()
	solution.Worst = worst
	result := solve.Result[Solution]{Outcome: solve.Outcome{Status: solve.Evaluated, Value: value}, Solution: &solution}
	opts.Report(result)
	return result, nil
}

func (p Problem) validate() error {
	var err error
	switch {
	case p.Random == nil:
		err = p.Schedule.Validate()
	case p.Schedule != nil:
		err = errors.New("give a schedule or ask for random splitlines, not both")
	default:
		err = checkPositions(p.Random.Positions)
	}
	switch {
	case err != nil:
		return err
	case p.Heard < 0 || p.Heard > MaxHeard:
		return fmt.Errorf("a node hears 0 to %d rounds, not %d", MaxHeard, p.Heard)
	case p.Offset < 0 || p.Offset > math.MaxInt32-MaxHeard:
		return fmt.Errorf("the offset must be 0 to %d, not %d", math.MaxInt32-MaxHeard, p.Offset)
	case p.LocationEvery < 0:
		return fmt.Errorf("location messages cannot come every %d rounds", p.LocationEvery)
	case !finite(p.Shift):
		return errors.New("the shift must be finite")
	}
	for i, node := range p.Nodes {
		switch {
		case len(node) == 0 || !finite(node):
			return fmt.Errorf("node %d needs finite coordinates", i)
		case len(node) != len(p.Nodes[0]):
			return fmt.Errorf("node %d has %d coordinates, but node 0 has %d", i, len(node), len(p.Nodes[0]))
		case p.Shift != nil && len(p.Shift) != len(node):
			return fmt.Errorf("the shift has %d axes, but the nodes have %d", len(p.Shift), len(node))
		}
	}
	return nil
}

func finite(values []float64) bool {
	for _, v := range values {
		if math.IsNaN(v) || math.IsInf(v, 0) {
			return false
		}
	}
	return true
}
