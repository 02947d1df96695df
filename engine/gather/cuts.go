package gather

import (
	"math"

	"airfield/engine/lp"
)

const (
	// cutDepth is how deep in the search cuts are still worth their rows.
	cutDepth = 8
	// cutMultiples is how many multiples of each energy are tried as a divisor.
	cutMultiples = 6
	// leastEfficacy is the distance by which a cut must miss the point.
	leastEfficacy = 0.02
)

// batteryCuts returns a separator for a model that counts single packets. Each
// battery is an integer knapsack, and the linear program fills it to the brim
// with a mix of arcs that whole packets cannot match. The separator finds each
// battery's most violated mixed-integer rounding.
func (m *edgeModel) batteryCuts() func(x []float64, depth int) []lp.Row {
	leaving := make([][]int, m.net.n)
	var senders []int
	for column, a := range m.arcs {
		if leaving[a.From] == nil {
			senders = append(senders, a.From)
		}
		leaving[a.From] = append(leaving[a.From], column)
	}
	return func(x []float64, depth int) (cuts []lp.Row) {
		if depth > cutDepth {
			return nil
		}
		var used []Flow
		for _, v := range senders {
			used = used[:0]
			for _, column := range leaving[v] {
				if x[column] > 1e-6 && m.arcs[column].Energy > 0 {
					used = append(used, Flow{m.arcs[column], x[column]})
				}
			}
			if m.net.budget.Tick(len(leaving[v]) + 16*cutMultiples*len(used)*len(used)) {
				break
			}
			if best, ok := bestRounding(used, m.net.battery[v]); ok {
				cut := lp.Row{Lower: -lp.Inf, Upper: best.limit}
				for _, column := range leaving[v] {
					if c := best.coefficient(m.arcs[column].Energy); c > 1e-6 {
						cut.Entries = append(cut.Entries, lp.Entry{Index: column, Value: c})
					}
				}
				cuts = append(cuts, cut)
			}
		}
		return cuts
	}
}

// A rounding is a battery's constraint, multiplied by scale and rounded down.
type rounding struct{ scale, limit, fraction float64 }

func (r rounding) coefficient(energy float64) float64 {
	whole, fraction := math.Modf(r.scale * energy)
	return whole + max(0, fraction-r.fraction)/(1-r.fraction)
}

func bestRounding(used []Flow, battery float64) (best rounding, ok bool) {
	bestEfficacy := leastEfficacy
	for _, divisor := range used {
		for k := 1.0; k <= cutMultiples; k++ {
			// A hair more than k/energy, so that the divisor itself rounds to k.
			r := rounding{scale: k / divisor.Energy * (1 + 1e-14)}
			r.limit, r.fraction = math.Modf(r.scale * battery)
			if r.fraction > 0.999 || r.limit > 1e6 {
				continue
			}
			excess, norm := -r.limit, 0.0
			for _, f := range used {
				c := r.coefficient(f.Energy)
				excess, norm = excess+c*f.Packets, norm+c*c
			}
			if efficacy := excess / math.Sqrt(norm); efficacy > bestEfficacy {
				best, bestEfficacy, ok = r, efficacy, true
			}
		}
	}
	return best, ok
}
