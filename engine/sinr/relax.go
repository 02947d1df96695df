package sinr

import "math"

// A dual is the Lagrangian relaxation of a program: its rows move into the
// objective at a price, and then each clique just takes its most profitable
// member. Any prices give a bound; subgradient steps lower it.
type dual struct {
	price, bestPrice, heading []float64 // by row
	base                      float64   // what the rows' limits are worth
	profit, taken             []float64 // by column
	// load is each row's left-hand side when the columns have the values counted.
	load, counted []float64
}

// relax returns a bound on what the candidates can add, which it tries to push
// below need. It also removes the candidates whose joining would do that.
func (s *search) relax(l *level, need float64) float64 {
	best := math.Inf(1)
	if !s.buildProgram(l) {
		return best
	}
	p, d := &s.program, &s.program.dual
	d.price, d.heading = cleared(d.price, len(p.rows)), cleared(d.heading, len(p.rows))
	d.load, d.counted = cleared(d.load, len(p.rows)), cleared(d.counted, len(p.places))
	for r, row := range p.rows {
		d.price[r] = l.price[row.link] * row.excess
	}
	// Aiming a little below need brings the bound across it sooner.
	aim, pace := need-0.3*max(s.step, s.cover.total/float64(len(s.cover.entries))), 1.0
	rounds := 20
	if len(s.chosen) == 0 {
		rounds += min(len(p.places)/4, 60) // the root starts cold, and its bound is reported
	}
	for round := range rounds {
		bound := s.evaluate(l)
		if bound < need {
			return bound
		}
		if bound < best {
			best, d.bestPrice = bound, append(d.bestPrice[:0], d.price...)
		} else {
			pace *= 0.9
		}
		if s.tick(len(p.coefs)/4) || !s.reprice(pace*(bound-aim), round == 0) {
			break
		}
	}
	copy(d.price, d.bestPrice)
	for r, row := range p.rows {
		l.price[row.link] = d.price[r] / row.excess
	}
	s.evaluate(l)
	for _, k := range p.places {
		if !s.tick(len(s.cover.entries)) && s.boundWith(l, k) < need {
			l.alive.Remove(k)
		}
	}
	return best
}

// evaluate returns the bound at the current prices.
func (s *search) evaluate(l *level) float64 {
	p, d := &s.program, &s.program.dual
	d.profit, d.taken, d.base = d.profit[:0], cleared(d.taken, len(p.places)), 0
	for _, k := range p.places {
		d.profit = append(d.profit, s.weight[l.candidates[k]])
	}
	profit := d.profit
	for r, price := range d.price {
		if price > 0 {
			d.base += price * p.rows[r].limit
			for c, coef := range p.coefsOf(r)[:len(profit)] {
				profit[c] -= price * coef
			}
		}
	}
	bound := d.base
	for _, q := range s.cover.cliques {
		most, pick := 0.0, -1
		for i := q.start; i < q.end; i++ {
			e := &s.cover.entries[i]
			if gain := profit[p.column[e.place]] * e.share; gain > most {
				most, pick = gain, i
			}
		}
		if pick >= 0 {
			e := &s.cover.entries[pick]
			d.taken[p.column[e.place]] += e.share
			bound += most
		}
	}
	return bound
}

// reprice raises the prices of the rows that the last evaluation overloaded and
// lowers the others, by a step that would cut the bound by fall if it were
// linear. It reports false if there is nowhere to go.
func (s *search) reprice(fall float64, first bool) bool {
	const turn = 0.4 // keeping some of the old heading damps the zigzag
	p, d := &s.program, &s.program.dual
	// Few columns change from one round to the next.
	load, coefs, columns := d.load, p.coefs, len(p.places)
	for c, taken := range d.taken {
		if change := taken - d.counted[c]; change != 0 {
			d.counted[c] = taken
			for r := range load {
				load[r] += change * coefs[r*columns+c]
			}
		}
	}
	norm := 0.0
	for r := range load {
		overload := load[r] - p.rows[r].limit
		if !first {
			overload = d.heading[r] + turn*(overload-d.heading[r])
		}
		if d.heading[r] = overload; d.price[r] > 0 || overload > 0 {
			norm += overload * overload
		}
	}
	if norm < 1e-6 {
		return false
	}
	for r, heading := range d.heading {
		if d.price[r] += fall / norm * heading; d.price[r] < 0 {
			d.price[r] = 0
		}
	}
	return true
}

// boundWith is the bound of the last evaluation if candidate k joins.
func (s *search) boundWith(l *level, k int) float64 {
	p, d, rivals := &s.program, &s.program.dual, l.rivalsOf(k)
	bound := d.base + d.profit[p.column[k]]
	for _, q := range s.cover.cliques {
		most := 0.0
		for _, e := range s.cover.entries[q.start:q.end] {
			if gain := d.profit[p.column[e.place]] * e.share; gain > most && e.place != k && !rivals.Has(e.place) && l.alive.Has(e.place) {
				most = gain
			}
		}
		bound += most
	}
	return bound
}
