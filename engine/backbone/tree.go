package backbone

import (
	"math"
	"math/rand/v2"

	"airfield/engine/lp"
	"airfield/engine/solve"
)

// A tree is the exact method: branch and price, depth first.
type tree struct {
	master
	record *record
	local  *annealer
	random *rand.Rand

	// goal is the least value sought in this pass. A goal near the bound rules
	// out most discs, so the passes work down from the bound instead of up from
	// the best plan.
	goal    float64
	inForce []*rule

	// root has the best prices without rules, for the discs in listed. While it
	// is nil, bounds hold for all plans and the catalogue still grows.
	root   *pricing
	listed []int32

	nodes, pivotsShared int
	order               []ranked
}

// maxMasterMoves limits the moves that get a column in the master.
const maxMasterMoves = 100_000

// plant solves the root of r's tree and rounds it. It returns nil if the
// problem is too large for that, the budget runs out or the simplex method fails.
func (r *record) plant(local *annealer) *tree {
	if r.moves > maxMasterMoves {
		return nil
	}
	t := &tree{record: r, local: local, random: rand.New(rand.NewPCG(3, 4))}
	t.catalogue, t.penalty = newCatalogue(r.field, r.options.Budget), 10*float64(r.maxSize())
	if r.grain == r.topValue && r.target() > r.ceiling-r.grain {
		t.rebate = 0.5 / float64(r.k)
	}
	t.build(nil, nil)
	if sizes := r.best.sizes(); len(sizes) > 0 && !t.list(sizes[len(sizes)/4]) {
		return nil
	}
	if t.root = t.relax(t.listed); t.root == nil {
		return nil
	}
	if support := t.support(); !r.done() {
		t.round(support, 50*t.k)
		if !r.done() {
			t.dive(t.survivors(t.root, t.listed), support)
		}
	}
	return t
}

// prove searches until the record is settled, unless the budget runs out, the
// candidates grow too many or the simplex method fails.
func (t *tree) prove() {
	r := t.record
	for step := 0.0; !r.done(); step = max(2*step, (r.bound-r.best.value)/4) {
		t.goal = r.bound - step
		if r.grain > 0 {
			t.goal = r.roundDown(t.goal+r.grain/2) - 1e-6*r.grain
		}
		for t.next > 0 && !t.hopeless(t.root.bound-t.root.top+t.unlisted(t.root)) {
			if !t.listMore(t.root) {
				return
			}
		}
		if !t.explore(t.survivors(t.root, t.listed), t.root.bound) {
			return
		}
		if t.goal <= r.target() {
			r.limit(0)
		} else {
			r.limit(t.goal - r.grain/2)
		}
	}
}

// hopeless reports whether a bound, in shares of the top value, is too low to
// be of interest.
func (t *tree) hopeless(bound float64) bool {
	return t.record.settled() || bound*t.topValue < max(t.goal, t.record.target())
}

const (
	// staleRules is how many rows of lifted rules the master may gather.
	staleRules = 50
	// diveEvery is the number of branches between dives.
	diveEvery = 25
)

// explore searches below the rules in force, where no plan exceeds bound, and
// reports whether it finished.
func (t *tree) explore(live []int32, bound float64) bool {
	if t.hopeless(bound) {
		return true
	}
	t.nodes++
	t.record.stats["branches"]++
	if len(t.rules) > len(t.inForce)+staleRules {
		t.build(t.inForce, func(c cluster) bool { return !c.barred || c.used >= t.builds-1 })
	}
	t.allow(live)
	prices := t.relax(live)
	if prices == nil || t.hopeless(prices.bound) {
		return prices != nil
	}
	value, support := t.model.Objective(), t.support()
	splits := t.splits(support)
	t.round(support, 10*t.k)
	if t.nodes%diveEvery == 0 {
		t.dive(live, support)
		t.allow(live)
	}
	if t.hopeless(prices.bound) {
		return true
	}
	if len(splits) == 0 || t.budget.Spent() {
		return false // a whole solution falls short of its bound only by rounding errors
	}
	live = t.survivors(prices, live)
	r := t.strongest(splits, value)
	depth, model, basis := len(t.inForce), t.model, t.model.Basis()
	for range 2 {
		t.impose(r)
		if !t.explore(live, prices.bound) {
			return false
		}
		t.lift(depth)
		if r.atLeast = !r.atLeast; t.model == model {
			model.SetBasis(basis)
		}
	}
	return true
}

func (t *tree) impose(r *rule) {
	t.inForce = append(t.inForce, r)
	t.enforce(r)
}

// lift takes back all rules but the first n.
func (t *tree) lift(n int) {
	for _, r := range t.inForce[n:] {
		t.release(r)
	}
	t.inForce = t.inForce[:n]
}

// trialBudget allows the dual simplex method enough steps to rank a split.
func (t *tree) trialBudget() *solve.Budget {
	limit := solve.Checks(2 + len(t.at)/60)
	return solve.Until(func() bool { return t.budget.Spent() || limit.Spent() })
}

// strongest tries both sides of each split without pricing. It returns a rule
// for the split that takes most off the master's value, set to its better side.
func (t *tree) strongest(splits []split, value float64) (best *rule) {
	basis, cutoff := t.model.Basis(), max(t.goal, t.record.target())/t.topValue
	room, bestScore := max(value-cutoff, 1e-6), -1.0
	for _, s := range splits {
		r := &rule{family: s.family, below: math.Floor(s.count)}
		var loss [2]float64
		for side := range loss {
			r.atLeast = side == 1
			t.enforce(r)
			loss[side] = room
			switch t.model.SolveWithCutoff(t.trialBudget(), cutoff) {
			case lp.Optimal, lp.Stopped:
				loss[side] = max(0, value-t.model.Bound())
			}
			t.model.SetBasis(basis)
		}
		t.release(r)
		r.atLeast = loss[1] <= loss[0]
		if score := (loss[0] + room/100) * (loss[1] + room/100); score > bestScore {
			best, bestScore = r, score
		}
		if min(loss[0], loss[1]) >= room {
			break
		}
	}
	return best
}
