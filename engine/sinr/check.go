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
	for _, i := range doubtful(&p, links) {
		// The tolerance, and a little for rounding.
		if against := disturbance(&p, i, links); p.Beta*against > 1+1.001e-9 {
			return fmt.Errorf("link %d has SINR %g, below the threshold %g", i, 1/against, p.Beta)
		}
	}
	return nil
}

// disturbance is the interference plus noise at link i, over its signal.
func disturbance(p *Problem, i int, active []int) float64 {
	if p.Gain != nil {
		total := p.Noise
		for _, j := range active {
			if j != i {
				total += p.Gain[i][j]
			}
		}
		if total == 0 || math.IsInf(p.Gain[i][i], 1) {
			return 0
		}
		return total / p.Gain[i][i]
	}
	receiver, total := p.Links[i].To, 0.0
	length := separation(p, p.Links[i].From, receiver)
	if length == 0 {
		return 0
	}
	if p.Noise > 0 {
		total = p.Noise * raise(length, p.Alpha)
	}
	for _, j := range active {
		if j == i {
			continue
		}
		level := raise(length/separation(p, p.Links[j].From, receiver), p.Alpha)
		if p.Power != nil {
			level *= p.Power[j]
		}
		total += level
	}
	if p.Power != nil {
		total /= p.Power[i]
	}
	return total
}

func separation(p *Problem, u, v int) float64 {
	dx, dy := math.Abs(p.Nodes[u].X-p.Nodes[v].X), math.Abs(p.Nodes[u].Y-p.Nodes[v].Y)
	around := func(d float64) float64 {
		if d >= p.Torus {
			d = math.Mod(d, p.Torus)
		}
		return min(d, p.Torus-d)
	}
	if p.Torus > 0 {
		dx, dy = around(dx), around(dy)
	}
	return math.Sqrt(dx*dx + dy*dy)
}

// raise is math.Pow, but quick for the usual whole exponents.
func raise(base, exponent float64) float64 {
	if exponent > 8 || exponent != math.Floor(exponent) {
		return math.Pow(base, exponent)
	}
	result := 1.0
	for range int(exponent) {
		result *= base
	}
	return result
}
