package lifetime

import (
	"math"

	"airfield/engine/lp"
)

// roundBatteries adds a mixed-integer rounding cut for each battery that the
// LP drains in a way that no mix of whole sends could. It reports whether it added any.
func (p *polytope) roundBatteries() bool {
	before := len(p.cuts)
	for _, paid := range p.paid {
		if p.budget.Tick(8 * len(paid) * len(paid)) {
			break
		}
		best, bestCut := 0.02, lp.Row{}
		for _, j := range paid {
			if p.values[j] < 1e-6 {
				continue
			}
			for _, divisor := range []float64{p.vars[j].drain, p.vars[j].drain / 2} {
				for _, flipFrom := range []float64{2, 0.999, 0.5, 1e-6} {
					if cut, depth := p.roundedRow(paid, divisor, flipFrom); depth > best {
						best, bestCut = depth, cut
					}
				}
			}
		}
		if bestCut.Entries != nil {
			p.addCut(bestCut)
		}
	}
	return len(p.cuts) > before
}

// roundedRow divides a battery's row by divisor and rounds it. Variables that
// have reached the part flipFrom of their range count down from the top. It returns the
// cut with its distance from the LP's point.
func (p *polytope) roundedRow(paid []int, divisor, flipFrom float64) (lp.Row, float64) {
	flipped := func(j int) bool { return p.values[j] >= flipFrom*p.vars[j].most }
	room := 1.0
	for _, j := range paid {
		if flipped(j) {
			room -= p.vars[j].drain * p.vars[j].most
		}
	}
	limit, part := math.Floor(room/divisor), 0.0
	if part = room/divisor - limit; part < 1e-3 || part > 1-1e-4 {
		return lp.Row{}, 0
	}
	rounded := func(x float64) float64 {
		whole := math.Floor(x)
		return whole + max(x-whole-part, 0)/(1-part)
	}
	entries := make([]lp.Entry, 0, len(paid)+1)
	activity, norm := 0.0, 0.0
	for _, j := range paid {
		factor := rounded(p.vars[j].drain / divisor)
		if flipped(j) {
			factor = -rounded(-p.vars[j].drain / divisor)
			limit += factor * p.vars[j].most
		}
		if factor > 1e5 {
			return lp.Row{}, 0
		}
		if factor > 1e-6 {
			entries = append(entries, lp.Entry{Index: j, Value: factor})
			if activity += factor * p.values[j]; p.values[j] > 0 {
				norm += factor * factor
			}
		}
	}
	if norm == 0 {
		return lp.Row{}, 0
	}
	// Like a battery, the cut is measured against the peak, which is at most 1.
	entries = append(entries, lp.Entry{Index: p.peak, Value: -limit * (1 + 1e-11)})
	return lp.Row{Lower: -lp.Inf, Entries: entries}, (activity - limit*p.values[p.peak]) / math.Sqrt(norm)
}
