package splitline

import (
	"fmt"
	"slices"

	"airfield/engine/solve"
)

// MaxSearch is the greatest number of positions for [Search] and [Beat].
const MaxSearch = maxBoard

// Entry is a schedule with its worst-case uncertainty.
type Entry struct {
	Order Schedule `json:"order"`
	Worst Worst    `json:"worst"`
}

// Front lists schedules of which none equals or beats another, ordered by w(2),
// then w(3) and so on.
type Front []Entry

// Search finds the optimal schedules on n positions (Definition 3.14): one for
// each uncertainty tuple that no other beats, a regular one where there is one.
// The value is their number. The status is Optimal once the list is proved
// complete; before that it is Feasible, and entries may yet be beaten.
//
// Search keeps the limits on w(t) under which a schedule would be news, and for
// each either finds a schedule or proves that there is none. Its time is
// exponential in n.
func Search(n int, opts solve.Options[Front]) (solve.Result[Front], error) {
	if err := checkSearch(n); err != nil {
		return solve.Result[Front]{}, err
	}
	var front Front
	z, f := allZones(n), newFitter(n, opts.Budget)
	add := func(s Schedule) {
		found := Entry{s, s.Worst(nil)}
		front = front.with(found)
		z.exclude(found.Worst, opts.Budget)
	}
	result := func() solve.Result[Front] {
		status, snapshot := solve.Feasible, front
		if len(z.open) == 0 {
			status = solve.Optimal
		}
		return solve.Result[Front]{Solution: &snapshot, Outcome: solve.Outcome{
			Status: status, Value: float64(len(front)),
			Stats: map[string]float64{"nodes": float64(f.nodes), "limitsRefuted": float64(len(z.closed)), "limitsOpen": float64(len(z.open))},
		}}
	}
	for _, step := range RegularSteps(n) {
		s, _ := Regular(n, step) // the step is coprime
		if add(s); opts.Budget.Spent() {
			return result(), nil
		}
	}
	opts.Report(result())
	for len(z.open) > 0 && !opts.Budget.Spent() {
		limit := z.next()
		if s := f.fit(limit); s != nil {
			add(s)
			opts.Report(result())
		} else if !opts.Budget.Spent() {
			z.close(limit)
		}
	}
	return result(), nil
}

// Beat looks for a schedule that is never worse than s and better at some t. If
// it finds one, that is the solution and the status is Feasible. Infeasible
// means that s is optimal, and Unknown that the budget ran out. Beat reaches
// much longer schedules than [Search].
func Beat(s Schedule, budget *solve.Budget) (solve.Result[Entry], error) {
	if err := s.Validate(); err != nil {
		return solve.Result[Entry]{}, err
	}
	if err := checkSearch(len(s)); err != nil {
		return solve.Result[Entry]{}, err
	}
	result := solve.Result[Entry]{Outcome: solve.Outcome{Status: solve.Infeasible, Reason: "no schedule beats this one"}}
	f, worst := newFitter(len(s), budget), s.Worst(nil)
	for _, limit := range undercuts(worst, worst) {
		if better := f.fit(limit); better != nil {
			result.Outcome, result.Solution = solve.Outcome{Status: solve.Feasible}, &Entry{better, better.Worst(nil)}
			break
		}
		if budget.Spent() {
			result.Outcome = solve.Outcome{Status: solve.Unknown, Reason: "stopped before the search was complete"}
			break
		}
	}
	result.Stats = map[string]float64{"nodes": float64(f.nodes)}
	return result, nil
}

func checkSearch(n int) error {
	if n < 1 || n > MaxSearch {
		return fmt.Errorf("the search takes 1 to %d positions, not %d", MaxSearch, n)
	}
	return nil
}

// with returns a new front that takes e into account.
func (f Front) with(e Entry) Front {
	next := Front{e}
	for _, old := range f {
		if old.Worst.atMost(e.Worst) {
			return f
		}
		if !e.Worst.atMost(old.Worst) {
			next = append(next, old)
		}
	}
	slices.SortFunc(next, func(a, b Entry) int { return slices.Compare(a.Worst, b.Worst) })
	return next
}
