package lp

import (
	"math"
	"slices"
)

// A change is a pair of bounds for a variable, in the caller's units.
type change struct {
	v            int
	lower, upper float64
}

// domain tightens the bounds of a model's integer columns, draws the
// consequences, and takes it all back.
type domain struct {
	m        *Model
	integer  []bool     // by variable, as far as the last column
	original []variable // as before the search
	trail    []change   // the bounds that each tightening replaced
	pending  []int      // rows to propagate
	queued   []bool     // by row
}

func newDomain(m *Model, integer []int) domain {
	d := domain{m: m, integer: make([]bool, len(m.given)), original: slices.Clone(m.given)}
	for _, j := range integer {
		v := m.columnVar[j]
		d.integer[v] = true
		m.setBounds(v, math.Ceil(m.given[v].lower-tightTolerance), math.Floor(m.given[v].upper+tightTolerance))
	}
	for i := range m.rowVar {
		d.enqueue(i)
	}
	return d
}

func (d *domain) restoreModel() {
	for v, g := range d.original {
		d.m.setBounds(v, g.lower, g.upper)
	}
}

func (d *domain) enqueue(row int) {
	for row >= len(d.queued) {
		d.queued = append(d.queued, false)
	}
	if !d.queued[row] {
		d.queued[row] = true
		d.pending = append(d.pending, row)
	}
}

func (d *domain) forgetPending() {
	for _, i := range d.pending {
		d.queued[i] = false
	}
	d.pending = d.pending[:0]
}

// tighten intersects a variable's bounds with c, and reports whether that changed them.
func (d *domain) tighten(c change) bool {
	g := d.m.given[c.v]
	if c.lower <= g.lower && c.upper >= g.upper {
		return false
	}
	d.trail = append(d.trail, change{c.v, g.lower, g.upper})
	d.m.setBounds(c.v, max(g.lower, c.lower), min(g.upper, c.upper))
	return true
}

// impose is tighten for a change whose consequences have yet to be drawn.
func (d *domain) impose(c change) {
	if d.tighten(c) {
		for _, e := range d.m.byVar[c.v] {
			d.enqueue(e.Index)
		}
	}
}

// undo takes back all but the first n tightenings.
func (d *domain) undo(n int) {
	for _, c := range slices.Backward(d.trail[n:]) {
		d.m.setBounds(c.v, c.lower, c.upper)
	}
	d.trail = d.trail[:n]
}

// changesSince returns the present bounds of the variables tightened after the first n.
func (d *domain) changesSince(n int) []change {
	changes := slices.Clone(d.trail[n:])
	for k, c := range changes {
		changes[k].lower, changes[k].upper = d.m.given[c.v].lower, d.m.given[c.v].upper
	}
	return changes
}

// propagate tightens the bounds that the pending rows imply, for about two
// passes over the matrix at most. It returns false if a row cannot be met.
func (d *domain) propagate() bool {
	defer d.forgetPending()
	for k, work := 0, 0; k < len(d.pending) && work < 2*d.m.nonzeros; k++ {
		i := d.pending[k]
		if !d.propagateRow(d.m.byRow[i]) {
			return false
		}
		d.queued[i] = false
		work += len(d.m.byRow[i])
		if d.m.budget.Tick(len(d.m.byRow[i])) {
			break
		}
	}
	return true
}

// propagateRow uses that the row's terms, its slack among them, add up to zero.
func (d *domain) propagateRow(row []Entry) bool {
	m := d.m
	least, most, widest, size := 0.0, 0.0, 0.0, 0.0
	for k, e := range row {
		low, high := e.Value*m.lower[e.Index], e.Value*m.upper[e.Index]
		if e.Value < 0 {
			low, high = high, low
		}
		least, most = least+low, most+high
		if k > 0 && high-low > widest {
			widest = high - low
		}
		if low > -Inf {
			size += math.Abs(low)
		}
	}
	slack := looseTolerance + 1e-12*size
	rise, fall := slack-least, slack+most // how far one term may move from its extreme
	if rise < 0 || fall < 0 {
		return false
	}
	if !(rise < widest || fall < widest) {
		return true
	}
	for _, e := range row[1:] {
		v := e.Index
		if g := m.given[v]; d.integer[v] && g.lower < g.upper {
			above, below := rise, fall
			if e.Value < 0 {
				above, below = below, above
			}
			rate := math.Abs(e.Value) / m.unit[v]
			d.impose(within(v, g, above/rate, below/rate))
		}
	}
	return true
}

// within returns the bounds of an integer variable that may lie at most so far
// above its lower bound, and so far below its upper bound.
func within(v int, g variable, above, below float64) change {
	c := change{v, -Inf, Inf}
	if above < 1e9 && g.lower > -Inf {
		c.upper = g.lower + math.Floor(above+wholeTolerance)
	}
	if below < 1e9 && g.upper < Inf {
		c.lower = g.upper - math.Floor(below+wholeTolerance)
	}
	return c
}
