package gather

// quickRounds is the length of the greedy run that gives the first answer.
const quickRounds = 6

// Solve finds a maximum flow and, among those, one of least energy.
//
// It reports a greedy flow at once, and then solves the fractional problem by
// generating arcs for the edge formulation, in O(n) memory beside the arcs it
// generates. With whole packets it rounds that answer and closes the gap by
// branch-and-cut on the bottleneck alone; this can take exponential time. The
// search for the least energy in whole packets has a fixed allowance of work,
// and Solution.LeastEnergy tells whether it was enough.
func Solve(p Problem, options Options) (Result, error) {
	return runMethod(p, options, func(r *run) error {
		quick := r.newPlan()
		quick.topUp(quickRounds)
		r.offer(quick)
		x, solved := r.relax(func(all routes) { r.offer(r.fit(all)) })
		if !solved {
			return nil
		}
		if r.Whole {
			x.solveWhole()
			return nil
		}
		r.offer(r.fit(x.optimum))
		r.report()
		if x.saveEnergy(r.best) {
			r.acceptCheapest(r.fit(x.optimum))
		}
		return nil
	})
}

// acceptCheapest takes a fractional plan of least energy, unless rounding
// errors have cost it a noticeable share of the packets.
func (r *run) acceptCheapest(p *plan) {
	if p.value >= r.best.value*(1-closedGap/10) {
		r.best, r.leastEnergy = p, true
	}
}
