package gather

import (
	"fmt"
	"slices"

	"gonum.org/v1/gonum/floats"

	"airfield/engine/lp"
	"airfield/engine/solve"
)

// Pricing is a variant of column generation.
type Pricing int

const (
	// Basic is CG (8.3): add any path that would deliver more.
	Basic Pricing = iota
	// Alternating is CG_A (8.4): after each such path, add paths that save
	// energy until none does. It ends with a maximum flow of least energy.
	Alternating
	// Combined is CG_BAT (8.5): maximize W·packets − energy.
	Combined
)

const (
	// combinedWeight is W, in units of the energy of a first path.
	combinedWeight = 1e4
	// maxColumns bounds the memory of column generation.
	maxColumns = 20_000
)

// GenerateColumns solves the path formulation (van Dijk, Program 2) by column
// generation: each round, a shortest path under the batteries' prices joins the
// linear program. Basic and Alternating reach the fractional optimum; Combined
// may stop short of it, and its bound says by how much at most. It never lists
// the arcs, and ends early at 20,000 columns.
//
// With whole packets, the integer heuristic follows: the best integer flow on
// the columns found, which need not be the best of all.
func GenerateColumns(p Problem, pricing Pricing, trace Trace, options Options) (Result, error) {
	if pricing < Basic || pricing > Combined {
		return Result{}, fmt.Errorf("unknown pricing %d", pricing)
	}
	return runMethod(p, options, func(r *run) error {
		m := &pathModel{run: r, trace: trace, model: lp.New(lp.Maximize), rows: make([]int, r.n), known: map[string]bool{}}
		m.model.AddRow(-lp.Inf, lp.Inf)
		if !m.generate(pricing) {
			return nil
		}
		fractional := r.planAlong(m.routes())
		r.noteRelaxation(fractional.value)
		trace.record(r, Step{Kind: Relaxed}, fractional)
		if r.Whole {
			m.solveInteger()
			trace.record(r, Step{Kind: IntegerColumns}, r.best)
		} else if pricing == Alternating {
			r.acceptCheapest(r.fit(m.routes()))
		}
		return nil
	})
}

// A pathModel is the path formulation on the columns found so far.
type pathModel struct {
	*run
	trace Trace
	model *lp.Model
	paths [][]Arc
	known map[string]bool
	// rows has each node's battery row, or 0. Row 0 is totalRow.
	rows []int
	// The objective is reward·packets − charge·energy.
	reward, charge float64
}

// generate reports whether it came to its end.
func (m *pathModel) generate(pricing Pricing) bool {
	charge := 0.0
	if pricing == Combined {
		charge = 1 / (combinedWeight * pathEnergy(m.first))
	}
	m.aim(1, charge, -lp.Inf)
	for {
		added, ok := m.addColumn(FlowColumn)
		if !added {
			if ok && pricing == Alternating {
				return m.saveEnergy()
			}
			return ok
		}
		m.offer(m.fit(m.routes()))
		if pricing == Alternating {
			if !m.saveEnergy() {
				return false
			}
			if m.aim(1, 0, -lp.Inf); !m.solve() {
				return false
			}
		}
	}
}

// saveEnergy solves Program 3 for the present value.
func (m *pathModel) saveEnergy() bool {
	now := m.planAlong(m.routes())
	if m.aim(0, now.value/now.energy(), m.model.Activity(totalRow)); !m.solve() {
		return false
	}
	for {
		if added, ok := m.addColumn(EnergyColumn); !added {
			return ok
		}
	}
}

func (m *pathModel) aim(reward, charge, total float64) {
	m.reward, m.charge = reward, charge
	m.model.SetRowBounds(totalRow, total, lp.Inf)
	for column, path := range m.paths {
		m.model.SetCost(column, reward-charge*pathEnergy(path))
	}
}

func (m *pathModel) solve() bool { return !m.stopped() && m.model.Solve(m.budget) == lp.Optimal }

// addColumn solves the pricing problem, and if that finds a path, the model.
func (m *pathModel) addColumn(kind StepKind) (added, ok bool) {
	weight, worth := slices.Repeat([]float64{m.charge}, m.n), m.reward
	if len(m.paths) > 0 {
		worth -= m.model.Dual(totalRow)
	}
	for v, row := range m.rows {
		if row != 0 {
			weight[v] += max(m.model.Dual(row), 0) * m.unit / m.battery[v]
		}
	}
	t := m.shortestPaths(metric{weight: weight})
	if !t.exact || len(m.paths) == maxColumns {
		return false, false
	}
	source, length := t.nearest(m.Sources)
	if length > 0 {
		m.limit(floats.Dot(weight, m.battery) / length)
	}
	path := t.path(source)
	key := fmt.Sprint(path)
	if length >= worth*(1-1e-9) || m.known[key] {
		return false, true
	}
	m.known[key] = true
	m.add(path)
	if !m.solve() {
		return false, false
	}
	if kind == FlowColumn {
		m.publishPrices()
	}
	if m.trace != nil {
		m.trace.record(m.run, Step{Kind: kind, Path: path, Length: length / worth}, m.planAlong(m.routes()))
	}
	return true, true
}

func (m *pathModel) add(path []Arc) {
	entries := []lp.Entry{{Index: totalRow, Value: 1}}
	for _, a := range path {
		if a.Energy > 0 {
			if m.rows[a.From] == 0 {
				m.rows[a.From] = m.model.AddRow(-lp.Inf, 1)
			}
			entries = append(entries, lp.Entry{Index: m.rows[a.From], Value: a.Energy * m.unit / m.battery[a.From]})
		}
	}
	m.model.AddColumn(m.reward-m.charge*pathEnergy(path), 0, lp.Inf, entries...)
	m.paths = append(m.paths, path)
	m.stats["columns"]++
}

func (m *pathModel) publishPrices() {
	weight := make([]float64, m.n)
	for v, row := range m.rows {
		if row != 0 {
			weight[v] = m.model.Dual(row) * m.unit / m.battery[v]
		}
	}
	m.setPrices(weight, 1)
}

func (m *pathModel) routes() routes { return m.routesAt(m.model.Values(nil), m.unit) }

func (m *pathModel) routesAt(values []float64, unit float64) routes {
	var used []route
	for column, x := range values {
		if x*unit > 1e-12*m.unit {
			used = append(used, route{m.paths[column], x * unit})
		}
	}
	return slices.Values(used)
}

// solveInteger is the integer heuristic of 8.3.
func (m *pathModel) solveInteger() {
	m.offer(m.fit(m.routes()))
	whole := lp.New(lp.Maximize)
	for range m.model.Rows() {
		whole.AddRow(-lp.Inf, 1)
	}
	for _, path := range m.paths {
		var entries []lp.Entry
		most := inf
		for _, a := range path {
			if most = min(most, m.capacity(a)); a.Energy > 0 {
				entries = append(entries, lp.Entry{Index: m.rows[a.From], Value: a.Energy / m.battery[a.From]})
			}
		}
		if whole.AddColumn(1, 0, most, entries...); m.budget.Tick(16 * len(path)) {
			return
		}
	}
	see := func(result solve.Result[lp.Solution]) {
		if result.Solution != nil {
			m.offer(m.fit(m.routesAt(result.Solution.Values, 1)))
		}
	}
	search := lp.Search{Integer: allColumns(whole), Cutoff: m.best.value, HasCutoff: true}
	budget := solve.Until(func() bool { return m.closed() || m.stopped() })
	// Numerical trouble leaves the result sound, only unfinished.
	result, _ := whole.SolveInteger(search, solve.Options[lp.Solution]{Budget: budget, Progress: see})
	see(result)
	m.stats["nodes"] = result.Stats["nodes"]
}
