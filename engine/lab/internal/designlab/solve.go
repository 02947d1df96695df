package designlab

import (
	"cmp"
	"fmt"
	"math"
	"sync"

	"airfield/engine/design"
	"airfield/engine/lab/internal/kit"
	"airfield/engine/solve"
)

// A network is a scene as a design problem.
type network struct {
	*kit.Field
	problem design.Problem
	arcs    []kit.Arc
	limited bool // some node has a limit
	// sketch gives a quick design without limits, or nil.
	sketch func() *design.Solution
}

func newNetwork(f *kit.Field) (*network, error) {
	if len(f.Points) > design.MaxNodes {
		return nil, fmt.Errorf("nodes: the design lab takes at most %s, and there are %s", kit.Count(design.MaxNodes, "node"), kit.Num(float64(len(f.Points))))
	}
	arcs, err := f.Arcs(design.MaxArcs)
	n := &network{Field: f, arcs: arcs}
	n.problem = design.Problem{
		Nodes: len(f.Points), Arcs: make([]design.Arc, len(arcs)),
		Connectivity: connectivities[f.Params.Text("connectivity")], Root: max(f.Params.Node("root"), 0), K: f.Params.Int("k"),
		MaxOut: n.limits("maxOut"), MaxIn: n.limits("maxIn"),
	}
	for i, a := range arcs {
		n.problem.Arcs[i] = design.Arc{From: a.From, To: a.To, Cost: a.Cost, Weight: a.Energy}
	}
	n.sketch = sync.OnceValue(func() *design.Solution {
		var first *design.Solution
		brief := solve.Checks(100)
		budget := solve.Until(func() bool { return first != nil || brief.Spent() })
		_, _ = design.Solve(n.withoutLimits(), design.Options{Budget: budget, Progress: func(r design.Result) { first = cmp.Or(first, r.Solution) }})
		return first
	})
	return n, err
}

func (n *network) withoutLimits() design.Problem {
	p := n.problem
	p.MaxOut, p.MaxIn = nil, nil
	return p
}

func (n *network) limits(name string) []float64 {
	common := math.Inf(1)
	if n.Params.Has(name) {
		common = n.Params.Float(name)
	}
	limits := make([]float64, len(n.Points))
	for v, node := range n.Scene.Nodes {
		limits[v] = node.Number(name, common)
		n.limited = n.limited || !math.IsInf(limits[v], 1)
	}
	return limits
}

func (n *network) tradeoff() design.Tradeoff { return tradeoffs[n.Params.Text("tradeoff")] }

// glance is the budget of a side computation: a few tens of milliseconds, and the
// same on every machine.
func glance() *solve.Budget { return solve.Checks(1500) }

// glimpse returns a function that takes a short look for the optimum, once.
func glimpse(p design.Problem) func() design.Result {
	return sync.OnceValue(func() design.Result {
		r, _ := design.Solve(p, design.Options{Budget: glance()})
		return r
	})
}

func solveScene(request *kit.Request) (kit.Answer, error) {
	if len(request.Points) == 0 {
		return kit.NothingToSolve("No nodes yet", "Add some nodes, or open an example."), nil
	}
	n, err := newNetwork(request.Field)
	if err != nil {
		return kit.Answer{}, err
	}
	request.Budget.Tick(len(n.arcs)) // a chance to yield after listing a large graph
	final := &presentation{network: n}
	if request.Method == "iterative" {
		how := design.Relaxation{Tradeoff: n.tradeoff(), Trace: n.tracer(request)}
		final.Result, err = design.Relax(n.problem, how, design.Options{Budget: request.Budget})
		final.optimum = glimpse(n.problem)
	} else {
		final.Result, err = design.Solve(n.problem, kit.Options(request, func(r design.Result) kit.Answer {
			return (&presentation{network: n, Result: r}).answer()
		}))
	}
	if err != nil {
		return kit.Answer{}, err
	}
	if n.limited {
		final.unlimited = glimpse(n.withoutLimits())
	}
	if final.Status == solve.Infeasible {
		final.explain(request.Budget)
	}
	return final.answer(), nil
}

func (p *presentation) answer() kit.Answer {
	a := kit.Answer{Outcome: p.Outcome, View: p.view}
	if p.Solution == nil {
		return a
	}
	a.Solution = func() any {
		arcs := [][2]string{}
		for _, i := range bought(p.Solution.Copies) {
			arcs = append(arcs, [2]string{p.ID(p.arcs[i].From), p.ID(p.arcs[i].To)})
		}
		return map[string]any{"arcs": arcs}
	}
	a.Check = func() error {
		cost, violation, err := design.Check(p.problem, *p.Solution)
		if err == nil && (math.Abs(cost-p.Value) > 1e-9*cost || violation > max(p.Violation, 1)*(1+1e-9)) {
			err = fmt.Errorf("the design costs %g and reaches %g times a limit, not %g and %g", cost, violation, p.Value, p.Violation)
		}
		return err
	}
	return a
}

// bought lists the arcs of a design.
func bought(copies []int) (arcs []int) {
	for i, n := range copies {
		if n > 0 {
			arcs = append(arcs, i)
		}
	}
	return arcs
}
