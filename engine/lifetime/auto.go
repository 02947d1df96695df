package lifetime

import "math/rand/v2"

const (
	// quickEffort is under a millisecond of local search.
	quickEffort = 100_000
	// Past this many arcs, auto leaves out the LP over arcs, and with it branch-and-cut.
	maxLPArcs = 30_000
	// Past this many rounds, that LP cannot tell whole numbers apart.
	maxProverUses = 50_000_000
	// Without branch-and-cut, auto gives up after so many fruitless searches in a row.
	patience = 40
)

// Auto solves any of the eight problems. It reports a quick schedule first, and
// then better schedules and bounds, until it has proved one optimal or the budget
// is spent. Its effort does not grow with the number of rounds.
//
// It starts from the bottleneck tree, bounds the lifetime by [Fractional], rounds
// that solution and repairs it by local search, and closes what gap is left by
// branch-and-cut. On more than 30,000 arcs, or with multiple topology and more than
// 50 million rounds, it leaves out the last step and may stop short of a proof.
func Auto(p Problem, opts Options) (Result, error) {
	r, err := start(p, opts)
	if err != nil {
		return Result{}, err
	}
	r.auto()
	r.tidy()
	return r.result(), nil
}

func (r *run) auto() {
	if r.bottleneck(); r.over() {
		return
	}
	rng := rand.New(rand.NewPCG(1, 1))
	x := r.relaxToImprove()
	r.climb(r.newRepairer(x.prices, rng), x.mix, int(r.lasts(x.mix)*1.1)+1, quickEffort+4*r.casts[0].work())
	stages := []func(){x.byColumns}
	if r.nodes > weightsFrom {
		stages = append(stages, x.byWeights)
	}
	if r.arcCount() <= maxLPArcs {
		stages = append(stages, x.byArcs)
	}
	for _, improve := range stages {
		if r.over() || x.done {
			break
		}
		improve()
		x.publish()
		if !r.single {
			r.offer(x.mix.wholeParts())
		}
		r.climb(r.newRepairer(x.prices, rng), x.mix, int(r.lasts(x.mix))+1, quickEffort+r.nodes*r.arcCount()/2)
	}
	if !r.over() {
		// The search may use up the budget without finding more.
		r.tidy()
		r.report()
		r.closeGap(x, rng)
	}
}

func (net *network) arcCount() (total int) {
	for _, c := range net.casts {
		total += len(c.arcs)
	}
	return total
}

// closeGap takes turns, of growing length, at local search and at branch-and-cut,
// both aimed at one round more than the best plan has.
func (r *run) closeGap(x *relaxation, rng *rand.Rand) {
	provable := r.arcCount() <= maxLPArcs && (r.single || r.bound <= maxProverUses)
	// The prover's first LP cannot pause, so it waits until it is worth its time.
	headStart := 10 * r.nodes * r.arcCount()
	var proof *prover
	effort := 2*quickEffort + r.nodes*r.arcCount()
	for fruitless := 0; !r.over() && (provable || fruitless < patience); fruitless++ {
		effort += min(effort/8, quickEffort)
		if s := r.newRepairer(x.prices, rng); r.attempt(s, x.mix, r.value()+1, effort) {
			r.climb(s, x.mix, r.bound, effort/2)
			fruitless = 0
			continue
		}
		if headStart -= effort; !provable || headStart > 0 || r.over() {
			continue
		}
		if proof == nil || proof.target <= r.value() {
			proof = r.newProver(r.value()+1, x.prices)
		}
		switch proof.advance(effort / 500) {
		case impossible:
			r.limit(proof.target - 1)
		case undecided:
			provable = false
		}
	}
}
