package gather

import "slices"

// A core is the part of the network that limits the flow. The other nodes are
// exits: they reach the sink on batteries whose price is zero. To count a packet
// as delivered at an exit relaxes the problem to a far smaller one, whose
// solutions can nearly always be completed. An exit at which packets get stuck
// joins the core, so in the end the search is exact.
type core struct {
	*run
	proof duals
	paths *pathTree
	exits []bool
}

func (x *relaxation) newCore() *core {
	c := &core{run: x.run, proof: x.proof, paths: x.paths, exits: make([]bool, x.n)}
	for v, dist := range c.paths.dist {
		c.exits[v] = dist < 1e-9 && !x.isSource[v]
	}
	return c
}

// search improves plan and bound until they meet, or it exceeds a limit. It
// reports whether the core stayed within maxArcs.
func (c *core) search(maxArcs, steps int) bool {
	_, shortest := c.paths.nearest(c.Sources)
	for grown := true; grown && steps > 0 && !c.closed(); {
		// In a better flow, best.value other packets take up at least the shortest path's length.
		longest := c.proof.worth*(1+1e-9) - c.best.value*shortest + 1e-8
		arcs, ok := c.arcsWithin(c.proof.metric, c.paths, longest, c.exits, maxArcs)
		if !ok {
			return false
		}
		m := c.newEdgeModel(1)
		m.exits = c.exits
		m.add(arcs...)
		grown = false
		c.branch(m, c.beatBest(steps, true, func(flows []Flow) bool {
			grown = c.complete(flows)
			return !grown
		}))
		steps -= m.Iterations()
	}
	return true
}

// complete carries the packets on from the exits and offers the result. It
// reports whether the core had to grow.
func (c *core) complete(flows []Flow) (grown bool) {
	p := c.planOf(flows)
	waiting := make([]float64, c.n)
	for _, f := range flows {
		if c.exits[f.To] && f.To != c.Sink {
			waiting[f.To] += f.Packets
		}
	}
	p.deliver(waiting, fillRounds)
	c.offerFlows(p.flows)
	if slices.Max(waiting) == 0 {
		return false
	}
	for v, packets := range waiting {
		if packets > 0 || p.spent[v] > c.battery[v]/2 {
			c.exits[v] = false
		}
	}
	return true
}
