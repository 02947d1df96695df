package backbone

import (
	"fmt"

	"airfield/engine/lp"
	"airfield/engine/solve"
)

// maxMILPArcs limits the arcs from locations to candidates. Each has a column
// and a row.
const maxMILPArcs = 40_000

// MILP solves the paper's network design programs, (4) for fixed nodes and (5)
// for mobile ones, with the valid inequalities (4h) and (5h), by general branch
// and bound. Under Fair it bisects on the threshold, as in Remark 1.
//
// Dominated candidates are left out. One that remains may then have to stand in
// for several, so y is a whole number rather than 0 or 1, and at most K are
// chosen rather than exactly K. The answer of [Quick] is the value to beat, so
// that an early stop has something to show.
//
// MILP is exact, but far slower than [Solve]. It returns [ErrTooLarge] past
// 40,000 arcs from locations to candidates, which is at about 120 nodes.
func MILP(p Problem, o Options) (Result, error) {
	f, err := newField(p)
	if err != nil {
		return Result{}, err
	}
	if p.Objective == Served {
		r, _ := firstAnswer(f, o)
		if err := r.solveMILP(); err != nil {
			return Result{}, err
		}
		return r.result(), nil
	}
	s := newFairSearch(f, o)
	s.climb()
	method := func(r *record) {
		if err == nil {
			err = r.solveMILP()
		}
	}
	s.narrow(method)
	s.finish(method)
	return s.result(), err
}

func (r *record) solveMILP() error {
	if r.done() {
		return nil
	}
	list := newCatalogue(r.field, r.options.Budget)
	list.allowance = catalogueWork / 10
	err, arcs := list.extendTo(1), 0
	for _, d := range list.discs {
		arcs += len(d.cover)
	}
	if err == errStopped {
		return nil
	}
	if err != nil || arcs+r.moves > maxMILPArcs {
		return fmt.Errorf("%w: its program would have more than %d arcs", ErrTooLarge, maxMILPArcs)
	}
	model, search := r.networkDesign(list.discs)
	if r.options.Budget.Spent() {
		return nil
	}
	cutoff := max(r.floor, r.best.value)
	search.Cutoff, search.HasCutoff = cutoff/r.topValue, true
	r.stats["candidates"], r.stats["rows"], r.stats["columns"] = float64(len(list.discs)), float64(model.Rows()), float64(model.Columns())

	take := func(result solve.Result[lp.Solution]) {
		if result.Solution != nil && result.Value*r.topValue > r.best.value+r.noise() {
			var open []disc
			for j, d := range list.discs {
				for range int(result.Solution.Values[search.Integer[j]]) {
					open = append(open, d)
				}
			}
			r.offer(r.assign(open, nil).plan())
		}
		switch {
		case result.Status == solve.Infeasible:
			r.limit(cutoff)
		case result.HasBound:
			r.limit(max(result.Bound*r.topValue, cutoff))
		}
	}
	result, err := model.SolveInteger(search, solve.Options[lp.Solution]{Budget: r.options.Budget, Progress: take})
	take(result)
	r.stats["branches"] += result.Stats["nodes"]
	return err
}

// networkDesign builds the program. The flow through location l is column l.
func (r *record) networkDesign(discs []disc) (*lp.Model, lp.Search) {
	model := lp.New(lp.Maximize)
	search := lp.Search{Step: r.grain / r.topValue}
	for l, value := range r.value {
		model.AddColumn(value/r.topValue, 0, 1)
		model.AddRow(0, 0, lp.Entry{Index: l, Value: 1}) // (4c)
	}
	count := model.AddRow(-lp.Inf, float64(r.k)) // (4b)
	if r.visitors != nil {
		r.addMoves(model)
	}
	for _, d := range discs {
		if r.options.Budget.Tick(200 * len(d.cover)) {
			break
		}
		copies := min(r.k, (len(d.cover)+d.size-1)/d.size)
		y := model.AddColumn(0, 0, float64(copies), lp.Entry{Index: count, Value: 1})
		search.Integer = append(search.Integer, y)
		capacity := model.AddRow(-lp.Inf, 0, lp.Entry{Index: y, Value: -float64(d.size)}) // (4f)
		for _, l := range d.cover {
			x := model.AddColumn(0, 0, 1, lp.Entry{Index: int(l), Value: -1}, lp.Entry{Index: capacity, Value: 1})
			model.AddRow(-lp.Inf, 0, lp.Entry{Index: x, Value: 1}, lp.Entry{Index: y, Value: -1}) // (4h)
		}
	}
	return model, search
}
