package sinr

import "airfield/engine/internal/bitset"

// slop keeps rounding errors from ruling out a tie.
const slop = 1e-12

// A sieve rules out sets by knapsacks over the cover. The rows of the chosen
// links all hold, so any weighted sum of them does: the blend. A candidate's own
// row holds too, if it joins.
type sieve struct {
	knapsack
	blend, mixed []float64 // harms, by link
	room         float64   // how much of the blend the chosen links can bear
	// strain is how close each candidate came to being ruled out, from 0 to 1.
	strain []float64
	pool   bitset.Set
}

// sift removes the candidates with which no set gains need, and reports whether
// the chosen links can bear such a set at all.
func (s *search) sift(l *level, need float64) bool {
	v := &s.sieve
	v.strain = cleared(v.strain, len(l.candidates))
	if v.blend == nil {
		v.blend, v.mixed = make([]float64, s.n), make([]float64, s.n)
	}
	blended := s.soft && len(s.chosen) > 0
	if blended && !s.blendRows(l, need) {
		return false
	}
	// The later candidates are the weaker, and each one removed helps the next test.
	for k := len(l.candidates) - 1; k >= 0; k-- {
		if !l.alive.Has(k) {
			continue
		}
		if s.tick(4 * len(s.cover.entries)) {
			break
		}
		if !s.admits(l, k, need, blended) {
			l.alive.Remove(k)
		}
	}
	return true
}

// blendRows looks for a blend that no set that gains need can meet, and reports
// false if it finds one. Each round stresses the rows that the last one's
// cheapest set overloaded.
func (s *search) blendRows(l *level, need float64) bool {
	const rounds, leastEmphasis = 3, 0.003
	v := &s.sieve
	for round := 1; !s.tick(2 * len(l.candidates) * len(s.chosen)); round++ {
		total := 0.0
		for _, e := range l.emphasis {
			total += e
		}
		v.room = 0
		for _, j := range l.candidates {
			v.blend[j] = 0
		}
		for c, i := range s.chosen {
			emphasis, harm, blend := l.emphasis[c]/total, s.suffers[i], v.blend
			if l.emphasis[c] = max(emphasis, leastEmphasis); emphasis > 2*leastEmphasis {
				v.room += emphasis * l.held[c]
				for _, j := range l.candidates {
					blend[j] += emphasis * harm[j]
				}
			}
		}
		if v.fill(&s.cover, l.alive, v.blend); v.cheapest(need) > v.room+slop {
			return false
		}
		if round == rounds || !s.stress(l) {
			break
		}
	}
	return true
}

// stress shifts emphasis to the chosen links that the offers taken overload, and
// reports whether there are any.
func (s *search) stress(l *level) bool {
	overloaded := false
	for c, i := range s.chosen {
		load, harm := 0.0, s.suffers[i]
		for _, o := range s.sieve.offers {
			e := &s.cover.entries[o.entry]
			load += harm[e.link] * e.share
		}
		overloaded = overloaded || load > l.held[c]
		// Close to exp(1.5·excess), but quick and the same on every platform.
		factor := 1 + 0.75*min(1, (load-l.held[c])/(l.held[c]+0.1))
		l.emphasis[c] *= factor * factor
	}
	return overloaded
}

// admits reports whether candidate k passes its own row, and then that row mixed
// into the blend, beside enough of the candidates that are not its rivals.
func (s *search) admits(l *level, k int, need float64, blended bool) bool {
	v, link := &s.sieve, l.candidates[k]
	v.pool = append(v.pool[:0], l.alive...)
	v.pool.AndNot(l.rivalsOf(k))
	v.pool.Remove(k)
	need -= s.weight[link]
	if !s.soft {
		return s.cover.reaches(v.pool, need)
	}
	harm, room := s.suffers[link], l.slack[k]+slop
	v.fill(&s.cover, v.pool, harm)
	cost := v.cheapest(need)
	if cost <= room && blended {
		// The nearer its own row is to failing, the more that counts in the mix.
		part := cost / room * cost / room
		for _, j := range l.candidates {
			v.mixed[j] = v.blend[j] + part*harm[j]
		}
		v.fill(&s.cover, v.pool, v.mixed)
		cost, room = v.cheapest(need), v.room-v.blend[link]+part*room+slop
	}
	if cost > 0 {
		v.strain[k] = cost / room
	}
	return cost <= room
}
