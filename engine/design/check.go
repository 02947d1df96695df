package design

import (
	"fmt"

	"airfield/engine/solve"
)

// Check verifies a design with code that the solvers do not use. It returns the
// cost, and the highest ratio of a weighted degree to its bound, or 1 if every
// bound holds. It is an error if the design is not connected as required or
// uses copies that are not on offer.
func Check(p Problem, s Solution) (cost, violation float64, err error) {
	if err := p.validate(); err != nil {
		return 0, 0, err
	}
	if len(s.Copies) != len(p.Arcs) {
		return 0, 0, fmt.Errorf("design: the solution lists %d arcs, the problem %d", len(s.Copies), len(p.Arcs))
	}
	out, in := make([]float64, p.Nodes), make([]float64, p.Nodes)
	var chosen []Share
	for i, a := range p.Arcs {
		if s.Copies[i] < 0 || s.Copies[i] > max(a.Copies, 1) {
			return 0, 0, fmt.Errorf("design: %d copies of arc %d are not on offer", s.Copies[i], i)
		}
		if n := float64(s.Copies[i]); n > 0 {
			cost += n * a.Cost
			out[a.From] += n * a.Weight
			in[a.To] += n * a.Weight
			chosen = append(chosen, Share{a.From, a.To, n})
		}
	}
	violation = 1
	for _, side := range [][2][]float64{{out, p.MaxOut}, {in, p.MaxIn}} {
		for v, bound := range side[1] {
			if degree := side[0][v]; !solve.AtMost(degree, bound) {
				violation = max(violation, degree/bound)
			}
		}
	}
	if p.Oracle != nil {
		return cost, violation, checkOracle(p.Oracle, chosen)
	}
	if p.Connectivity != In {
		if v := shortOfPaths(p, chosen); v >= 0 {
			return cost, violation, fmt.Errorf("design: fewer than %d paths lead to node %d", p.K, v)
		}
	}
	if p.Connectivity != Out {
		for i, s := range chosen {
			chosen[i].From, chosen[i].To = s.To, s.From
		}
		if v := shortOfPaths(p, chosen); v >= 0 {
			return cost, violation, fmt.Errorf("design: fewer than %d paths lead from node %d", p.K, v)
		}
	}
	return cost, violation, nil
}

func checkOracle(oracle Oracle, chosen []Share) error {
	for _, cut := range oracle(chosen) {
		entering := 0.0
		for _, s := range chosen {
			if !cut.Inside[s.From] && cut.Inside[s.To] {
				entering += s.Amount
			}
		}
		if entering < float64(cut.Need) {
			return fmt.Errorf("design: %g arcs enter a set that needs %d", entering, cut.Need)
		}
	}
	return nil
}

// shortOfPaths returns the first node without K arc-disjoint paths from the root,
// or -1. It searches backwards by the method of Edmonds and Karp. A path may start
// at any node that has passed, since no cut of under K arcs parts that from the root.
func shortOfPaths(p Problem, chosen []Share) int {
	// Edge 2i runs along chosen[i], and edge 2i+1 against it.
	full, origin, entering := make([]int, 2*len(chosen)), make([]int, 2*len(chosen)), make([][]int, p.Nodes)
	for i, s := range chosen {
		full[2*i], origin[2*i], origin[2*i+1] = int(s.Amount), s.From, s.To
		entering[s.To] = append(entering[s.To], 2*i)
		entering[s.From] = append(entering[s.From], 2*i+1)
	}
	room, onward := make([]int, len(full)), make([]int, p.Nodes)
	passed, seen := make([]bool, p.Nodes), make([]bool, p.Nodes)
	var queue []int
	findStart := func(target int) int {
		clear(seen)
		seen[target], queue = true, append(queue[:0], target)
		for i := 0; i < len(queue); i++ {
			for _, e := range entering[queue[i]] {
				if v := origin[e]; room[e] > 0 && !seen[v] {
					seen[v], onward[v], queue = true, e, append(queue, v)
					if passed[v] || v == p.Root {
						return v
					}
				}
			}
		}
		return -1
	}
	for target := range p.Nodes {
		copy(room, full)
		for missing := p.K; missing > 0 && target != p.Root; {
			start := findStart(target)
			if start < 0 {
				return target
			}
			paths := missing
			for v := start; v != target; v = origin[onward[v]^1] {
				paths = min(paths, room[onward[v]])
			}
			for v := start; v != target; v = origin[onward[v]^1] {
				room[onward[v]] -= paths
				room[onward[v]^1] += paths
			}
			missing -= paths
		}
		passed[target] = true
	}
	return -1
}
