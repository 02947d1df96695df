package backbone

import (
	"math"
	"math/rand/v2"
	"slices"

	"airfield/engine/lp"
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
	// pruned is set while the live discs are not all of them.
	pruned bool

	rounds, nodes int
	everywhere    []int32
	order         []ranked
}

// maxMasterMoves limits the moves that get a column in the master.
const maxMasterMoves = 100_000

// prove searches until r is settled, unless the budget runs out, the candidates
// are too many or the simplex method fails.
func (r *record) prove(local *annealer) {
	moves := 0
	for _, nodes := range r.visitors {
		moves += len(nodes)
	}
	if moves > maxMasterMoves {
		return
	}
	t := &tree{record: r, local: local, random: rand.New(rand.NewPCG(3, 4))}
	t.catalogue, t.penalty = newCatalogue(r.field, r.options.Budget), 10*float64(r.maxSize())
	if r.grain == r.topValue && r.target() > r.ceiling-r.grain {
		t.rebate = 0.5 / float64(r.k)
	}
	for l := range r.at {
		t.everywhere = append(t.everywhere, int32(l))
	}
	t.build(nil, nil)
	defer t.count()

	var live []int32
	root := t.relax(&live, nil)
	if root == nil || r.settled() {
		return
	}
	t.round(t.support(), tuneRootMoves*t.k)
	for step := 0.0; !r.done(); step = max(2*step, (r.bound-r.best.value)/8) {
		t.goal = r.bound - step
		if r.grain > 0 {
			t.goal = r.roundDown(t.goal+r.grain/2) - 1e-6*r.grain
		}
		t.pruned = false
		for t.next > 0 && !t.hopeless(root.bound-root.top+t.unlisted(root)) {
			if !t.listMore(&live, root) {
				return
			}
		}
		t.pruned = true
		if !t.explore(t.survivors(root, live), root) {
			return
		}
		t.count()
		if t.goal <= r.target() {
			r.limit(0)
		} else {
			r.limit(t.goal - r.grain/2)
		}
	}
}

var tuneRootMoves, tuneNodeMoves = 50, 5
var wins [4]int

// count moves the tree's counters to the record.
func (t *tree) count() {
	stats := t.record.stats
	stats["candidates"], stats["columns"] = float64(len(t.discs)), float64(len(t.clusters))
	stats["branches"] += float64(t.nodes)
	stats["pricingRounds"] += float64(t.rounds)
	stats["pivots"] += float64(t.pivots + t.model.Iterations())
	t.nodes, t.rounds, t.pivots = 0, 0, -t.model.Iterations()
}

// hopeless reports whether a bound, in shares of the top value, is too low to
// be of interest.
func (t *tree) hopeless(bound float64) bool {
	return t.record.settled() || bound*t.topValue < max(t.goal, t.record.target())
}

// explore searches below the rules in force, and reports whether it finished.
func (t *tree) explore(live []int32, parent *pricing) bool {
	if t.hopeless(parent.bound) {
		return true
	}
	t.nodes++
	if len(t.rules) > len(t.inForce)+tuneStale {
		t.build(t.inForce, func(c cluster) bool { return !c.barred || c.used >= t.builds-1 })
	}
	t.allow(live)
	prices := t.relax(&live, nil)
	if prices == nil || t.hopeless(prices.bound) {
		return prices != nil
	}
	support := t.support()
	splits := t.splits(support)
	t.round(support, tuneNodeMoves*t.k)
	if t.hopeless(prices.bound) {
		return true
	}
	if len(splits) == 0 {
		return false // a whole solution falls short of its bound only by rounding errors
	}
	live = t.survivors(prices, live)
	r := t.strongest(splits)
	model, basis := t.model, t.model.Basis()
	t.inForce = append(t.inForce, r)
	for side := range 2 {
		if side == 1 {
			r.atLeast = !r.atLeast
			if t.model == model {
				model.SetBasis(basis)
			}
		}
		t.enforce(r)
		if !t.explore(live, prices) {
			return false
		}
	}
	t.release(r)
	t.inForce = t.inForce[:len(t.inForce)-1]
	return true
}

var tuneStale = 40

// strongest tries both sides of each split without pricing. It returns a rule
// for the split that costs most, set to its cheaper side.
func (t *tree) strongest(splits []split) (best *rule) {
	value, basis := t.model.Objective(), t.model.Basis()
	cutoff := max(t.goal, t.record.target()) / t.topValue
	room, bestScore := max(value-cutoff, 1e-6), -1.0
	for _, s := range splits {
		r := &rule{family: s.family, below: math.Floor(s.count)}
		var loss [2]float64
		for side := range loss {
			r.atLeast = side == 1
			t.enforce(r)
			loss[side] = room
			if t.model.SolveWithCutoff(t.budget, cutoff) == lp.Optimal {
				loss[side] = value - t.model.Objective()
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
	wins[best.kind]++
	return best
}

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
		t.local.run(t.record, moves)
	}
}
