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
	for v := range p.Nodes {
		if p.Connectivity != In && !hasPaths(p, chosen, p.Root, v) {
			return cost, violation, fmt.Errorf("design: fewer than %d paths lead to node %d", p.K, v)
		}
		if p.Connectivity != Out && !hasPaths(p, chosen, v, p.Root) {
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

// hasPaths looks for K arc-disjoint paths by the method of Edmonds and Karp.
func hasPaths(p Problem, chosen []Share, from, to int) bool {
	// Edge 2i runs along chosen[i], and edge 2i+1 against it.
	room, head, leaving := make([]int, 2*len(chosen)), make([]int, 2*len(chosen)), make([][]int, p.Nodes)
	for i, s := range chosen {
		room[2*i], head[2*i], head[2*i+1] = int(s.Amount), s.To, s.From
		leaving[s.From] = append(leaving[s.From], 2*i)
		leaving[s.To] = append(leaving[s.To], 2*i+1)
	}
	for missing := p.K; missing > 0 && from != to; {
		seen, via := make([]bool, p.Nodes), make([]int, p.Nodes)
		seen[from] = true
		for queue := []int{from}; len(queue) > 0; queue = queue[1:] {
			for _, e := range leaving[queue[0]] {
				if v := head[e]; room[e] > 0 && !seen[v] {
					seen[v], via[v] = true, e
					queue = append(queue, v)
				}
			}
		}
		if !seen[to] {
			return false
		}
		paths := missing
		for v := to; v != from; v = head[via[v]^1] {
			paths = min(paths, room[via[v]])
		}
		for v := to; v != from; v = head[via[v]^1] {
			room[via[v]] -= paths
			room[via[v]^1] += paths
		}
		missing -= paths
	}
	return true
}
