package sinr

import (
	"slices"

	"airfield/engine/solve"
)

// MinSchedule gives every link a slot, with as few slots as possible. Weights
// play no part. The status is Infeasible if noise alone defeats a link.
//
// It starts from [FirstFit]. Then, in rounds of doubling effort, a local search
// takes slots away, while the largest group of links that all clash, the
// fractional schedule and an exhaustive search raise the bound. Some dozens of
// links are proved optimal at once; with more, give it a budget. Beyond 2,500
// links it returns the first fit.
func MinSchedule(p Problem, opts solve.Options[Schedule]) (solve.Result[Schedule], error) {
	t, err := startTimetable(p, opts)
	if err != nil {
		return solve.Result[Schedule]{}, err
	}
	if t.settled() || p.Len() > maxMatrix {
		return t.result(), nil
	}
	m := newMatrix(t.channel, t.order, opts.Budget)
	if m == nil {
		return t.result(), nil
	}
	s := scheduler{timetable: t, matrix: m, blame: make([]int, m.n)}
	phases := []struct {
		run   func(*solve.Budget)
		share int
	}{{s.findClique, 1}, {s.shorten, 3}, {s.exhaust, 1}, {s.relax, 6}}
	for effort := 2; !t.settled() && !opts.Budget.Spent(); effort = min(2*effort, 1<<26) {
		for _, phase := range phases {
			if !t.settled() {
				phase.run(capped(opts.Budget, phase.share*effort))
			}
		}
	}
	return t.result(), nil
}

// A scheduler keeps what the phases of [MinSchedule] carry from round to round.
type scheduler struct {
	*timetable
	matrix      *matrix
	squeeze     *squeeze
	clique      []int
	cliqueFinal bool
	blame       []int
	fractional  *fractional
}

// members translates the best schedule to the matrix's numbers.
func (s *scheduler) members() [][]int {
	position := make([]int, s.matrix.n)
	for i, link := range s.matrix.links {
		position[link] = i
	}
	schedule := make([][]int, s.length())
	for t, slot := range s.best.Slots {
		for _, link := range slot {
			schedule[t] = append(schedule[t], position[link])
		}
	}
	return schedule
}

// shorten takes slots away by local search.
func (s *scheduler) shorten(budget *solve.Budget) {
	for !s.settled() {
		if s.squeeze == nil || len(s.squeeze.members) >= s.length() {
			s.squeeze = newSqueeze(s.matrix, s.members(), s.opts.Budget)
		}
		if s.squeeze == nil || !s.squeeze.run(budget) {
			return
		}
		s.offer(s.squeeze.schedule())
	}
}

// findClique looks for many links that all clash, and so need a slot each. They
// are a feasible set of the opposite problem, in which just the others clash.
func (s *scheduler) findClique(budget *solve.Budget) {
	if s.cliqueFinal {
		return
	}
	n := min(s.matrix.n, maxSearch)
	opposite := &matrix{n: n, weight: s.matrix.weight[:n], suffers: square(n)}
	opposite.inflicts = opposite.suffers
	for i, row := range opposite.suffers {
		if budget.Tick(n) {
			return
		}
		for j := range row {
			if i != j && !s.matrix.clash(i, j) {
				row[j] = fatal
			}
		}
	}
	h := hunt{value: float64(len(s.clique)), found: func(members []int) {
		s.clique = slices.Clone(members)
		s.limit(len(members))
	}}
	s.cliqueFinal = h.run(opposite, budget)
}

// exhaust tries to rule out the number of slots that the bound still allows.
func (s *scheduler) exhaust(budget *solve.Budget) {
	for !s.settled() && s.matrix.n <= maxSearch {
		schedule, nodes, finished := colour(s.matrix, s.bound, s.clique, s.blame, budget)
		s.stats["nodes"] += float64(nodes)
		switch {
		case schedule != nil:
			s.offer(schedule)
		case finished:
			s.limit(s.bound + 1)
		default:
			return
		}
	}
}

// relax raises the bound towards the length of the shortest fractional schedule.
func (s *scheduler) relax(budget *solve.Budget) {
	if s.matrix.n > maxFractional {
		return
	}
	if s.fractional == nil {
		s.fractional = newFractional(s.matrix, s.members())
	}
	for !s.settled() && !s.fractional.done && !budget.Spent() {
		s.limit(s.fractional.improve(s.bound, budget))
		s.stats["columns"] = float64(len(s.fractional.sets))
	}
}
