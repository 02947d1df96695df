package recovery

import (
	"cmp"
	"math"
	"slices"

	"airfield/engine/internal/pqueue"
	"airfield/engine/solve"
)

type arc struct {
	to   int
	cost float64
}

// network is a valid problem with adjacency lists.
type network struct {
	Problem
	budget *solve.Budget
	arcs   [][]arc   // of each node, by neighbour
	fails  []float64 // the probabilities that count
}

// newNetwork returns nil if the problem is bad or the budget runs out.
func newNetwork(p Problem, budget *solve.Budget) (*network, error) {
	if err := p.validate(); err != nil {
		return nil, err
	}
	g := &network{Problem: p, budget: budget, arcs: make([][]arc, p.Nodes), fails: make([]float64, p.Nodes)}
	degree := make([]int, p.Nodes)
	for _, e := range p.Edges {
		degree[e.From]++
		degree[e.To]++
	}
	all := make([]arc, 2*len(p.Edges))
	for v, d := range degree {
		g.arcs[v], all, g.fails[v] = all[:0:d], all[d:], p.failure(v)
	}
	for _, e := range slices.Backward(p.Edges) {
		if budget.Tick(4) {
			return nil, nil
		}
		g.arcs[e.From] = append(g.arcs[e.From], arc{e.To, e.Cost})
		g.arcs[e.To] = append(g.arcs[e.To], arc{e.From, e.Cost})
	}
	for v, list := range g.arcs {
		if budget.Tick(16 * len(list)) {
			return nil, nil
		}
		slices.SortStableFunc(list, func(a, b arc) int { return a.to - b.to })
		g.arcs[v] = slices.CompactFunc(list, func(a, b arc) bool { return a.to == b.to })
	}
	return g, nil
}

func (g *network) isEnd(v int) bool { return v == g.Source || v == g.Target }

// mayBackUp reports whether the rule lets backup stand in for another node.
func (g *network) mayBackUp(backup, main int) bool {
	return backup != main && (!g.Rule.injective() || !g.isEnd(backup))
}

func (g *network) edge(u, v int) (cost float64, exists bool) {
	i, exists := slices.BinarySearchFunc(g.arcs[u], v, func(a arc, v int) int { return cmp.Compare(a.to, v) })
	if !exists {
		return 0, false
	}
	return g.arcs[u][i].cost, true
}

// eachCommon visits the common neighbours of u and v, with their costs from each.
func (g *network) eachCommon(u, v int, visit func(w int, fromU, fromV float64)) {
	others := g.arcs[v]
	for _, a := range g.arcs[u] {
		for len(others) > 0 && others[0].to < a.to {
			others = others[1:]
		}
		if len(others) > 0 && others[0].to == a.to {
			visit(a.to, a.cost, others[0].cost)
		}
	}
}

// direct is what the main edge between u and v adds to the objective.
func (g *network) direct(u, v int, cost float64) float64 {
	if g.Objective == Hops {
		return 1
	}
	return cost * max(0, 1-g.fails[u]-g.fails[v])
}

// cost is the objective value of a recoverable path (Theorem 6.16).
func (g *network) cost(steps []Step) float64 {
	total := 0.0
	for i, b := range steps[1:] {
		a := steps[i]
		direct, _ := g.edge(a.Main, b.Main)
		leaving, _ := g.edge(a.Backup, b.Main)
		entering, _ := g.edge(a.Main, b.Backup)
		total += g.direct(a.Main, b.Main, direct) + leaving*g.fails[a.Main] + entering*g.fails[b.Main]
	}
	return total
}

// distancesTo returns what the main edges alone cost from each node to goal: a
// lower bound for any recoverable path. It also returns each node's next on the way.
// Both are incomplete if the budget is spent.
func (g *network) distancesTo(goal int) (distance []float64, onward []int) {
	distance, onward = slices.Repeat([]float64{math.Inf(1)}, g.Nodes), make([]int, g.Nodes)
	distance[goal] = 0
	var queue pqueue.Queue[int]
	for queue.Push(goal, 0); queue.Len() > 0; {
		u, d := queue.Pop()
		if d > distance[u] {
			continue
		}
		if g.budget.Tick(16 + len(g.arcs[u])) {
			break
		}
		for _, a := range g.arcs[u] {
			if next := d + g.direct(u, a.to, a.cost); next < distance[a.to] {
				distance[a.to], onward[a.to] = next, u
				queue.Push(a.to, next)
			}
		}
	}
	return distance, onward
}
