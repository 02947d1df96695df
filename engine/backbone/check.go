package backbone

import (
	"fmt"
	"math"
)

// Check verifies s against p and returns its value. It shares no code with the
// solvers. Thresholds hold within a relative 1e-8, and distances within the
// rounding of their coordinates.
func Check(p Problem, s Solution) (float64, error) {
	if err := p.validate(); err != nil {
		return 0, err
	}
	if err := checkPlaces(p, s.Places); err != nil {
		return 0, err
	}
	if len(s.Backbones) > p.K {
		return 0, fmt.Errorf("there are %d backbones, but k is %d", len(s.Backbones), p.K)
	}
	served := make(map[int]bool)
	total, lowest := 0.0, math.Inf(1)
	for i, b := range s.Backbones {
		for _, node := range b.Members {
			if node < 0 || node >= len(p.Nodes) || served[node] {
				return 0, fmt.Errorf("backbone %d: member %d is no node or is served twice", i, node)
			}
			served[node] = true
			at := p.location(s.Places[node])
			distance := math.Hypot(at.X-b.At.X, at.Y-b.At.Y)
			rounding := 1e-12*distance + 1e-15*(math.Abs(at.X)+math.Abs(at.Y))
			atBest := p.Model.Throughput(len(b.Members), max(0, distance-rounding))
			if p.Objective == Served && !(atBest >= p.MinThroughput*(1-1e-8)) {
				return 0, fmt.Errorf("backbone %d: node %d gets throughput %g, below %g", i, node, atBest, p.MinThroughput)
			}
			total += p.value(s.Places[node])
			lowest = min(lowest, p.Model.Throughput(len(b.Members), distance))
		}
	}
	if p.Objective == Served || len(p.Nodes) == 0 {
		return total, nil
	}
	if len(served) < len(p.Nodes) {
		return 0, fmt.Errorf("only %d of %d nodes are served", len(served), len(p.Nodes))
	}
	return lowest, nil
}

func checkPlaces(p Problem, places []int) error {
	if len(places) != len(p.Nodes) {
		return fmt.Errorf("there are %d places for %d nodes", len(places), len(p.Nodes))
	}
	taken := make(map[int]bool)
	for node, l := range places {
		if l < 0 || l >= p.locations() || taken[l] {
			return fmt.Errorf("node %d: place %d is no location or is taken twice", node, l)
		}
		taken[l] = true
		from, to := p.Nodes[node], p.location(l)
		if distance := math.Hypot(to.X-from.X, to.Y-from.Y); distance > p.reach(node)*(1+1e-8) {
			return fmt.Errorf("node %d moves %g, past its reach of %g", node, distance, p.reach(node))
		}
	}
	return nil
}
