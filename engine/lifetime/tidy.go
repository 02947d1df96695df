package lifetime

// tidy rewrites the best plan to be easier to follow, with the same rounds: it
// takes cheaper arcs where they fit, and packs the result into fewer trees.
func (r *run) tidy() {
	if r.value() == 0 || r.budget.Spent() {
		return
	}
	p := r.best.clone()
	load := r.load(p)
	for changed, pass := true, 0; changed && pass < 4; pass++ {
		changed = false
		for _, u := range p {
			if !r.budget.Tick(2 * len(u.cast.arcs)) {
				changed = u.economise(load) || changed
			}
		}
	}
	if !r.fits(p) {
		return
	}
	r.best, r.solution = p, r.network.solution(p)
	if repacked := r.repack(p); r.rounds(repacked) == r.value() && r.fits(repacked) {
		if s := r.network.solution(repacked); len(s.Trees) < len(r.solution.Trees) {
			r.best, r.solution = repacked, s
		}
	}
}

// economise gives nodes cheaper entering arcs where the batteries allow it, and
// keeps load up to date. It reports whether it changed any.
func (u use) economise(load []float64) (changed bool) {
	c, count := u.cast, float64(u.count)
	for v, arcs := range c.in {
		for _, b := range arcs {
			a := u.tree[v]
			if c.share[b] >= c.share[a] {
				continue
			}
			fits := c.payer[b] == c.payer[a] || load[c.payer[b]]+count*c.share[b] <= 1-1e-12
			if fits && !c.descends(u.tree, c.arcs[b].From, v) {
				load[c.payer[a]] -= count * c.share[a]
				load[c.payer[b]] += count * c.share[b]
				u.tree[v], changed = b, true
			}
		}
	}
	return changed
}

// maxRepacked limits nodes × trees, which is how many flows repacking takes.
const maxRepacked = 5000

// repack splits the sum of the plan's trees afresh, or returns nothing if that
// would take long.
func (r *run) repack(p plan) (repacked plan) {
	if r.single || r.nodes*len(p) > maxRepacked {
		return nil
	}
	for _, c := range r.casts {
		repacked = append(repacked, c.pack(p.counts(c), p.uses(c), r.budget)...)
	}
	return repacked
}
