package lifetime

import (
	"math"
	"slices"

	"airfield/engine/internal/arborescence"
	"airfield/engine/solve"
)

// stretch is the factor by which the solvers may overdraw a battery. It stops a
// hair short of solve.Tolerance, to leave room for rounding in a checker.
const stretch = 1 + 0.9999*solve.Tolerance

// free marks an arc that exists only in a cast.
const free = -1

// network is a problem in the one form that all solvers use. Every battery holds
// 1, and every task is one or two casts.
type network struct {
	nodes  int
	single bool
	casts  []*cast
}

// A cast is a task seen as spanning arborescences that grow from a root. A
// convergecast has its arcs reversed, so the head of an arc pays for it. A
// unicast is a convergecast in which every node may send to the source for
// nothing (Lee, Theorem 6.5).
type cast struct {
	task   Task
	root   int
	source int // of a unicast
	times  int // uses in a round

	arcs   []arborescence.Arc
	payer  []int
	share  []float64 // of the payer's battery, for one message
	origin []int     // in Problem.Arcs, or free

	in, out [][]int // arcs by node
	solver  *arborescence.Solver
	cost    []float64 // the input of cheapest
}

// A tree gives the arc of a cast that enters each node, and -1 for the root.
type tree []int

func newNetwork(p Problem) *network {
	net := &network{nodes: len(p.Batteries), single: p.Single}
	if p.Task == Mixedcast {
		net.casts = []*cast{newCast(p, Broadcast, p.Broadcasts), newCast(p, Convergecast, p.Convergecasts)}
	} else {
		net.casts = []*cast{newCast(p, p.Task, 1)}
	}
	return net
}

// newCast leaves out the arcs that no route can use.
func newCast(p Problem, task Task, times int) *cast {
	n := len(p.Batteries)
	c := &cast{task: task, root: p.Sink, source: p.Root, times: times}
	if task == Broadcast {
		c.root = p.Root
	}
	c.reserve(len(p.Arcs) + n)
	for i, a := range p.Arcs {
		share := 0.0
		if a.Energy > 0 {
			share = a.Energy / p.Batteries[a.From] / stretch
		}
		arc := arborescence.Arc{From: a.To, To: a.From}
		if task == Broadcast {
			arc = arborescence.Arc{From: a.From, To: a.To}
		}
		if share <= 1 && a.From != a.To && arc.To != c.root && (task != Unicast || a.To != p.Root) {
			c.add(arc, a.From, share, i)
		}
	}
	for v := range n {
		if task == Unicast && v != p.Root && v != p.Sink {
			c.add(arborescence.Arc{From: p.Root, To: v}, v, 0, free)
		}
	}
	c.index(n)
	return c
}

func (c *cast) reserve(m int) {
	c.arcs, c.share = make([]arborescence.Arc, 0, m), make([]float64, 0, m)
	c.payer, c.origin = make([]int, 0, m), make([]int, 0, m)
}

func (c *cast) add(arc arborescence.Arc, payer int, share float64, origin int) {
	c.arcs, c.share = append(c.arcs, arc), append(c.share, share)
	c.payer, c.origin = append(c.payer, payer), append(c.origin, origin)
}

func (c *cast) index(n int) {
	c.in, c.out = make([][]int, n), make([][]int, n)
	entering, leaving := make([]int, n), make([]int, n)
	for _, arc := range c.arcs {
		entering[arc.To]++
		leaving[arc.From]++
	}
	for v := range n {
		c.in[v], c.out[v] = make([]int, 0, entering[v]), make([]int, 0, leaving[v])
	}
	for a, arc := range c.arcs {
		c.in[arc.To] = append(c.in[arc.To], a)
		c.out[arc.From] = append(c.out[arc.From], a)
	}
	c.solver = arborescence.New(n, c.arcs)
	c.cost = make([]float64, len(c.arcs))
}

// paidBy lists the arcs that v pays for.
func (c *cast) paidBy(v int) []int {
	if c.task == Broadcast {
		return c.out[v]
	}
	return c.in[v]
}

// work is the effort of one call of cheapest, in the units of solve.Budget.Tick.
func (c *cast) work() int { return 8 * (len(c.arcs) + len(c.in)) }

// cheapest returns the best tree under c.cost, or nil if none spans. The tree
// is valid until the next call.
func (c *cast) cheapest() (tree, float64) {
	t, cost, _ := c.solver.Solve(c.root, c.cost)
	return t, cost
}

// charge adds to load what some uses of t take from each battery.
func (c *cast) charge(load []float64, t tree, uses float64) {
	for _, a := range t {
		if a >= 0 {
			load[c.payer[a]] += uses * c.share[a]
		}
	}
}

// route lists the problem's arcs in t.
func (c *cast) route(t tree) []int {
	var arcs []int
	if c.task == Unicast {
		for v := c.source; v != c.root; v = c.arcs[t[v]].From {
			arcs = append(arcs, c.origin[t[v]])
		}
		return arcs
	}
	for _, a := range t {
		if a >= 0 {
			arcs = append(arcs, c.origin[a])
		}
	}
	slices.Sort(arcs)
	return arcs
}

// affordable is the share above which one tree cannot use an arc for so many
// rounds. Under multiple topology, a tree need only be used once.
func (net *network) affordable(c *cast, rounds int) float64 {
	if net.single {
		return 1 / float64(c.times*max(rounds, 1))
	}
	return 1
}

// wholeRounds rounds a computed upper bound down, allowing for rounding error.
func wholeRounds(bound float64) int { return int(math.Min(bound*(1+2e-14), 1<<55)) }
