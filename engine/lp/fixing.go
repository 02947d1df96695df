package lp

// fixByReducedCosts bounds the integer variables that cannot move far from
// their bounds before the objective passes the cutoff.
func (t *tree) fixByReducedCosts() {
	m := t.m
	gap := t.cutoff - m.bound
	if gap == Inf {
		return
	}
	for _, v := range m.movable {
		if v < len(t.integer) && t.integer[v] && m.attraction(v) < 0 {
			t.tighten(affordable(v, m.given[v], m.sense*m.reducedCost(v), gap))
		}
	}
}

// affordable returns the bounds within which v adds at most gap to the objective.
func affordable(v int, g variable, price, gap float64) change {
	if price > 0 {
		return within(v, g, gap/price, Inf)
	}
	return within(v, g, Inf, gap/-price)
}

// rootPrices keeps the root's reduced costs, which fix more with each better solution.
type rootPrices struct {
	bound, cutoff float64 // the root's value, and the cutoff last applied
	prices        []Entry
	given         []variable
}

func (r *rootPrices) record(t *tree) {
	m := t.m
	*r = rootPrices{bound: m.bound, cutoff: t.cutoff}
	for v, integer := range t.integer {
		if integer && m.attraction(v) < 0 {
			r.prices, r.given = append(r.prices, Entry{v, m.sense * m.reducedCost(v)}), append(r.given, m.given[v])
		}
	}
}

// fixAtRoot applies the root's reduced costs for good. The trail must be empty.
func (t *tree) fixAtRoot() {
	if r := &t.root; t.cutoff < r.cutoff {
		r.cutoff = t.cutoff
		for k, e := range r.prices {
			t.tighten(affordable(e.Index, r.given[k], e.Value, t.cutoff-r.bound))
		}
		t.trail = t.trail[:0]
	}
}
