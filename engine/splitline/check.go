package splitline

import (
	"fmt"
	"slices"
)

// Check verifies a solution straight from the definitions: w(t), the heard
// splitlines of a schedule, and every box. It takes O(n³) time.
func Check(p Problem, s Solution) error {
	if len(s.Lines) != p.Heard || len(s.Boxes) != len(p.Nodes) {
		return fmt.Errorf("%d splitlines and %d boxes for %d rounds and %d nodes", len(s.Lines), len(s.Boxes), p.Heard, len(p.Nodes))
	}
	if p.Random == nil {
		if want := worstByDefinition(p.Schedule); !slices.Equal(s.Worst, want) {
			return fmt.Errorf("w(t) is %v, not %v", want, s.Worst)
		}
	}
	located := false
	for i, line := range s.Lines {
		round := p.Offset + i
		located = located || p.LocationEvery == 0 || (round+1)%p.LocationEvery == 0
		if line < 0 || line > p.Length() || p.Random == nil && line != float64(p.Schedule[round%len(p.Schedule)]) {
			return fmt.Errorf("round %d is not aimed at %v", round, line)
		}
	}
	if located != s.Located {
		return fmt.Errorf("located is %v, not %v", located, s.Located)
	}
	for i, node := range p.Nodes {
		if want := boxByDefinition(p, node, s.Lines, located); !slices.Equal(s.Boxes[i], want) {
			return fmt.Errorf("node %d deduces %v, not %v", i, want, s.Boxes[i])
		}
	}
	return nil
}

func worstByDefinition(order Schedule) Worst {
	n := len(order)
	worst := make(Worst, n)
	for start := range n {
		cut := make([]bool, n+2)
		cut[n+1] = true
		for t := range n {
			cut[order[(start+t)%n]] = true
			last := 0
			for position, isCut := range cut {
				if isCut {
					worst[t], last = max(worst[t], position-last), position
				}
			}
		}
	}
	return worst
}

func boxByDefinition(p Problem, node, lines []float64, located bool) []Interval {
	var box []Interval
	for axis, x := range node {
		if p.Shift != nil {
			x -= p.Shift[axis]
		}
		known := Interval{High: p.Length()}
		for _, line := range lines {
			if line <= x {
				known.Low = max(known.Low, line)
				known.Below++
			} else {
				known.High = min(known.High, line)
			}
		}
		if !located {
			known.Low, known.High = 0, p.Length()
		}
		box = append(box, known)
	}
	return box
}
