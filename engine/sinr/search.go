package sinr

import (
	"math"
	"slices"

	"airfield/engine/solve"
)

// minRelaxed is the fewest candidates for which the Lagrangian bound pays.
const minRelaxed = 20

// A search is the branch and bound behind [MaxSet]. It looks for a set of
// weight target or more, and raises the target past each one that it finds.
type search struct {
	*matrix
	budget *solve.Budget
	target float64
	step   float64 // the least amount by which two sets differ
	// found receives each set that reaches the target, and must not keep it.
	found func(members []int)
	// pause, if set, is called at every node, and may raise the target.
	pause func()
	// bounded, if set, receives limits on the weight of the sets still to find.
	bounded func(limit float64)

	chosen []int
	levels []*level
	nodes  int
	work   int

	// What narrow last worked out, and its scratch space.
	cover   cover
	sieve   sieve
	program program
}

func newSearch(m *matrix, budget *solve.Budget) *search {
	return &search{matrix: m, budget: budget, step: grain(m.weight)}
}

// beat raises the target to just above value, with a margin for rounding errors.
func (s *search) beat(value float64) { s.target = max(s.target, value+s.step*0.999) }

// run searches the subsets of members, which are best given in the order of
// [matrix.peel]. It reports whether it finished.
func (s *search) run(members []int) bool {
	root := s.level(0)
	root.candidates, root.slack = slices.Clone(members), slices.Repeat([]float64{1}, len(members))
	root.price = cleared(root.price, s.n)
	return s.expand(0)
}

func (s *search) level(depth int) *level {
	if depth == len(s.levels) {
		s.levels = append(s.levels, &level{})
	}
	return s.levels[depth]
}

// tick accounts for work and reports whether the search must stop.
func (s *search) tick(work int) bool {
	s.work += work
	return s.budget.Tick(work)
}

// expand searches the supersets of the chosen links, which weigh value.
func (s *search) expand(value float64) bool {
	s.nodes++
	if value >= s.target {
		s.found(s.chosen)
		s.beat(value)
	}
	if s.pause != nil {
		s.pause()
	}
	l := s.levels[len(s.chosen)]
	if value+s.weightOf(l.candidates) < s.target {
		return true
	}
	if !s.findRivals(l) {
		return false
	}
	for {
		bound, hopeful := s.narrow(l, s.target-value)
		if !hopeful {
			return true
		}
		if len(s.chosen) == 0 && s.bounded != nil {
			s.bounded(bound)
		}
		if s.tick(len(l.candidates)) {
			return false
		}
		k := s.pick()
		l.alive.Remove(k)
		s.descend(l, k)
		finished := s.expand(value + s.weight[l.candidates[k]])
		s.chosen = s.chosen[:len(s.chosen)-1]
		if !finished {
			return false
		}
	}
}

// narrow removes candidates that lie in no set that adds need to the chosen
// links. It reports whether such a set may still exist, and the most that it
// could add. The dearer test runs only when the cheaper one has little left to
// remove. Out of budget, it just proves less.
func (s *search) narrow(l *level, need float64) (bound float64, hopeful bool) {
	bound = math.Inf(1)
	count := 0
	// recount covers what is left, and reports whether many candidates have gone.
	recount := func() (many bool) {
		before := count
		if count = l.alive.Count(); count != before || count == 0 {
			s.cover.build(l, s.weight)
			s.tick(len(s.cover.entries) * (4 + len(l.alive)))
			bound = min(bound, s.cover.total)
		}
		return 10*(before-count) > before
	}
	for recount(); bound >= need; {
		if !s.sift(l, need) {
			return 0, false
		}
		if recount() {
			continue
		}
		if bound < need || !s.soft || count < minRelaxed {
			break
		}
		if bound = min(bound, s.relax(l, need)); !recount() {
			break
		}
	}
	return bound, bound >= need
}

// pick chooses the candidate to branch on: one that is close to failing, so that
// taking it ends soon, in a small clique, so that leaving it lowers the bound.
func (s *search) pick() int {
	pick, most := -1, -1.0
	for _, q := range s.cover.cliques {
		for _, e := range s.cover.entries[q.start:q.end] {
			if score := s.sieve.strain[e.place] / float64(q.end-q.start); score >= most {
				pick, most = e.place, score
			}
		}
	}
	if most <= 0 {
		return s.cover.entries[len(s.cover.entries)-1].place
	}
	return pick
}

// cleared returns n zeros, in the storage of old if that is large enough.
func cleared[S ~[]E, E any](old S, n int) S {
	old = slices.Grow(old[:0], n)[:n]
	clear(old)
	return old
}
