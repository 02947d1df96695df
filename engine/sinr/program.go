package sinr

import "airfield/engine/internal/bitset"

// A program is the integer program of one level, with a row for each chosen link
// or candidate that could be overloaded. Its columns are the live candidates,
// grouped by the first clique of the cover that has them.
type program struct {
	places []int // the candidate of each column
	column []int // the column of each candidate
	ends   []int // where each group of columns ends
	rows   []row
	coefs  []float64 // row after row
	dual   dual

	seen           bitset.Set // scratch
	harms, loudest []float64
}

// A row says that Σ coef·x ≤ limit.
type row struct {
	link  int
	limit float64
	// excess is the most by which the link could be overloaded: the unit of the row.
	excess float64
}

func (p *program) coefsOf(r int) []float64 {
	return p.coefs[r*len(p.places) : (r+1)*len(p.places)]
}

// buildProgram reports whether it finished.
func (s *search) buildProgram(l *level) bool {
	p := &s.program
	p.places, p.ends, p.rows, p.coefs = p.places[:0], p.ends[:0], p.rows[:0], p.coefs[:0]
	p.seen, p.column = cleared(p.seen, len(l.alive)), cleared(p.column, len(l.candidates))
	for _, q := range s.cover.cliques {
		for _, e := range s.cover.entries[q.start:q.end] {
			if !p.seen.Has(e.place) {
				p.seen.Add(e.place)
				p.column[e.place], p.places = len(p.places), append(p.places, e.place)
			}
		}
		p.ends = append(p.ends, len(p.places))
	}
	p.harms, p.loudest = cleared(p.harms, len(p.places)), cleared(p.loudest, len(p.ends))
	for c, link := range s.chosen {
		if s.tick(3 * len(p.places)) {
			return false
		}
		s.addRow(l, link, l.held[c], -1)
	}
	for _, k := range p.places {
		if s.tick(3 * len(p.places)) {
			return false
		}
		s.addRow(l, l.candidates[k], l.slack[k], k)
	}
	return true
}

// addRow adds the row of a link that can bear room: candidate k, or a chosen
// link if k is -1.
//
// With the loudest member of every group active, the link is overloaded by some
// excess. So the groups must give that much relief, by a quieter member or none,
// unless the link stays out. Relief beyond the excess is worth no more, and
// cutting it off is what makes this row far tighter than that of section 4.2.
func (s *search) addRow(l *level, link int, room float64, k int) {
	p, suffers := &s.program, s.suffers[link]
	for c, place := range p.places {
		p.harms[c] = suffers[l.candidates[place]]
	}
	if k >= 0 {
		for rival := range l.rivalsOf(k).All() {
			if l.alive.Has(rival) {
				p.harms[p.column[rival]] = 0
			}
		}
	}
	excess, start := -room-slop, 0
	for g, end := range p.ends {
		loudest := 0.0
		for _, harm := range p.harms[start:end] {
			if harm > loudest {
				loudest = harm
			}
		}
		p.loudest[g], excess, start = loudest, excess+loudest, end
	}
	if excess < 1e-6 {
		return
	}
	relief := func(harm float64) float64 {
		if harm > excess {
			return 1
		}
		return harm / excess
	}
	limit := slop - 1
	start = 0
	for g, end := range p.ends {
		silence := relief(p.loudest[g])
		for _, harm := range p.harms[start:end] {
			p.coefs = append(p.coefs, silence-relief(p.loudest[g]-harm))
		}
		limit, start = limit+silence, end
	}
	if k >= 0 {
		p.coefsOf(len(p.rows))[p.column[k]], limit = 1, limit+1
	}
	p.rows = append(p.rows, row{link, limit, excess})
}
