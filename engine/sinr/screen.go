package sinr

import "math"

// doubtful lists the links of a group that the checker must work out exactly. In
// a large group on the plane, a quick overestimate of the interference clears most.
func doubtful(p *Problem, links []int) (left []int) {
	if len(links) < 100 || p.Gain != nil || p.Torus > 0 {
		return links
	}
	// levels has ratio^(α/2) for squared ratios of distances from 2^-32 to 1, rounded
	// up to seven binary places. Such a number's leading bits are its index.
	const dropped, steps = 52 - 7, 32 << 7
	first := int(math.Float64bits(1)>>dropped) - steps
	levels := make([]float64, steps)
	type sender struct{ x, y, power float64 }
	senders := make([]sender, len(links))
	for k, j := range links {
		senders[k] = sender{p.Nodes[p.Links[j].From].X, p.Nodes[p.Links[j].From].Y, 1}
		if p.Power != nil {
			senders[k].power = p.Power[j]
		}
	}
	for own, i := range links {
		at, length := p.Nodes[p.Links[i].To], separation(p, p.Links[i].From, p.Links[i].To)
		total := p.Noise * raise(length, p.Alpha)
		for k, s := range senders {
			if k == own {
				continue
			}
			dx, dy := s.x-at.X, s.y-at.Y
			step := max(int(math.Float64bits(length*length/(dx*dx+dy*dy))>>dropped)-first, 0)
			if step >= steps {
				total = math.Inf(1)
				break
			}
			if levels[step] == 0 {
				levels[step] = math.Pow(math.Float64frombits(uint64(first+step+1)<<dropped), p.Alpha/2)
			}
			total += s.power * levels[step]
		}
		if !(p.Beta*total < senders[own].power) {
			left = append(left, i)
		}
	}
	return left
}
