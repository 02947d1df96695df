package backbonelab

import (
	"errors"
	"fmt"
	"math"
	"sync"
	"time"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/backbone"
	"airfield/engine/lab/internal/kit"
	"airfield/engine/solve"
)

// A run is one method at work on a network.
type run struct {
	*network
	method string
	// placed holds the user's backbones, of which the first k count.
	placed []r2.Vec
}

// maxValue keeps sums of values finite.
const maxValue = 1e100

func solveScene(request *kit.Request) (kit.Answer, error) {
	r := &run{network: newNetwork(request.Field), method: request.Method}
	for location, value := range r.problem.Values {
		if value > maxValue {
			return kit.Answer{}, fmt.Errorf("node %q: value: must be at most %g, not %g", r.ID(r.place[location]), maxValue, value)
		}
	}
	r.problem.Start, _ = request.Previous.(*backbone.Solution)
	options := kit.Options(request, func(result backbone.Result) kit.Answer { return r.answer(result, nil) })
	var result backbone.Result
	var err error
	switch r.method {
	case "greedy":
		result, err = backbone.Greedy(r.problem, options, r.tracer(request))
	case "milp":
		result, err = backbone.MILP(r.problem, options)
	case "nearest":
		result, err = backbone.Nearest(r.problem, options)
	case "search":
		result, err = backbone.Search(r.problem, options)
	default:
		if r.placed = request.Params.Points("placed"); len(r.placed) > 0 {
			return r.scorePlaced(request)
		}
		result, err = backbone.Solve(r.problem, options)
	}
	if errors.Is(err, backbone.ErrTooLarge) {
		return kit.Answer{}, fmt.Errorf("method %s: %w; auto copes with it", r.method, err)
	}
	if r.method == "greedy" || r.method == "nearest" {
		return r.answer(result, sync.OnceValue(r.glimpseOptimum)), err
	}
	return r.answer(result, nil), err
}

// viewBudget is for the side computations of a view, which cannot be stopped.
// It lasts some tens of milliseconds, and on small fields it ends at the same
// place on every machine.
func (n *network) viewBudget() *solve.Budget {
	budget := solve.Checks(1500)
	if len(n.place) > 60 {
		return budget.Slice(80 * time.Millisecond)
	}
	return budget
}

// glimpseOptimum is what a short search learns about the optimum. It belongs to
// the view, so that it does not count towards a method's time.
func (r *run) glimpseOptimum() solve.Outcome {
	best, _ := backbone.Solve(r.problem, backbone.Options{Budget: r.viewBudget()})
	return best.Outcome
}

// scorePlaced scores the user's backbones, then seeks the optimum to set
// against them. A quick answer stands in for that meanwhile.
func (r *run) scorePlaced(request *kit.Request) (kit.Answer, error) {
	against := func(own, best backbone.Result) kit.Answer {
		return r.answer(own, func() solve.Outcome { return best.Outcome })
	}
	quick, err := backbone.Quick(r.problem, backbone.Options{Budget: request.Budget.Slice(50 * time.Millisecond)})
	if err != nil {
		return kit.Answer{}, err
	}
	options := kit.Options(request, func(own backbone.Result) kit.Answer { return against(own, quick) })
	options.Budget = request.Budget.Slice(2 * time.Second)
	own, err := backbone.Assign(r.problem, r.placed[:min(len(r.placed), r.problem.K)], options)
	if err != nil {
		return kit.Answer{}, err
	}
	request.Progress(against(own, quick))
	onward := r.problem
	onward.Start = quick.Solution
	best, err := backbone.Solve(onward, kit.Options(request, func(best backbone.Result) kit.Answer { return against(own, best) }))
	return against(own, best), err
}

// answer presents a result. If optimum is not nil, the view compares with it.
func (r *run) answer(result backbone.Result, optimum func() solve.Outcome) kit.Answer {
	p := &presentation{run: r, Result: result, optimum: optimum}
	a := kit.Answer{Outcome: result.Outcome, View: p.view, Memo: result.Solution}
	if result.Solution == nil {
		return a
	}
	a.Solution = func() any { return r.encode(result.Solution) }
	a.Check = func() error {
		value, err := backbone.Check(r.problem, *result.Solution)
		if err == nil && value != result.Value && !(math.Abs(value-result.Value) <= 1e-6*value) {
			err = fmt.Errorf("the solution is worth %g, not %g", value, result.Value)
		}
		return err
	}
	return a
}
