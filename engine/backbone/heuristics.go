package backbone

import (
	"math"
	"slices"
)

// round puts backbones on the discs with most weight, and lets the local search
// make some moves from there.
func (t *tree) round(support []ranked, moves int) {
	left := slices.Clone(support)
	var discs []disc
	for len(discs) < t.k && len(left) > 0 && !t.budget.Tick(len(left)) {
		heaviest := &left[0]
		for i := range left {
			if left[i].key > heaviest.key {
				heaviest = &left[i]
			}
		}
		heaviest.key--
		discs = append(discs, t.discs[heaviest.item])
	}
	rounded := t.assign(discs, t.budget).plan()
	t.record.offer(rounded)
	if !t.record.done() {
		t.local.adopt(rounded)
		t.local.run(t.record, moves, cool)
	}
}

// dive rounds step by step: it insists on the discs that are nearest to having
// one more backbone and solves the master again, for as long as that leaves hope
// of a better plan. It starts from a solved master, and leaves it unsolved.
func (t *tree) dive(live []int32, support []ranked) {
	goal, depth, model, basis := t.goal, len(t.inForce), t.model, t.model.Basis()
	t.goal = 0
	for {
		var shortfalls []ranked
		for i, entry := range support {
			if fractionality(entry.key) > 0 {
				shortfalls = append(shortfalls, ranked{math.Ceil(entry.key) - entry.key + 0.1*t.random.Float64(), int32(i)})
			}
		}
		sortRanked(shortfalls)
		for i, shortfall := range shortfalls {
			// Two discs of more than half a backbone each cannot be rivals.
			if i > 0 && (shortfall.key >= 0.5 || i > t.k/30) {
				break
			}
			entry := support[shortfall.item]
			t.impose(&rule{family: family{only: entry.item}, below: math.Floor(entry.key), atLeast: true})
		}
		if len(shortfalls) == 0 {
			break
		}
		prices := t.relax(live)
		if prices == nil || t.hopeless(prices.bound) {
			break
		}
		support, live = t.support(), t.survivors(prices, live)
		t.allow(live)
	}
	t.round(support, 30*t.k)
	t.goal = goal
	t.lift(depth)
	if t.model == model {
		model.SetBasis(basis)
	}
}

// shareTime gives the local search about a fifth of the time that the simplex
// method has had, so that the plan improves however long the proof takes.
func (t *tree) shareTime() {
	pivots := t.pivots + t.model.Iterations()
	size := max(8, len(t.at)/t.k)
	if moves := (pivots - t.pivotsShared) * len(t.at) / (4 * size); moves >= 1000*t.k {
		t.pivotsShared = pivots
		t.local.adopt(t.record.best)
		t.local.run(t.record, moves, hot)
	}
}
