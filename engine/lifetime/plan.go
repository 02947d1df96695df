package lifetime

import (
	"cmp"
	"math"
	"slices"
)

// A use is a tree with the number of times that it is used.
type use struct {
	cast  *cast
	tree  tree
	count int
}

// A plan is a solution in the making.
type plan []use

// load is the share of each battery that the plan takes.
func (net *network) load(p plan) []float64 {
	load := make([]float64, net.nodes)
	for _, u := range p {
		u.cast.charge(load, u.tree, float64(u.count))
	}
	return load
}

func (p plan) uses(c *cast) int {
	total := 0
	for _, u := range p {
		if u.cast == c {
			total += u.count
		}
	}
	return total
}

// rounds is the number of whole rounds in the plan.
func (net *network) rounds(p plan) int {
	rounds := math.MaxInt
	for _, c := range net.casts {
		rounds = min(rounds, p.uses(c)/c.times)
	}
	return rounds
}

// repeat takes one tree for each cast, and uses them for as long as they last.
func (net *network) repeat(trees []tree) plan {
	p := make(plan, len(trees))
	for i, c := range net.casts {
		p[i] = use{c, slices.Clone(trees[i]), c.times}
	}
	rounds := wholeRounds(1 / slices.Max(net.load(p)))
	for i := range p {
		p[i].count *= rounds
	}
	return p
}

// solution drops the uses beyond the last whole round, and merges equal trees.
func (net *network) solution(p plan) *Solution {
	s := &Solution{Rounds: net.rounds(p)}
	for _, c := range net.casts {
		var trees []Tree
		left := s.Rounds * c.times
		for _, u := range p {
			if count := min(u.count, left); u.cast == c && count > 0 {
				trees = append(trees, Tree{c.task, count, c.route(u.tree)})
				left -= count
			}
		}
		s.Trees = append(s.Trees, mergeEqual(trees)...)
	}
	return s
}

func mergeEqual(trees []Tree) []Tree {
	slices.SortFunc(trees, func(a, b Tree) int { return slices.Compare(a.Arcs, b.Arcs) })
	merged := trees[:0]
	for _, t := range trees {
		if last := len(merged) - 1; last >= 0 && slices.Equal(merged[last].Arcs, t.Arcs) {
			merged[last].Rounds += t.Rounds
		} else {
			merged = append(merged, t)
		}
	}
	slices.SortStableFunc(merged, func(a, b Tree) int { return cmp.Compare(b.Rounds, a.Rounds) })
	return merged
}

func (p plan) trees() []tree {
	trees := make([]tree, len(p))
	for i, u := range p {
		trees[i] = u.tree
	}
	return trees
}

// counts is how often the plan uses each arc of a cast.
func (p plan) counts(c *cast) []int {
	counts := make([]int, len(c.arcs))
	for _, u := range p {
		for _, a := range u.tree {
			if u.cast == c && a >= 0 {
				counts[a] += u.count
			}
		}
	}
	return counts
}

// clone copies the plan with its trees.
func (p plan) clone() plan {
	p = slices.Clone(p)
	for i := range p {
		p[i].tree = slices.Clone(p[i].tree)
	}
	return p
}
