package lifetime

import (
	"cmp"
	"math"
	"slices"

	"airfield/engine/internal/maxflow"
	"airfield/engine/solve"
)

// A packer splits whole capacities into trees, as Edmonds' theorem allows: if
// capacity k enters every set of nodes without the root, k trees fit.
//
// It follows Lovász's proof, growing a tree only by arcs that leave room for the
// remaining trees, and like Gabow and Manu it takes each tree as often as that
// stays true. Every tree thus uses up an arc or all but closes a cut, so the
// work does not grow with k.
type packer struct {
	*cast
	budget   *solve.Budget
	capacity []int // by arc of the cast
	left     int   // trees still to find

	// The flow network has the arcs of support, then one from the root to each node.
	support []int
	slot    []int // by arc of the cast: its place in support
	flow    *maxflow.Network
	side    []bool
}

// pack returns trees, used k times in all, that keep within capacity. It returns
// fewer only if the budget runs out or k trees do not fit.
func (c *cast) pack(capacity []int, k int, budget *solve.Budget) plan {
	p := &packer{cast: c, budget: budget, capacity: slices.Clone(capacity), left: k,
		slot: make([]int, len(c.arcs)), flow: maxflow.New(len(c.in))}
	for a, arc := range c.arcs {
		if capacity[a] > 0 {
			p.slot[a] = p.flow.AddArc(arc.From, arc.To, float64(capacity[a]))
			p.support = append(p.support, a)
		}
	}
	for v := range c.in {
		p.flow.AddArc(c.root, v, 0)
	}
	var trees plan
	for p.left > 0 {
		t, count := p.grow()
		if count == 0 {
			break
		}
		trees = append(trees, use{c, t, count})
		p.left -= count
		for _, a := range t {
			if a >= 0 {
				p.capacity[a] -= count
			}
		}
	}
	return trees
}

// grow returns the next tree and how often it can be taken. Throughout, the flow
// network has the capacities that remain after count uses of the tree so far.
func (p *packer) grow() (t tree, count int) {
	t, count = p.emptyTree(), p.left
	// Wide arcs first make for few trees, each used often.
	var frontier []int
	reach := func(v int) {
		for _, a := range p.out[v] {
			if p.capacity[a] > 0 {
				at, _ := slices.BinarySearchFunc(frontier, a, func(a, b int) int { return cmp.Compare(p.capacity[a], p.capacity[b]) })
				frontier = slices.Insert(frontier, at, a)
			}
		}
	}
	reach(p.root)
	for joined := 1; joined < len(t); {
		if len(frontier) == 0 || p.budget.Tick(4*p.flow.Arcs()) {
			return nil, 0
		}
		a := frontier[len(frontier)-1]
		frontier = frontier[:len(frontier)-1]
		v := p.arcs[a].To
		if t[v] >= 0 {
			continue
		}
		t[v] = a
		if allowed := p.allowed(t, a, count); allowed > 0 {
			count = allowed
			joined++
			reach(v)
		} else {
			t[v] = -1
			p.flow.SetCapacity(p.slot[a], float64(p.capacity[a]))
			p.deduct(t, count)
		}
	}
	return t, count
}

// allowed is the most uses of t, up to count, that leave room for the other
// trees, now that t has gained arc a. Only cuts that a crosses can object.
func (p *packer) allowed(t tree, a, count int) int {
	arc := p.arcs[a]
	if p.capacity[a] < count {
		count = p.capacity[a]
		p.deduct(t, count)
	}
	p.flow.SetCapacity(p.slot[a], float64(p.capacity[a]-count))
	shortcut := len(p.support) + arc.From
	p.flow.SetCapacity(shortcut, math.Inf(1))
	defer p.flow.SetCapacity(shortcut, 0)
	for count > 0 {
		want := float64(p.left - count)
		if p.flow.Solve(p.root, arc.To, want) >= want {
			break
		}
		// Newton's step: the count at which this cut just holds.
		p.side = p.flow.SinkSide(arc.To, p.side)
		spare, crossings := -p.left, 0
		for _, b := range p.support {
			if e := p.arcs[b]; p.side[e.To] && !p.side[e.From] {
				spare += p.capacity[b]
				if t[e.To] == b {
					crossings++
				}
			}
		}
		if spare < 0 || crossings < 2 {
			return 0
		}
		count = min(spare/(crossings-1), count-1)
		p.deduct(t, count)
	}
	return count
}

func (p *packer) deduct(t tree, count int) {
	for _, a := range t {
		if a >= 0 {
			p.flow.SetCapacity(p.slot[a], float64(p.capacity[a]-count))
		}
	}
}
