package design

import (
	"cmp"
	"math"
	"slices"

	"airfield/engine/solve"
)

// An end picks the tail or the head of an arc, and so a node's out-degree or
// in-degree. Indexing by it lets one piece of code serve both directions.
type end int

const (
	tail end = iota
	head
)

var bothEnds = [...]end{tail, head}

func (e end) other() end { return 1 - e }

func (a Arc) node(e end) int {
	if e == tail {
		return a.From
	}
	return a.To
}

// An instance is a valid problem, indexed and rid of arcs that are of no use.
type instance struct {
	Problem
	budget *solve.Budget
	bound  [2][]float64 // by end and node; +Inf for none
	offer  []int        // by arc: the copies that are left to choose from
	usable []int        // the arcs with an offer
	at     [2][][]int   // by end and node: the usable arcs
	// price is the objective, by arc. It is the cost, unless no arc costs
	// anything: then it steers towards light arcs, and any design is optimal.
	price    []float64
	costless bool
}

// newInstance offers at most limit(weight, bound) copies of an arc, for the
// bounds at both its ends.
func newInstance(p Problem, budget *solve.Budget, limit func(weight, bound float64) int) *instance {
	in := &instance{Problem: p, budget: budget, offer: make([]int, len(p.Arcs)), price: make([]float64, len(p.Arcs))}
	for e, bounds := range [...][]float64{p.MaxOut, p.MaxIn} {
		if in.bound[e] = bounds; bounds == nil {
			in.bound[e] = slices.Repeat([]float64{math.Inf(1)}, p.Nodes)
		}
	}
	in.costless = !slices.ContainsFunc(p.Arcs, func(a Arc) bool { return a.Cost > 0 })
	for i, a := range p.Arcs {
		budget.Tick(4)
		in.offer[i], in.price[i] = min(max(a.Copies, 1), p.K), a.Cost
		for _, e := range bothEnds {
			bound := in.bound[e][a.node(e)]
			in.offer[i] = min(in.offer[i], limit(a.Weight, bound))
			if in.costless && bound > 0 {
				in.price[i] += min(a.Weight/bound, 2)
			}
			if a.node(e) == p.Root && in.needs(e, a.node(e.other())) && !in.needs(e, p.Root) {
				in.offer[i] = 0 // No path from the root returns to it.
			}
		}
		if a.From == a.To {
			in.offer[i] = 0
		}
	}
	in.index()
	return in
}

// copiesWithin is the number of copies of a weight that fit within a bound.
func copiesWithin(weight, bound float64) int {
	switch {
	case weight == 0:
		return MaxK
	case bound < 0:
		return 0
	}
	return int(min(bound/weight*(1+solve.Tolerance), MaxK))
}

func (in *instance) index() {
	in.usable = make([]int, 0, len(in.Arcs))
	for _, e := range bothEnds {
		degree := make([]int, in.Nodes)
		for _, a := range in.Arcs {
			degree[a.node(e)]++
		}
		in.at[e] = make([][]int, in.Nodes)
		for v, count := range degree {
			in.at[e][v] = make([]int, 0, count)
		}
	}
	for i, a := range in.Arcs {
		if in.budget.Tick(4); in.offer[i] > 0 {
			in.usable = append(in.usable, i)
			in.at[tail][a.From] = append(in.at[tail][a.From], i)
			in.at[head][a.To] = append(in.at[head][a.To], i)
		}
	}
}

// served lists the ends at which a node other than the root needs K arcs: head
// if paths must reach it, and tail if they must leave it.
func (in *instance) served() []end {
	return [...][]end{Out: {head}, In: {tail}, Strong: {head, tail}}[in.Connectivity]
}

// needs reports whether every design has K arcs with their end e at node v.
func (in *instance) needs(e end, v int) bool {
	return in.Oracle == nil && in.Nodes > 1 && slices.Contains(in.served(), e) && (v != in.Root || in.Connectivity == Strong)
}

// least is the lowest sum of measure over count copies on offer among arcs.
func (in *instance) least(arcs []int, count int, measure func(Arc) float64) (sum float64) {
	for _, i := range in.lowest(arcs, count, func(i int) float64 { return measure(in.Arcs[i]) }) {
		take := min(count, in.offer[i])
		sum += float64(take) * measure(in.Arcs[i])
		count -= take
	}
	return sum
}

// lowest lists up to count of the arcs with the lowest keys, lowest first.
func (in *instance) lowest(arcs []int, count int, key func(arc int) float64) (best []int) {
	in.budget.Tick(2 * len(arcs))
	if count == 0 {
		return nil
	}
	order := func(a, b int) int { return cmp.Or(cmp.Compare(key(a), key(b)), a-b) }
	for _, i := range arcs {
		if len(best) < count || key(i) < key(best[count-1]) {
			place, _ := slices.BinarySearchFunc(best, i, order)
			best = slices.Insert(best[:min(len(best), count-1)], place, i)
		}
	}
	return best
}

// dropCrowding withdraws arcs that leave no room for the other arcs that a node
// must have.
func (in *instance) dropCrowding() {
	if in.K < 2 {
		return
	}
	for _, e := range in.served() {
		for v, arcs := range in.at[e] {
			if !in.needs(e, v) || math.IsInf(in.bound[e][v], 1) {
				continue
			}
			others := in.least(arcs, in.K-1, func(a Arc) float64 { return a.Weight })
			for _, i := range arcs {
				if !solve.AtMost(others+in.Arcs[i].Weight, in.bound[e][v]) {
					in.offer[i] = 0
				}
			}
		}
	}
	in.index()
}

// degreeBound is a lower bound on the cost: each node buys its K cheapest arcs.
func (in *instance) degreeBound() (bound float64) {
	for _, e := range in.served() {
		sum := 0.0
		for v, arcs := range in.at[e] {
			if in.needs(e, v) {
				sum += in.least(arcs, in.K, func(a Arc) float64 { return a.Cost })
			}
		}
		bound = max(bound, sum)
	}
	return bound
}

// shares lists the arcs with a positive amount.
func shares[T int | float64](arcs []Arc, amount []T) []Share {
	count := 0
	for _, x := range amount {
		if x > 0 {
			count++
		}
	}
	list := make([]Share, 0, count)
	for i, x := range amount {
		if x > 0 {
			list = append(list, Share{arcs[i].From, arcs[i].To, float64(x)})
		}
	}
	return list
}

func (in *instance) cost(copies []int) (sum float64) {
	for i, n := range copies {
		sum += float64(n) * in.Arcs[i].Cost
	}
	return sum
}

// violation is the highest ratio of a weighted degree to its bound, or 1 if all hold.
func (in *instance) violation(copies []int) float64 {
	worst := 1.0
	for _, e := range bothEnds {
		load := make([]float64, in.Nodes)
		for i, n := range copies {
			load[in.Arcs[i].node(e)] += float64(n) * in.Arcs[i].Weight
		}
		for v, bound := range in.bound[e] {
			if !solve.AtMost(load[v], bound) {
				worst = max(worst, load[v]/bound)
			}
		}
	}
	return worst
}
