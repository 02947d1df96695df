package sinr

import (
	"fmt"
	"math"
)

// Check verifies that every link of the set is heard, and returns its weight.
// It works from the definition and shares no code with the solvers.
func Check(p Problem, s Set) (float64, error) {
	if err := p.Validate(); err != nil {
		return 0, err
	}
	if err := checkGroup(p, s.Active, make([]bool, p.Len())); err != nil {
		return 0, err
	}
	if p.Weight == nil {
		return float64(len(s.Active)), nil
	}
	weight := 0.0
	for _, i := range s.Active {
		weight += p.Weight[i]
	}
	return weight, nil
}

// CheckSchedule verifies that every link has one slot and is heard in it.
func CheckSchedule(p Problem, s Schedule) error {
	if err := p.Validate(); err != nil {
		return err
	}
	seen := make([]bool, p.Len())
	for t, slot := range s.Slots {
		if err := checkGroup(p, slot, seen); err != nil {
			return fmt.Errorf("slot %d: %w", t, err)
		}
	}
	for i, placed := range seen {
		if !placed {
			return fmt.Errorf("link %d has no slot", i)
		}
	}
	return nil
}

func checkGroup(p Problem, links []int, seen []bool) error {
	user := map[int]int{}
	for _, i := range links {
		if i < 0 || i >= len(seen) {
			return fmt.Errorf("there is no link %d", i)
		}
		if seen[i] {
			return fmt.Errorf("link %d is listed twice", i)
		}
		seen[i] = true
		if p.Gain != nil {
			continue
		}
		for _, node := range []int{p.Links[i].From, p.Links[i].To} {
			if other, busy := user[node]; busy && other != i {
				return fmt.Errorf("links %d and %d share node %d", other, i, node)
			}
			user[node] = i
		}
	}
	for _, i := range links {
		// Logarithms keep the gains of huge and tiny fields in range.
		signal := logGain(p, i, i)
		if math.IsInf(signal, 1) {
			continue
		}
		against := 0.0
		add := func(level float64) {
			if !math.IsInf(level, -1) {
				against += math.Exp(level - signal)
			}
		}
		add(math.Log(p.Noise))
		for _, j := range links {
			if j != i {
				add(logGain(p, i, j))
			}
		}
		// The tolerance, and a little for rounding.
		if p.Beta*against > 1+1.001e-9 {
			return fmt.Errorf("link %d has SINR %g, below the threshold %g", i, 1/against, p.Beta)
		}
	}
	return nil
}

func logGain(p Problem, i, j int) float64 {
	if p.Gain != nil {
		return math.Log(p.Gain[i][j])
	}
	from, to := p.Nodes[p.Links[j].From], p.Nodes[p.Links[i].To]
	dx, dy := from.X-to.X, from.Y-to.Y
	if p.Torus > 0 {
		dx, dy = math.Remainder(dx, p.Torus), math.Remainder(dy, p.Torus)
	}
	level := -p.Alpha * math.Log(math.Hypot(dx, dy))
	if p.Power != nil {
		level += math.Log(p.Power[j])
	}
	return level
}
