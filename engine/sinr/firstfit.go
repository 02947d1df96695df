package sinr

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"airfield/engine/solve"
)

// FirstFit puts each link, longest first, in the first slot where it fits. It
// is a baseline with no guarantee, and takes O(n²) time. The status is
// Infeasible if noise alone defeats a link.
func FirstFit(p Problem, opts solve.Options[Schedule]) (solve.Result[Schedule], error) {
	t, err := startTimetable(p, opts)
	if err != nil {
		return solve.Result[Schedule]{}, err
	}
	return t.result(), nil
}

// A timetable holds the best schedule and the best bound, and reports each change.
type timetable struct {
	channel *channel
	opts    solve.Options[Schedule]
	order   []int // all links, hardest first
	best    *Schedule
	bound   int
	reason  string // why there is no schedule
	stats   map[string]float64
}

// startTimetable validates the problem and schedules it by first fit.
func startTimetable(p Problem, opts solve.Options[Schedule]) (*timetable, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	p.Weight = nil
	c := newChannel(p)
	t := &timetable{channel: c, opts: opts, stats: map[string]float64{}, bound: busiestNode(p)}
	if i := slices.IndexFunc(c.room, func(room float64) bool { return room < 0 }); i >= 0 {
		t.reason = fmt.Sprintf("noise alone defeats link %d: its signal is %.3g times the noise, and the threshold is %g", i, 1/c.noise(i), p.Beta)
		return t, nil
	}
	t.order = c.useful()
	slices.Reverse(t.order)
	t.offer(firstFit(c, t.order, opts.Budget))
	return t, nil
}

// busiestNode is the most links that meet in one node, a bound on the slots.
func busiestNode(p Problem) int {
	most := min(p.Len(), 1)
	if p.Gain != nil {
		return most
	}
	degree := make([]int, len(p.Nodes))
	for _, l := range p.Links {
		if degree[l.From]++; l.To != l.From {
			degree[l.To]++
		}
		most = max(most, degree[l.From], degree[l.To])
	}
	return most
}

// firstFit gives the links that remain when the budget runs out a slot each.
func firstFit(c *channel, order []int, budget *solve.Budget) [][]int {
	var groups []group
	for placed, link := range order {
		slot := 0
		if budget.Tick(4 * placed) {
			slot = len(groups)
		}
		for slot < len(groups) && !groups[slot].tryAdd(c, link) {
			slot++
		}
		if slot == len(groups) {
			groups = append(groups, group{links: []int{link}, load: []float64{0}})
		}
	}
	slots := make([][]int, len(groups))
	for t, g := range groups {
		slots[t] = g.links
	}
	return slots
}

// offer takes over a valid schedule if it is the shortest so far.
func (t *timetable) offer(slots [][]int) {
	slots = slices.DeleteFunc(slots, func(slot []int) bool { return len(slot) == 0 })
	if t.best != nil && len(slots) >= t.length() {
		return
	}
	for _, slot := range slots {
		slices.Sort(slot)
	}
	slices.SortFunc(slots, func(a, b []int) int { return cmp.Or(len(b)-len(a), a[0]-b[0]) })
	t.best = &Schedule{Slots: slots}
	t.opts.Report(t.result())
}

// limit records that no schedule has fewer slots than bound.
func (t *timetable) limit(bound int) {
	if bound > t.bound {
		t.bound = bound
		t.opts.Report(t.result())
	}
}

func (t *timetable) length() int { return len(t.best.Slots) }

// settled reports whether there is nothing left to find out.
func (t *timetable) settled() bool { return t.best == nil || t.bound >= t.length() }

func (t *timetable) result() solve.Result[Schedule] {
	if t.best == nil {
		return solve.Result[Schedule]{Outcome: solve.Outcome{Status: solve.Infeasible, Reason: t.reason}}
	}
	status := solve.Feasible
	if t.settled() {
		status = solve.Optimal
	}
	outcome := solve.Outcome{Status: status, Value: float64(t.length()), Bound: float64(t.bound), HasBound: true, Stats: maps.Clone(t.stats)}
	return solve.Result[Schedule]{Outcome: outcome, Solution: t.best}
}
