package lifetime

import (
	"errors"
	"fmt"
	"math"

	"airfield/engine/solve"
)

// Task is what the network does in each round.
type Task string

const (
	// Unicast sends a message along a path from Root to Sink.
	Unicast Task = "unicast"
	// Broadcast sends a message from Root to every node.
	Broadcast Task = "broadcast"
	// Convergecast collects a message from every node at Sink. A node merges
	// what it receives with its own message, so it sends once.
	Convergecast Task = "convergecast"
	// Mixedcast does some broadcasts and some convergecasts.
	Mixedcast Task = "mixedcast"
)

// Limits of every method. Some methods state lower ones.
const (
	// MaxNodes and MaxArcs limit the network.
	MaxNodes, MaxArcs = 5000, 100_000
	// MaxRepeats limits Problem.Broadcasts and Problem.Convergecasts.
	MaxRepeats = 100
	// maxSends is the most that a battery on the bottleneck may pay for. Beyond
	// it, a float64 no longer tells one round from the next.
	maxSends = 1e12
)

// ErrUnlimited is returned when the task drains the batteries so slowly, if at
// all, that its rounds cannot be counted.
var ErrUnlimited = errors.New("the task uses next to no energy, so the lifetime is unlimited or beyond 10¹² rounds")

// Arc is a link. Each message sent over it costs the node From this much Energy.
type Arc struct {
	From, To int
	Energy   float64
}

// Problem asks for the most rounds of a task that the batteries can pay for.
type Problem struct {
	// Batteries has an entry for each node. +Inf stands for mains power.
	Batteries []float64
	Arcs      []Arc
	Task      Task
	// Single demands the same route in every round (single topology).
	Single bool
	// Root starts a unicast or broadcast; Sink ends a unicast or convergecast.
	Root, Sink int
	// Broadcasts (τ) and Convergecasts (γ) make up one round of a mixedcast.
	Broadcasts, Convergecasts int
}

// Tree is a route, and the number of times that it is used.
type Tree struct {
	// Task is never Mixedcast. A Unicast tree is a path, in order.
	Task   Task
	Rounds int
	// Arcs are indices into Problem.Arcs.
	Arcs []int
}

// Solution is a schedule. The order of its rounds does not matter.
type Solution struct {
	Rounds int
	// Trees are distinct, and sorted by task and then by falling use.
	Trees []Tree
	// Stranded lists the nodes that no route can join even once, for want of
	// arcs or of energy. If there are any, there are no rounds.
	Stranded []int
}

// Result is what the methods return. Its Value is the number of rounds. There
// is always a solution, because zero rounds are one.
type Result = solve.Result[Solution]

// Options controls a run.
type Options = solve.Options[Solution]

func (p Problem) validate() error {
	n := len(p.Batteries)
	switch {
	case n == 0:
		return errors.New("there are no nodes")
	case n > MaxNodes || len(p.Arcs) > MaxArcs:
		return fmt.Errorf("%d nodes and %d arcs are too many: the limits are %d and %d", n, len(p.Arcs), MaxNodes, MaxArcs)
	case p.Task != Unicast && p.Task != Broadcast && p.Task != Convergecast && p.Task != Mixedcast:
		return fmt.Errorf("unknown task %q", p.Task)
	case p.Task != Convergecast && (p.Root < 0 || p.Root >= n):
		return fmt.Errorf("the root, %d, is not a node", p.Root)
	case p.Task != Broadcast && (p.Sink < 0 || p.Sink >= n):
		return fmt.Errorf("the sink, %d, is not a node", p.Sink)
	case p.Task == Mixedcast && (min(p.Broadcasts, p.Convergecasts) < 1 || max(p.Broadcasts, p.Convergecasts) > MaxRepeats):
		return fmt.Errorf("a mixedcast needs 1 to %d broadcasts and convergecasts a round, not %d and %d", MaxRepeats, p.Broadcasts, p.Convergecasts)
	}
	for v, b := range p.Batteries {
		if !(b >= 0) {
			return fmt.Errorf("node %d: the battery must be zero or more, not %v", v, b)
		}
	}
	for i, a := range p.Arcs {
		if min(a.From, a.To) < 0 || max(a.From, a.To) >= n {
			return fmt.Errorf("arc %d: its ends, %d and %d, are not both nodes", i, a.From, a.To)
		}
		if !(a.Energy >= 0) || math.IsInf(a.Energy, 1) {
			return fmt.Errorf("arc %d: the energy must be finite and zero or more, not %v", i, a.Energy)
		}
	}
	return nil
}
