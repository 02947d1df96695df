package recovery

import (
	"fmt"

	"airfield/engine/solve"
)

// Rule limits the relation between main nodes and their backups (Definition 6.7).
type Rule string

const (
	// ManyToMany allows any relation.
	ManyToMany Rule = "many-to-many"
	// Functional gives a node the same backup at every visit.
	Functional Rule = "functional"
	// Injective lets a node back up only one main node. The ends back up themselves.
	Injective Rule = "injective"
	// OneToOne is both Functional and Injective.
	OneToOne Rule = "one-to-one"
)

func (r Rule) functional() bool { return r == Functional || r == OneToOne }
func (r Rule) injective() bool  { return r == Injective || r == OneToOne }

// Objective is the cost to minimize.
type Objective string

const (
	// Hops counts the edges of the main path.
	Hops Objective = "hops"
	// Length adds up their costs.
	Length Objective = "length"
	// Expected is the expected length of the path after any repair.
	Expected Objective = "expected"
)

// Edge joins two different nodes in both directions.
type Edge struct {
	From, To int
	Cost     float64
}

// Problem asks for a cheapest recoverable path from Source to Target.
type Problem struct {
	// Nodes is the number of nodes, which count from 0.
	Nodes int
	// Edges may list two nodes more than once; then the last edge counts.
	Edges          []Edge
	Source, Target int
	Rule           Rule
	Objective      Objective
	// Failure is each node's probability of being the one that fails, or nil for
	// none. Only Expected reads it, and never for the ends. The probabilities of
	// an edge's two nodes must not add up to more than 1.
	Failure []float64
}

// Step is one visit of a path.
type Step struct{ Main, Backup int }

// Solution is a recoverable path, ends included.
type Solution struct{ Steps []Step }

// Detour lists the nodes that the path visits when the given node has failed.
func (s Solution) Detour(failed int) []int {
	nodes := make([]int, len(s.Steps))
	for i, step := range s.Steps {
		if nodes[i] = step.Main; step.Main == failed {
			nodes[i] = step.Backup
		}
	}
	return nodes
}

// Result is a solver's answer.
type Result struct {
	solve.Result[Solution]
	// Obstacle is set if the status is Infeasible.
	Obstacle Obstacle
}

// Obstacle shows why there is no solution. Any of its fields may be empty.
type Obstacle struct {
	// Reached lists the nodes at which a recoverable path from the source can
	// end, if the target is not among them even under ManyToMany.
	Reached []int
	// Route is a cheapest path under ManyToMany, if only the rule is in the way.
	Route []Step
	// Mains are the main nodes at fault, and Backups the nodes that they compete
	// for or cannot choose between.
	Mains, Backups []int
}

// Options controls one run. The zero value runs to the end in silence.
type Options struct {
	solve.Options[Solution]
	// Observe, if set, follows the work of [Auto] and [Assign].
	Observe func(Event)
}

// EventKind is a kind of progress.
type EventKind int

const (
	// Extended means that the search of the pair graph has found its cheapest way
	// over one more edge. The last step has no backup yet.
	Extended EventKind = iota
	// Clashed means that the cheapest path that is left breaks the rule.
	Clashed
	// Found means that there is a new best solution.
	Found
)

// Event is one move of a solver.
type Event struct {
	Kind EventKind
	// Steps is the path in question. A Backup of −1 is not chosen yet.
	Steps []Step
	Cost  float64
	// Mains and Backups are the nodes of a clash.
	Mains, Backups []int
}

// maxCost keeps the cost of every path finite.
const maxCost = 1e290

func (p Problem) validate() error {
	isNode := func(v int) bool { return v >= 0 && v < p.Nodes }
	switch {
	case p.Nodes >= 1<<30:
		return fmt.Errorf("%d nodes are too many", p.Nodes)
	case !isNode(p.Source) || !isNode(p.Target):
		return fmt.Errorf("the ends %d and %d must be among the %d nodes", p.Source, p.Target, p.Nodes)
	case p.Rule != ManyToMany && !p.Rule.functional() && !p.Rule.injective():
		return fmt.Errorf("there is no backup rule %q", p.Rule)
	case p.Objective != Hops && p.Objective != Length && p.Objective != Expected:
		return fmt.Errorf("there is no objective %q", p.Objective)
	case p.Failure != nil && len(p.Failure) != p.Nodes:
		return fmt.Errorf("%d failure probabilities for %d nodes", len(p.Failure), p.Nodes)
	}
	for v, f := range p.Failure {
		if !(f >= 0 && f <= 1) {
			return fmt.Errorf("node %d fails with probability %v, which is not from 0 to 1", v, f)
		}
	}
	for i, e := range p.Edges {
		switch {
		case !isNode(e.From) || !isNode(e.To) || e.From == e.To:
			return fmt.Errorf("edge %d must join two of the %d nodes, not %d and %d", i, p.Nodes, e.From, e.To)
		case !(e.Cost >= 0 && e.Cost <= maxCost):
			return fmt.Errorf("edge %d costs %v, which is not from 0 to %v", i, e.Cost, maxCost)
		case !solve.AtMost(p.failure(e.From)+p.failure(e.To), 1):
			return &FailureError{e.From, e.To}
		}
	}
	return nil
}

// failure is the probability that counts for v.
func (p Problem) failure(v int) float64 {
	if p.Objective != Expected || p.Failure == nil || v == p.Source || v == p.Target {
		return 0
	}
	return p.Failure[v]
}

// FailureError reports two linked nodes whose failure probabilities add up to
// more than 1, which cannot be when at most one node fails.
type FailureError struct{ A, B int }

func (e *FailureError) Error() string {
	return fmt.Sprintf("the failure probabilities of nodes %d and %d add up to more than 1, but at most one node fails", e.A, e.B)
}

func stopped() Result {
	return withoutSolution(solve.Unknown, "stopped before a recoverable path was found", Obstacle{})
}

func withoutSolution(status solve.Status, reason string, obstacle Obstacle) Result {
	return Result{solve.Result[Solution]{Outcome: solve.Outcome{Status: status, Reason: reason}}, obstacle}
}
