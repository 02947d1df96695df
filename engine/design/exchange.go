package design

import (
	"math"
	"slices"

	"airfield/engine/solve"
)

// An exchanger improves a connected draft by trading one arc for another.
//
// It is a guided local search. A node pays a fine for exceeding a bound, and
// whenever no trade helps, the fines of the nodes still over their bounds grow,
// which pushes the excess on to nodes that can get rid of it.
type exchanger struct {
	*draft
	fine [2][]float64 // by end and node
}

// exchange searches for at most the given number of passes over the arcs, and
// reports whether the draft then keeps the degree bounds.
func (d *draft) exchange(passes int) bool {
	x := exchanger{draft: d}
	typical, arcs := 0.0, d.chosen()
	for _, i := range arcs {
		typical += d.price[i] / float64(len(arcs))
	}
	if typical == 0 {
		typical = 1
	}
	for _, e := range bothEnds {
		x.fine[e] = slices.Repeat([]float64{typical / 4}, d.Nodes)
	}
	for range passes {
		overloaded, traded := x.raiseFines(1), false
		for _, arc := range d.chosen() {
			if d.budget.Tick(1) {
				return !x.raiseFines(1)
			}
			// While a bound is broken, only the arcs that break it are worth a flow.
			if d.copies[arc] > 0 && (!overloaded || x.fined(arc, 0) > 0) {
				traded = x.Connectivity == Strong && x.shortcut(arc) || x.trade(arc) || traded
			}
		}
		if !traded && !x.raiseFines(2) {
			break
		}
	}
	return !x.raiseFines(1)
}

// raiseFines multiplies the fines of the nodes over a bound, and reports whether
// there are any.
func (x exchanger) raiseFines(factor float64) (overloaded bool) {
	for _, e := range bothEnds {
		for v, load := range x.load[e] {
			if !solve.AtMost(load, x.bound[e][v]) {
				x.fine[e][v] *= factor
				overloaded = true
			}
		}
	}
	return overloaded
}

// fined is what the two ends of an arc would pay with more copies of it. Part of
// a fine is flat, so that a slight excess is worth mending too.
func (x exchanger) fined(arc int, more float64) (sum float64) {
	a := x.Arcs[arc]
	for _, e := range bothEnds {
		v := a.node(e)
		if load, bound := x.load[e][v]+more*a.Weight, x.bound[e][v]; bound > 0 && !solve.AtMost(load, bound) {
			sum += x.fine[e][v] * (load/bound - 0.75)
		}
	}
	return sum
}

// trade takes out one copy of an arc and puts in the best replacement, and
// reports whether that was another arc or none.
//
// The cuts now violated are the minimum cuts of one flow. An arc mends them all
// exactly if it runs from the smallest source side to the smallest sink side.
func (x exchanger) trade(arc int) bool {
	x.add(arc, -1)
	lacking, source, sink := x.lacking(arc)
	if lacking == 0 {
		return true
	}
	x.sides[tail] = x.network.SourceSide(source, x.sides[tail])
	x.sides[head] = x.network.SinkSide(sink, x.sides[head])
	best, least := arc, math.Nextafter(x.charge(arc)*(1-solve.Tolerance), 0)
	e := x.served()[0]
	for v, near := range x.sides[e] {
		if !near {
			continue
		}
		x.budget.Tick(len(x.at[e][v]))
		for _, i := range x.at[e][v] {
			if x.price[i] < least && x.sides[e.other()][x.Arcs[i].node(e.other())] && x.copies[i] < x.offer[i] {
				if c := x.charge(i); c < least {
					best, least = i, c
				}
			}
		}
	}
	x.add(best, 1)
	return best != arc
}

// shortcut replaces an arc and one that follows it by a direct arc, if that is
// cheaper and leaves the draft strongly connected. Trades alone cannot turn a tree
// of arcs both ways into the ring that is about half as dear.
func (x exchanger) shortcut(arc int) bool {
	u, v := x.Arcs[arc].From, x.Arcs[arc].To
	x.budget.Tick(len(x.at[tail][v]) + 4*len(x.at[tail][u]))
	onward := slices.DeleteFunc(slices.Clone(x.at[tail][v]), func(i int) bool { return x.copies[i] == 0 })
	spare := -x.K
	for _, i := range onward {
		spare += x.copies[i]
	}
	if spare <= 0 {
		return false
	}
	for _, second := range onward {
		place := slices.IndexFunc(x.at[tail][u], func(i int) bool { return x.Arcs[i].To == x.Arcs[second].To && x.copies[i] < x.offer[i] })
		if place < 0 {
			continue
		}
		direct := x.at[tail][u][place]
		x.add(arc, -1)
		x.add(second, -1)
		if x.charge(direct) < (x.charge(arc)+x.charge(second))*(1-solve.Tolerance) {
			x.add(direct, 1)
			if !x.misses(arc) && !x.misses(second) {
				return true
			}
			x.add(direct, -1)
		}
		x.add(arc, 1)
		x.add(second, 1)
	}
	return false
}

func (x exchanger) misses(arc int) bool {
	count, _, _ := x.lacking(arc)
	return count > 0
}

// charge is the price of one more copy of an arc, with the fines that it adds.
func (x exchanger) charge(arc int) float64 { return x.price[arc] + x.fined(arc, 1) - x.fined(arc, 0) }
