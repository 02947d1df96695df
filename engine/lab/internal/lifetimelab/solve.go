package lifetimelab

import (
	"errors"
	"fmt"
	"math"
	"sync"

	"airfield/engine/lab/internal/kit"
	"airfield/engine/lifetime"
)

// A network is a field as a lifetime problem.
type network struct {
	*kit.Field
	problem lifetime.Problem
	arcs    []kit.Arc
}

func newNetwork(f *kit.Field) (*network, error) {
	arcs, err := f.Arcs(lifetime.MaxArcs)
	if err != nil {
		return nil, err
	}
	p := lifetime.Problem{
		Task: lifetime.Task(f.Params.Text("task")), Single: f.Params.Text("topology") == "single",
		Root: f.Params.Node("root"), Sink: f.Params.Node("sink"),
		Broadcasts: f.Params.Int("broadcasts"), Convergecasts: f.Params.Int("convergecasts"),
		Arcs: make([]lifetime.Arc, len(arcs)),
	}
	for _, node := range f.Scene.Nodes {
		p.Batteries = append(p.Batteries, node.Number("battery", f.Params.Float("battery")))
	}
	for i, a := range arcs {
		// An energy that overflows is simply more than any battery holds.
		p.Arcs[i] = lifetime.Arc{From: a.From, To: a.To, Energy: min(a.Energy, math.MaxFloat64)}
	}
	return &network{f, p, arcs}, nil
}

// times is how many trees of a task one round uses.
func (n *network) times(task lifetime.Task) int {
	switch {
	case n.problem.Task != lifetime.Mixedcast:
		return 1
	case task == lifetime.Broadcast:
		return n.problem.Broadcasts
	}
	return n.problem.Convergecasts
}

func solveScene(request *kit.Request) (kit.Answer, error) {
	if len(request.Points) < 2 {
		return kit.NothingToSolve("No network yet", "Add at least two nodes."), nil
	}
	n, err := newNetwork(request.Field)
	if err != nil {
		return kit.Answer{}, err
	}
	request.Budget.Tick(len(n.arcs)) // a chance to yield after listing a large graph
	rivals := sync.OnceValue(func() rivals { return n.glimpseRivals(request.Method) })
	answer := func(result lifetime.Result) kit.Answer {
		shown := &presentation{network: n, Result: result, method: request.Method, rivals: rivals}
		return kit.Answer{
			Outcome: result.Outcome, View: shown.view,
			Solution: func() any { return n.encode(result.Solution) },
			Check:    func() error { return lifetime.Check(n.problem, *result.Solution) },
		}
	}
	result, err := n.run(request, kit.Options(request, answer))
	switch {
	case errors.Is(err, lifetime.ErrUnlimited) && n.problem.Task == lifetime.Unicast && n.problem.Root == n.problem.Sink:
		return kit.NothingToSolve("The root is the sink", "Pick two different nodes."), nil
	case errors.Is(err, lifetime.ErrUnlimited):
		return kit.NothingToSolve("The batteries last for ever", "Sending costs next to nothing: move the nodes apart, or shrink the batteries."), nil
	case err != nil:
		return kit.Answer{}, fmt.Errorf("method %s: %w", request.Method, err)
	}
	return answer(result), nil
}

func (n *network) run(request *kit.Request, options lifetime.Options) (lifetime.Result, error) {
	switch request.Method {
	case "bottleneck":
		return lifetime.Bottleneck(n.problem, options)
	case "relaxation", "joint":
		return lifetime.Relax(n.problem, n.tracer(request), options)
	case "split":
		return lifetime.SplitBatteries(n.problem, n.tracer(request), options)
	case "beta":
		return lifetime.SearchBeta(n.problem, n.tracer(request), options)
	case "bfs":
		return lifetime.BreadthFirst(n.problem, options)
	}
	return lifetime.Auto(n.problem, options)
}

func (n *network) encode(s *lifetime.Solution) any {
	type tree struct {
		Task   lifetime.Task `json:"task"`
		Rounds int           `json:"rounds"`
		Arcs   [][2]string   `json:"arcs"`
	}
	trees := make([]tree, len(s.Trees))
	for i, t := range s.Trees {
		trees[i] = tree{Task: t.Task, Rounds: t.Rounds}
		for _, a := range t.Arcs {
			trees[i].Arcs = append(trees[i].Arcs, [2]string{n.ID(n.arcs[a].From), n.ID(n.arcs[a].To)})
		}
	}
	return struct {
		Trees    []tree   `json:"trees"`
		Stranded []string `json:"stranded,omitempty"`
	}{trees, n.IDs(s.Stranded)}
}
