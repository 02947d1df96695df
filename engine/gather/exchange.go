package gather

import (
	"slices"

	"airfield/engine/internal/pqueue"
)

// An exchange rounds a fractional point of an edge model to whole packets. It
// rounds every arc down, and then mends and extends the flow by augmenting
// paths. Such a path may cancel a packet on an arc, and spend the energy that
// this frees on another.
type exchange struct {
	*edgeModel
	// entering lists the columns into each node.
	entering [][]int
	// By column: the fractional point, and the whole packets so far.
	guide, packets []float64
	// By node: unspent energy, and packets received but not passed on.
	spare, surplus []float64
	delivered      float64

	moves []move
	queue pqueue.Queue[int]
	// richest is the most energy with which a search has reached a node, or −1.
	richest []float64
}

// A move is the last step of a walk: one packet more or less on a column.
type move struct {
	node, column, previous int
	change                 float64
}

func (m *edgeModel) newExchange() *exchange {
	n := m.net.n
	e := &exchange{edgeModel: m, entering: make([][]int, n), richest: make([]float64, n)}
	for column, a := range m.arcs {
		e.entering[a.To] = append(e.entering[a.To], column)
	}
	return e
}

// roundingHeuristic rounds the first nodes of a search, and then every eighth.
func (m *edgeModel) roundingHeuristic(target float64) func(x []float64, depth int) []float64 {
	e, calls := m.newExchange(), 0
	return func(x []float64, _ int) []float64 {
		if calls++; calls > 100 && calls%8 != 0 {
			return nil
		}
		return e.round(x, target)
	}
}

// round returns the whole packets on each column: a valid flow of at most the
// target value, close to the given point.
func (e *exchange) round(point []float64, target float64) []float64 {
	e.guide = make([]float64, len(point))
	e.clear()
	for column, x := range point {
		e.guide[column] = x * e.unit
		a := e.arcs[column]
		e.shift(column, min(roundDown(e.guide[column]), e.net.packets(e.spare[a.From], a.Energy)))
	}
	for v := range e.surplus {
		for !e.net.isSource[v] && !e.delivers(v) && e.surplus[v] > 0 && e.augment(target, v) {
		}
	}
	for e.augment(target, e.net.Sources...) {
	}
	e.dropStranded()
	for e.delivered < target && e.augment(target, e.net.Sources...) {
	}
	return e.packets
}

func (e *exchange) clear() {
	e.packets, e.spare, e.surplus = make([]float64, len(e.arcs)), slices.Clone(e.net.battery), make([]float64, e.net.n)
	e.delivered = 0
	e.forget()
}

// forget reopens the nodes that searches have reached. While the flow stays as it
// is, a search need not try again where an earlier one failed.
func (e *exchange) forget() {
	for v := range e.richest {
		e.richest[v] = -1
	}
}

func (e *exchange) shift(column int, packets float64) {
	a := e.arcs[column]
	e.packets[column] += packets
	e.spare[a.From] -= packets * a.Energy
	e.surplus[a.From] -= packets
	e.surplus[a.To] += packets
	if e.delivers(a.To) {
		e.delivered += packets
	}
}

// dropStranded keeps only the packets that travel all the way.
func (e *exchange) dropStranded() {
	var flows []Flow
	for column, packets := range e.packets {
		if packets > 0 {
			flows = append(flows, Flow{e.arcs[column], packets})
		}
	}
	for v, exit := range e.exits {
		if exit && v != e.net.Sink && e.surplus[v] > 0 {
			flows = append(flows, Flow{Arc{From: v, To: e.net.Sink}, e.surplus[v]})
		}
	}
	e.clear()
	for r := range e.net.decompose(flows) {
		for _, a := range r.path {
			if column, real := e.column[a.ends()]; real {
				e.shift(column, r.packets)
			}
		}
	}
}

// augment moves one packet from one of the given nodes to a node that lacks one,
// or delivers it. It prefers moves towards the fractional point.
func (e *exchange) augment(target float64, from ...int) bool {
	e.moves = e.moves[:0]
	e.queue.Reset()
	for _, v := range from {
		e.push(move{node: v, previous: -1}, 0)
	}
	for e.queue.Len() > 0 && len(e.moves) < 4*len(e.arcs)+len(from) {
		at, cost := e.queue.Pop()
		v := e.moves[at].node
		if e.delivers(v) && e.delivered < target || !e.net.isSource[v] && e.surplus[v] < 0 {
			for m := e.moves[at]; m.previous >= 0; m = e.moves[m.previous] {
				e.shift(m.column, m.change)
			}
			e.forget()
			return true
		}
		if e.net.budget.Tick(16 + len(e.entering[v]) + len(e.leaving[v])) {
			break
		}
		e.expand(at, cost)
	}
	return false
}

func (e *exchange) expand(at int, cost float64) {
	v := e.moves[at].node
	spare := e.spare[v]
	var cancelled []int
	for m := e.moves[at]; m.previous >= 0; m = e.moves[m.previous] {
		a := e.arcs[m.column]
		if a.From == v {
			spare -= m.change * a.Energy
		} else if a.To == v && m.change < 0 {
			cancelled = append(cancelled, m.column)
		}
	}
	if spare = max(spare, 0); spare <= e.richest[v] {
		return
	}
	e.richest[v] = spare
	step := func(column, to int, change float64) {
		welcome := change * (e.guide[column] - e.packets[column])
		e.push(move{to, column, at, change}, cost+1.05-min(max(welcome, 0), 1))
	}
	for _, column := range e.leaving[v] {
		if a := e.arcs[column]; a.Energy <= spare && e.richest[a.To] < 0 {
			step(column, a.To, 1)
		}
	}
	for _, column := range e.entering[v] {
		a := e.arcs[column]
		if e.packets[column] > 0 && e.spare[a.From]+a.Energy > e.richest[a.From] && !slices.Contains(cancelled, column) {
			step(column, a.From, -1)
		}
	}
}

func (e *exchange) push(m move, cost float64) {
	e.queue.Push(len(e.moves), cost)
	e.moves = append(e.moves, m)
}
