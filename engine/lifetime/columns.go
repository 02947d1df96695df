package lifetime

import (
	"slices"

	"gonum.org/v1/gonum/floats"

	"airfield/engine/lp"
)

// A master is the LP that blends the trees found so far to last as long as
// possible. Its duals put a price on each battery, and the cheapest tree at
// those prices is the next to try.
type master struct {
	*relaxation
	model   *lp.Model // a row for each node, then for each cast; column 0 is the rounds
	columns blend
	unit    float64 // rounds for each unit of a column, which keeps the LP near 1
}

const (
	// Column generation ends after so many steps, or once it blends so many trees.
	columnSteps, maxBlended = 20, 24
	// How far the duals are drawn towards the best prices, and towards busy nodes.
	smoothing, busyPull = 0.7, 0.01
)

// byColumns takes a few steps of column generation. They settle the matter if
// only a few batteries run out, as is usual; otherwise progress soon slows.
func (x *relaxation) byColumns() {
	if len(x.seed) == 0 {
		return
	}
	m := &master{relaxation: x, model: lp.New(lp.Maximize), unit: x.lasts(x.seed)}
	rounds := m.model.AddColumn(1, 0, lp.Inf)
	for range x.nodes {
		m.model.AddRow(-lp.Inf, 1)
	}
	for range x.casts {
		m.model.AddRow(-lp.Inf, 0, lp.Entry{Index: rounds, Value: 1})
	}
	for _, part := range x.seed {
		m.add(part.cast, part.tree)
	}
	for range columnSteps {
		if x.done || x.budget.Spent() || !m.step() {
			break
		}
	}
	x.stats["columns"] = float64(len(m.columns))
}

func (m *master) castRow(c *cast) int { return m.nodes + slices.Index(m.casts, c) }

// drain is what one unit of a column for t takes from each battery.
func (m *master) drain(c *cast, t tree) []float64 {
	load := make([]float64, m.nodes)
	c.charge(load, t, m.unit*float64(c.times))
	return load
}

func (m *master) add(c *cast, t tree) {
	entries := make([]lp.Entry, 0, m.nodes+1)
	for v, load := range m.drain(c, t) {
		if load > 0 {
			entries = append(entries, lp.Entry{Index: v, Value: load})
		}
	}
	m.model.AddColumn(0, 0, lp.Inf, append(entries, lp.Entry{Index: m.castRow(c), Value: -1})...)
	m.columns = append(m.columns, portion{cast: c, tree: slices.Clone(t)})
}

// step solves the LP and reports whether it then found trees to add.
func (m *master) step() bool {
	if m.model.Solve(m.budget) != lp.Optimal {
		return false
	}
	var mix blend
	for i, part := range m.columns {
		if part.amount = m.model.Value(i+1) * m.unit * float64(part.cast.times); part.amount > 0 {
			mix = append(mix, part)
		}
	}
	m.consider(mix)
	duals, mixed := make([]float64, m.nodes), make([]float64, m.nodes)
	for v := range duals {
		duals[v] = max(m.model.Dual(v), 0)
	}
	// Raw duals jump about and are mostly zero. Drawing them towards the best
	// prices so far, and towards the busy nodes, takes far fewer steps.
	scale, before := 1/floats.Sum(duals), len(m.columns)
	for _, pull := range []float64{0, 1, 0.1} {
		for v := range mixed {
			mixed[v] = pull*smoothing*m.prices[v] + (1-pull*smoothing)*scale*duals[v] +
				pull*busyPull*eighthPower(m.model.Activity(v))/float64(m.nodes)
		}
		trees := m.appraise(mixed)
		if m.done = m.bound <= m.model.Objective()*m.unit*(1+1e-10); m.done {
			return false
		}
		for i, t := range trees {
			if c := m.casts[i]; floats.Dot(duals, m.drain(c, t)) < m.model.Dual(m.castRow(c))-1e-12 {
				m.add(c, t)
			}
		}
	}
	return len(m.columns) > before && len(mix) <= maxBlended
}
