package recovery

import "math"

// guideWork is what Auto spends on exact guidance beyond the first path. It
// covers the whole pair graph of some hundreds of nodes.
const guideWork = 1 << 23

const (
	disconnected = "no links lead from the source to the target"
	noPath       = "every route to the target passes a node that no other can stand in for"
)

// Auto finds a cheapest recoverable path, or proves that there is none.
//
// Under ManyToMany that is one shortest path in the pair graph (section 6.2),
// in O(Σ degree² · (degree + log n)) time at worst. Under the other rules that
// path is a lower bound. Auto tries other backups for it, then a greedy search,
// and then forbids its clashes and searches again, until the cheapest path that
// is left keeps the rule. That may take exponential time. A search that would
// need more than a million states ends as if its budget had run out.
func Auto(p Problem, opts Options) (Result, error) {
	g, err := newNetwork(p, opts.Budget)
	if g == nil {
		return stopped(), err
	}
	best, pairs := newIncumbent(g, opts), newPairSearch(g)
	if g.budget.Tick(0) {
		return stopped(), nil
	}
	if math.IsInf(pairs.toTarget[g.Source], 1) {
		return best.conclude(disconnected, Obstacle{}), nil
	}
	best.raise(pairs.toTarget[g.Source])
	if p.Objective == Expected {
		// Plain distances lead the search poorly if failures are likely, so try for an early answer.
		best.offer(g.reassign(pairs.plainRoute()))
	} else {
		best.stats["unprotected"] = pairs.toTarget[g.Source]
	}
	route := pairs.route(func(at int) {
		if opts.Observe != nil {
			opts.Observe(Event{Kind: Extended, Steps: pairs.trail.forwards(at), Cost: pairs.trail[at].cost})
		}
	})
	best.stats["pairStates"] = float64(len(pairs.trail))
	switch {
	case route != nil:
		return enforceRule(best, pairs, route), nil
	case pairs.exhausted():
		return best.conclude(noPath, Obstacle{Reached: pairs.reached()}), nil
	}
	best.raise(pairs.frontier)
	return best.giveUp(), nil
}

// enforceRule goes from the cheapest many-to-many path to the cheapest that
// keeps the rule.
func enforceRule(best *incumbent, pairs *pairSearch, route []Step) Result {
	g, search := best.g, labelSearch{pairSearch: pairs, memory: memory{}}
	obstacle := Obstacle{Route: route}
	for round := 0; ; round++ {
		cost, clashes := g.cost(route), g.clashes(route)
		best.raise(cost)
		if len(clashes) > 0 {
			mains, backups := clashes[0].nodes(route)
			best.observe(Event{Clashed, route, cost, mains, backups})
			if round == 0 {
				obstacle.Mains, obstacle.Backups = mains, backups
			}
		}
		if best.offer(g.reassign(route)); len(clashes) == 0 {
			best.offer(route)
		}
		if round == 0 && !best.proved() {
			pairs.widen(guideWork)
			if greedy := search.greedy(best.value); greedy != nil {
				best.offer(g.reassign(greedy))
				best.offer(greedy)
			}
		}
		if best.proved() {
			return best.result()
		}
		for _, c := range clashes {
			search.memory.learn(g, route, c)
		}
		var complete bool
		route, complete = search.cheapest(best.value)
		best.stats["rounds"], best.stats["labels"] = float64(round+1), float64(search.labels)
		if !complete {
			return best.giveUp()
		}
		if route == nil {
			return best.conclude("every recoverable path breaks the "+string(g.Rule)+" rule", obstacle)
		}
	}
}
