package sinr

import (
	"slices"

	"airfield/engine/internal/bitset"
	"airfield/engine/solve"
)

// A search is the branch and bound behind [MaxSet]. It looks for a set of
// weight target or more, and raises the target past each one that it finds.
type search struct {
	*matrix
	budget *solve.Budget
	target float64
	step   float64 // how far past a found set the target moves
	// found receives each set that reaches the target, and must not keep it.
	found func(members []int)
	// pause, if set, is called at every node, and may raise the target.
	pause func()
	// bounded, if set, receives limits on the weight of the sets not yet seen.
	bounded func(limit float64)

	chosen []int
	levels []*level
	cover  cover
	sack   knapsack
	nodes  int
	work   int
}

// A level is the state after choosing some links. Its candidates are those that
// fit with the chosen ones; bit sets refer to them by position.
type level struct {
	candidates []int
	slack      []float64 // the further harm that each candidate can bear
	held       []float64 // the same for each chosen link
	alive      bitset.Set
	// rivals has, for each candidate, those that cannot join along with it.
	rivals bitset.Set
}

func (l *level) rivalsOf(k int) bitset.Set {
	words := len(l.alive)
	return l.rivals[k*words : (k+1)*words]
}

func newSearch(m *matrix, budget *solve.Budget) *search {
	return &search{matrix: m, budget: budget, step: grain(m.weight)}
}

// beat sets the target just above value, with a margin for rounding errors.
func (s *search) beat(value float64) { s.target = value + s.step*0.999 }

// run searches the subsets of members, which are best given in the order of
// [matrix.peel]. It reports whether it finished.
func (s *search) run(members []int) bool {
	root := s.level(0)
	root.candidates = append(root.candidates[:0], members...)
	root.slack = root.slack[:0]
	for range members {
		root.slack = append(root.slack, 1)
	}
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
	total := value
	for _, j := range l.candidates {
		total += s.weight[j]
	}
	if total < s.target {
		return true
	}
	if !s.findRivals(l) {
		return false
	}
	for s.narrow(l, s.target-value) {
		if s.tick(len(l.candidates)) {
			return false
		}
		if len(s.chosen) == 0 && s.bounded != nil {
			s.bounded(s.cover.total)
		}
		k := s.pick(l, s.target-value)
		l.alive.Remove(k)
		s.descend(l, k)
		finished := s.expand(value + s.weight[l.candidates[k]])
		s.chosen = s.chosen[:len(s.chosen)-1]
		if !finished {
			return false
		}
	}
	return true
}

// pick chooses the candidate to branch on.
func (s *search) pick(l *level, need float64) int {
	if K1 == 1 {
		return slices.Max(s.cover.members)
	}
	return s.cover.members[len(s.cover.members)-1]
}

// descend chooses candidate k and fills in the next level.
func (s *search) descend(l *level, k int) {
	link, next := l.candidates[k], s.level(len(s.chosen)+1)
	harm, rivals := s.inflicts[link], l.rivalsOf(k)
	next.held = next.held[:0]
	for c, i := range s.chosen {
		next.held = append(next.held, l.held[c]-harm[i])
	}
	next.held = append(next.held, l.slack[k])
	s.chosen = append(s.chosen, link)
	next.candidates, next.slack = next.candidates[:0], next.slack[:0]
	for c := range l.alive.All() {
		if !rivals.Has(c) {
			j := l.candidates[c]
			next.candidates, next.slack = append(next.candidates, j), append(next.slack, l.slack[c]-harm[j])
		}
	}
}

// findRivals finds the pairs of candidates that cannot both join: one drowns
// the other, or together they drown a chosen link.
func (s *search) findRivals(l *level) bool {
	n := len(l.candidates)
	words := (n + 63) / 64
	l.alive, l.rivals = cleared(l.alive, words), cleared(l.rivals, n*words)
	rivals, slack := l.rivals, l.slack[:n]
	mark := func(a, b int) {
		rivals[a*words+b>>6] |= 1 << (b & 63)
		rivals[b*words+a>>6] |= 1 << (a & 63)
	}
	for a, i := range l.candidates {
		if s.tick(a) {
			return false
		}
		l.alive.Add(a)
		suffers, inflicts, room := s.suffers[i], s.inflicts[i], slack[a]
		for b, j := range l.candidates[:a] {
			if suffers[j] > room || inflicts[j] > slack[b] {
				mark(a, b)
			}
		}
	}
	for c, i := range s.chosen {
		suffers, room := s.suffers[i], l.held[c]
		for a, j := range l.candidates {
			// One of any such pair takes more than half of the room.
			if left := room - suffers[j]; left < suffers[j] {
				s.tick(n)
				for b, k := range l.candidates {
					if suffers[k] > left && a != b {
						mark(a, b)
					}
				}
			}
		}
		if s.tick(n) {
			return false
		}
	}
	return true
}

// cleared returns n zeros, in the storage of old if that is large enough.
func cleared[S ~[]E, E any](old S, n int) S {
	old = slices.Grow(old[:0], n)[:n]
	clear(old)
	return old
}

var K1, K2, K3, K4 int
