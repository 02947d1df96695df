package backbone

import "airfield/engine/lp"

// maxMasterEntries holds the master to about 100 MB.
const maxMasterEntries = 2_000_000

// relax solves the master by column generation over the live discs or, at the
// root, over all. It returns the prices with the best bound, early if that is
// hopeless, or nil if the budget runs out, the problem is too large or the
// simplex method fails.
//
// Duals swing widely from one round to the next, so clusters are sought at a
// point between them and the best prices so far (Wentges smoothing).
func (t *tree) relax(live []int32) (best *pricing) {
	atRoot := t.root == nil
	duals, trial := &pricing{}, &pricing{}
	// try prices at p, and reports how many clusters that added.
	try := func(p *pricing) int {
		if !t.evaluate(p, live, atRoot) {
			return 0
		}
		if best == nil || p.bound < best.bound {
			if best = p.clone(); atRoot {
				t.record.limit(best.bound * t.topValue)
			}
		}
		return t.generate(p, duals, live)
	}
	for t.entryCount <= maxMasterEntries && t.model.Solve(t.budget) == lp.Optimal {
		t.record.stats["pricingRounds"]++
		t.shareTime()
		t.readPrices(duals)
		added := 0
		if best != nil {
			trial.blend(best, duals, 0.5)
			added = try(trial)
		}
		if added == 0 {
			added = try(duals)
		}
		switch {
		case t.budget.Spent():
			return nil
		case t.hopeless(best.bound):
			return best
		case atRoot && t.wantsSmaller(duals, added == 0):
			if !t.listMore(best) {
				return nil
			}
			live = t.listed
			t.record.limit(best.bound * t.topValue)
		case added == 0 && !t.raisePenalty(t.inForce):
			return best
		}
	}
	return nil
}

// wantsSmaller reports whether an unlisted cluster might improve the master.
// Early duals always say so, and are ignored until the master matches the best plan.
func (t *tree) wantsSmaller(duals *pricing, stalled bool) bool {
	mature := stalled || t.model.Objective()*t.topValue >= t.record.best.value
	return mature && t.unlisted(duals) > t.model.Dual(len(t.at))+1e-9
}

// listMore lists the next size of discs, and brings the root prices p up to date.
func (t *tree) listMore(p *pricing) bool {
	for known := len(t.discs); t.next > 0 && len(t.discs) == known; {
		if !t.list(t.next) {
			return false
		}
	}
	return t.evaluate(p, t.listed, true)
}

// list extends the catalogue down to a size, and reports whether it could.
func (t *tree) list(size int) bool {
	if t.extendTo(size) != nil {
		return false
	}
	for d := len(t.listed); d < len(t.discs); d++ {
		t.listed = append(t.listed, int32(d))
	}
	t.record.stats["candidates"] = float64(len(t.discs))
	return true
}

// generate adds clusters that are dearest at the prices p and that would improve
// the master at its own duals. It spreads them over the field, as near copies
// of one cluster help little. It returns how many it added.
func (t *tree) generate(p, duals *pricing, live []int32) (added int) {
	backbone := t.model.Dual(len(t.at))
	worthwhile := backbone*(1+1e-8) + 1e-9
	var promising []ranked
	for i, score := range p.scores {
		if score > worthwhile || p != duals && score > 0.9*p.top {
			promising = append(promising, ranked{-score, live[i]})
		}
	}
	sortRanked(promising)
	taken := make([]uint8, len(t.at))
	for _, entry := range promising {
		d := t.discs[entry.item]
		if t.budget.Tick(4*len(d.cover)) || added >= 10+3*t.k {
			break
		}
		members := t.dearest(d, p)
		price, repeats := -t.toll(entry.item, duals), 0
		for _, member := range members {
			price += duals.location[member.item]
			repeats += int(taken[member.item])
		}
		if price <= worthwhile || repeats > d.size {
			continue
		}
		c := cluster{disc: entry.item, members: make([]int32, d.size), used: t.builds}
		for i, member := range members {
			c.members[i] = member.item
		}
		if t.add(c) {
			added++
			for _, l := range c.members {
				taken[l] = min(taken[l]+1, 100)
			}
		}
	}
	return added
}
