package recoverlab

import (
	"errors"
	"fmt"
	"strings"

	"airfield/engine/lab/internal/kit"
	"airfield/engine/recovery"
	"airfield/engine/solve"
)

const maxArcs = 1_000_000

// network is a scene in the solver's terms.
type network struct {
	*kit.Field
	problem recovery.Problem
	path    []int // the user's, if it has two nodes or more
}

// plan is a network with a result.
type plan struct {
	network
	recovery.Result
}

func newProblem(f *kit.Field, arcLimit int) (recovery.Problem, error) {
	arcs, err := f.Arcs(arcLimit)
	if err != nil {
		return recovery.Problem{}, err
	}
	p := recovery.Problem{
		Nodes: len(f.Points), Source: f.Params.Node("source"), Target: f.Params.Node("target"),
		Rule: recovery.Rule(f.Params.Text("backup")), Objective: recovery.Objective(f.Params.Text("objective")),
	}
	graph := f.Params.Text("graph")
	symmetric := graph != "drawn" && graph != "nearest"
	for _, a := range arcs {
		if a.From < a.To || a.From > a.To && !symmetric {
			p.Edges = append(p.Edges, recovery.Edge{From: a.From, To: a.To, Cost: a.Cost})
		}
	}
	for _, node := range f.Scene.Nodes {
		p.Failure = append(p.Failure, node.Number("failure", f.Params.Float("failure")))
	}
	return p, nil
}

func solveScene(r *kit.Request) (kit.Answer, error) {
	if r.Params.Node("source") < 0 || r.Params.Node("target") < 0 {
		return kit.NothingToSolve("No route to plan yet", "Add at least two nodes: a source and a target."), nil
	}
	problem, err := newProblem(r.Field, maxArcs)
	if err != nil {
		return kit.Answer{}, err
	}
	n := network{Field: r.Field, problem: problem}
	if path := r.Params.Nodes("path"); len(path) > 1 {
		n.path, n.problem.Source, n.problem.Target = path, path[0], path[len(path)-1]
	}
	opts := recovery.Options{Options: kit.Options(r, func(result solve.Result[recovery.Solution]) kit.Answer {
		return n.answer(recovery.Result{Result: result})
	})}
	story := narrator{network: n, request: r}
	if r.Trace != nil {
		opts.Observe = story.observe
	}
	var result recovery.Result
	switch {
	case n.path != nil:
		result, err = recovery.Assign(n.problem, n.path, opts)
	case r.Method == "dp":
		result, err = recovery.DynamicProgram(n.problem, opts)
	default:
		result, err = recovery.Auto(n.problem, opts)
	}
	if e, ok := errors.AsType[*recovery.FailureError](err); ok {
		err = fmt.Errorf("nodes %q and %q: their failure probabilities add up to more than 1, but at most one node fails", r.ID(e.A), r.ID(e.B))
	}
	if err != nil {
		return kit.Answer{}, err
	}
	story.conclude(result)
	return n.answer(result), nil
}

func (n network) answer(result recovery.Result) kit.Answer {
	p := plan{n, result}
	a := kit.Answer{Outcome: result.Outcome, View: p.view}
	if n.path != nil && result.Status == solve.Optimal {
		// The backups are the best for this path, but another path may be better.
		a.Outcome = solve.Outcome{Status: solve.Evaluated, Value: result.Value, Stats: result.Stats}
	}
	if result.Status == solve.Infeasible {
		a.Reason = p.whyNot()
	}
	if a.Reason != "" {
		a.Reason = strings.ToUpper(a.Reason[:1]) + a.Reason[1:] + "."
	}
	if result.Solution != nil {
		a.Solution = p.solution
		a.Check = func() error { return recovery.Check(n.problem, *result.Solution, result.Value) }
	}
	return a
}

func (p plan) solution() any {
	type step struct {
		Main   string `json:"main"`
		Backup string `json:"backup"`
	}
	var steps []step
	for _, s := range p.Solution.Steps {
		steps = append(steps, step{p.ID(s.Main), p.ID(s.Backup)})
	}
	return map[string]any{"steps": steps}
}
