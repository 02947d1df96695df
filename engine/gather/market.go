package gather

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"airfield/engine/internal/pqueue"
)

const (
	// marketArcs is how many arcs a node may choose from, beside those it starts with.
	marketArcs = 20
	// The market is settled at most marketTries times, and no more once idleTries in a row have gained nothing.
	marketTries, idleTries = 32, 6
	// lastStiffness is the penalty of the last sweep, in packets: about what a short hop gains.
	lastStiffness = 0.01
	maxStiffness  = 0.5
	// priceStep overshoots a little, which spreads news faster. From about 1.5 on, prices swing.
	priceStep = 1.15
)

// A market rounds the fractional optimum where many batteries run low. It is an
// augmented Lagrangian method: packets stay whole and batteries hold, but a node
// may receive more or fewer packets than it sends. Each node in turn refills its
// battery with the arcs that gain the most potential, less a quadratic penalty on
// the surpluses it causes, and the potentials move against the surpluses. As the
// penalty stiffens, the few dear packets settle first and the many cheap ones
// fill in around them.
type market struct {
	*relaxation
	// choice has a column for every lane, and first those of the fractional optimum.
	choice *edgeModel
	nodes  []trader
}

// A trader is a node in the market.
type trader struct {
	lanes []lane
	// spare is the unspent share of the battery.
	spare float64
	// surplus is the packets received but not passed on, and earlier that of the sweep before.
	surplus, earlier float64
	potential        float64
	// The penalty is stiffness·surplus²/2. The stiffness is the sweep's, times a weight
	// that is 0 at the sources and the sink, and an urgency that grows while a surplus lasts.
	stiffness, weight, urgency float64
}

// drained reports whether a great many batteries have a price.
func (x *relaxation) drained() bool {
	bottlenecks := 0
	for v, battery := range x.battery {
		if x.proof.length(Arc{From: v, Energy: battery}) > 1e-6*x.unit {
			bottlenecks++
		}
	}
	return bottlenecks >= min(max(x.n/4, 12), 100)
}

// priceEnergy gives every battery a price, by asking for nearly the fractional
// optimum at the least energy. It reports whether it got to the end.
func (x *relaxation) priceEnergy() bool {
	p := x.planOf(x.model.flows(x.model.Values(nil)))
	p.value *= 0.999 // room for the cuts
	return x.saveEnergy(p) && (!x.model.tighten() || x.generate(nil))
}

// runMarket settles the market several times, ever more slowly. The first penalty
// varies, because a softer one finds better flows but more often ends in a deficit.
func (x *relaxation) runMarket() {
	// Batteries that are nearly dry but have no price would give the market nothing to go by.
	if x.closed() || !x.drained() && !x.priceEnergy() {
		return
	}
	k := x.newMarket()
	for try, idle := 0, 0; try < marketTries && idle < idleTries && !x.closed() && !x.stopped(); try++ {
		before := x.best.value
		_, spread := math.Modf(float64(try) * math.Phi)
		k.settle(200+20*try, 0.05*math.Pow(0.4, spread)/x.bound)
		if idle++; x.best.value > before {
			idle = 0
		}
	}
}

// newMarket lets each node choose among the arcs that the duals nearly ask for.
func (x *relaxation) newMarket() *market {
	k := &market{relaxation: x, choice: x.newEdgeModel(1)}
	for _, f := range x.model.flows(x.model.Values(nil)) {
		k.choice.add(f.Arc)
	}
	var leaving []Arc
	var worst pqueue.Queue[Arc]
	dist := x.paths.dist
	for _, v := range x.paths.order[1:] {
		if leaving = x.arcsFrom(v, leaving[:0]); x.budget.Tick(8 * len(leaving)) {
			break
		}
		for _, a := range leaving {
			// A dear arc carries few packets, so it may lose more on each.
			merit := (dist[v] - dist[a.To] - x.proof.length(a)) / math.Sqrt(a.Energy+1e-4*x.battery[v])
			if dist[a.To] == inf {
				continue
			}
			if a.To == x.Sink || math.IsNaN(merit) {
				merit = 0
			}
			if worst.Len() == marketArcs {
				if _, least := worst.Peek(); merit <= least {
					continue
				}
				worst.Pop()
			}
			worst.Push(a, merit)
		}
		for worst.Len() > 0 {
			a, _ := worst.Pop()
			k.choice.add(a)
		}
	}
	return k
}

// settle runs the market from the fractional optimum and offers the outcome.
func (k *market) settle(sweeps int, firstStiffness float64) {
	k.open()
	for sweep := range sweeps {
		progress := float64(sweep) / float64(sweeps)
		stiffness := firstStiffness * math.Pow(lastStiffness/firstStiffness, progress)
		// In the end a surplus is just dropped, but a deficit costs delivered packets.
		// One that is spread thin hardly moves any price, so all nodes ask for more.
		reserve := 0.0
		if k.short() {
			reserve = 1 - progress
		}
		for v := range k.nodes {
			k.nodes[v].adjust(stiffness, reserve)
		}
		for _, v := range slices.Backward(k.paths.order[1:]) {
			if k.budget.Tick(16 * len(k.nodes[v].lanes)) {
				return
			}
			k.nodes[v].trade()
		}
	}
	point := make([]float64, len(k.choice.arcs))
	for _, t := range k.nodes {
		for _, l := range t.lanes {
			point[l.column] = l.packets
		}
	}
	k.offer(k.choice.roundedPlan(point, inf))
}

// open starts from the fractional optimum, rounded down, and its potentials,
// in the unit that puts the sources at 1 and the sink at 0.
func (k *market) open() {
	k.nodes = make([]trader, k.n)
	fractional := k.model.flows(k.model.Values(nil))
	_, length := k.paths.nearest(k.Sources)
	dist := slices.Clone(k.paths.dist)
	floats.Scale(1/length, dist)
	for v := range k.nodes {
		t := &k.nodes[v]
		t.spare, t.potential, t.urgency = 1, dist[v], 1
		earned := 0.0
		for _, column := range k.choice.leaving[v] {
			a := k.choice.arcs[column]
			l := lane{column: column, to: &k.nodes[a.To], share: leastShare, cost: a.Energy * k.model.charge / length}
			if a.Energy > 0 {
				l.share = max(a.Energy/k.battery[v], leastShare)
			}
			l.fits = 1 / l.share
			if column < len(fractional) {
				earned += fractional[column].Packets * (dist[v] - dist[a.To])
				t.send(&l, roundDown(fractional[column].Packets))
			}
			t.lanes = append(t.lanes, l)
		}
		if k.isSource[v] {
			t.potential = 1
		} else if v != k.Sink {
			// Much depends on the nodes that earn the most, so their prices must move first.
			t.weight = math.Pow(max(earned, 0)*float64(k.n)/k.bound+0.1, 1.4)
		}
	}
}

// short reports whether the sink takes more packets than the sources send.
func (k *market) short() bool {
	missing := k.nodes[k.Sink].surplus
	for _, s := range k.Sources {
		missing += k.nodes[s].surplus
	}
	return missing > 0
}

// adjust moves the potential towards a surplus of reserve, and sets the next sweep's penalty.
func (t *trader) adjust(stiffness, reserve float64) {
	t.potential += priceStep * t.stiffness * (t.surplus - reserve)
	if t.surplus*t.earlier > 0 {
		t.urgency *= 1.07
	} else {
		t.urgency = max(1, 0.9*t.urgency)
	}
	t.earlier, t.stiffness = t.surplus, min(stiffness*t.weight*t.urgency, maxStiffness)
}
