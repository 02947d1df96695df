package sinr

import "airfield/engine/internal/bitset"

// A level is the state of a search after it has chosen some links. Its
// candidates fit with the chosen ones; bit sets refer to them by place.
type level struct {
	candidates []int
	slack      []float64 // the further harm that each candidate can bear
	held       []float64 // the same for each chosen link
	alive      bitset.Set
	// rivals has, for each candidate, those that cannot join along with it.
	rivals bitset.Set

	// The multipliers of the bounds, which a child takes over as its start.
	emphasis []float64 // of each chosen link, in the sieve
	price    []float64 // of every link's row, in the program
}

func (l *level) rivalsOf(k int) bitset.Set {
	words := len(l.alive)
	return l.rivals[k*words : (k+1)*words]
}

// descend chooses candidate k and fills in the next level.
func (s *search) descend(l *level, k int) {
	const firstEmphasis = 0.3
	link, next := l.candidates[k], s.level(len(s.chosen)+1)
	harm, rivals := s.inflicts[link], l.rivalsOf(k)
	next.held = next.held[:0]
	for c, i := range s.chosen {
		next.held = append(next.held, l.held[c]-harm[i])
	}
	next.held = append(next.held, l.slack[k])
	next.emphasis = append(append(next.emphasis[:0], l.emphasis...), firstEmphasis)
	next.price = append(next.price[:0], l.price...)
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
// the other, or together they drown a chosen link. It reports whether it finished.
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
	for c := 0; s.soft && c < len(s.chosen); c++ {
		suffers, room := s.suffers[s.chosen[c]], l.held[c]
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
