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

// A cut is a rounding of a node's battery, and its row in the model.
type cut struct {
	rounding
	node, row int
}

// violatedCuts finds each battery's most violated mixed-integer rounding. A
// battery is an integer knapsack, and the linear program fills it to the brim
// with a mix of arcs that whole packets cannot match.
func (m *edgeModel) violatedCuts(x []float64) (cuts []cut) {
	var used []Flow
	for v, leaving := range m.leaving {
		used = used[:0]
		for _, column := range leaving {
			if packets := x[column] * m.unit; packets > 1e-6 && m.arcs[column].Energy > 0 {
				used = append(used, Flow{m.arcs[column], packets})
			}
		}
		if m.net.budget.Tick(1 + len(leaving) + 16*cutMultiples*len(used)*len(used)) {
			break
		}
		if best, ok := bestRounding(used, m.net.battery[v]); ok {
			cuts = append(cuts, cut{rounding: best, node: v})
		}
	}
	return cuts
}

func (m *edgeModel) rowOf(c cut) lp.Row {
	row := lp.Row{Lower: -lp.Inf, Upper: c.limit / m.unit}
	for _, column := range m.leaving[c.node] {
		if value := c.coefficient(m.arcs[column].Energy); value > 0 {
			row.Entries = append(row.Entries, lp.Entry{Index: column, Value: value})
		}
	}
	return row
}

// searchCuts is the separator for branch-and-cut.
func (m *edgeModel) searchCuts(x []float64, depth int) (rows []lp.Row) {
	if depth <= cutDepth {
		for _, c := range m.violatedCuts(x) {
			rows = append(rows, m.rowOf(c))
		}
	}
	return rows
}

// tighten cuts off the last optimum, and reports whether it could. The cuts
// extend to the arcs that come later.
func (m *edgeModel) tighten() bool {
	if m.cuts == nil {
		m.cuts = make([][]cut, m.net.n)
	}
	cuts := m.violatedCuts(m.Values(nil))
	for _, c := range cuts {
		row := m.rowOf(c)
		c.row = m.AddRow(row.Lower, row.Upper, row.Entries...)
		m.cuts[c.node] = append(m.cuts[c.node], c)
	}
	return len(cuts) > 0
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
