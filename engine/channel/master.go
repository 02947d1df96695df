package channel

import (
	"math"
	"slices"

	"airfield/engine/lp"
)

// A pattern is one way for a station to act: an option, and what each client gets.
type pattern struct {
	option  int
	clients []int
	amounts []float64
}

// A master solves the LP of section 3.3 by column generation. The paper's LP has
// a variable for every station, width and client. Here each station mixes whole
// patterns instead, which gives the same value with one row a node.
type master struct {
	*pricer
	model     *lp.Model
	unit      float64   // the flow that counts as 1 in the objective
	patterns  []pattern // by column, after those for spills
	spills    int
	clientRow []int // -1 for a client who cannot be sent too much
	pivots    int   // in earlier models
	generated int
}

func newMaster(in *instance) *master {
	m := &master{pricer: newPricer(in), unit: in.largestFlow()}
	m.rebuild(nil)
	return m
}

// rebuild starts a new model with the given patterns. Row b belongs to station b.
func (m *master) rebuild(patterns []pattern) {
	if m.model != nil {
		m.pivots += m.model.Iterations()
	}
	m.model, m.patterns = lp.New(lp.Maximize), nil
	offered := make([]float64, len(m.Demands))
	for _, links := range m.links {
		m.model.AddRow(-lp.Inf, 1)
		for _, i := range links {
			offered[m.Links[i].Client] += m.most(i)
		}
	}
	m.clientRow = slices.Repeat([]int{-1}, len(m.Demands))
	for c, demand := range m.Demands {
		if offered[c] > demand {
			// A spill throws excess away, which keeps the client's toll at most 1.
			m.clientRow[c] = m.model.AddRow(-lp.Inf, 1)
			m.model.AddColumn(-demand/m.unit, 0, lp.Inf, lp.Entry{Index: m.clientRow[c], Value: -1})
		}
	}
	m.spills = m.model.Columns()
	for _, p := range patterns {
		m.add(p)
	}
}

func (m *master) add(p pattern) {
	entries, total := []lp.Entry{{Index: m.options[p.option].station, Value: 1}}, 0.0
	for k, c := range p.clients {
		if total += p.amounts[k]; m.clientRow[c] >= 0 {
			entries = append(entries, lp.Entry{Index: m.clientRow[c], Value: p.amounts[k] / m.Demands[c]})
		}
	}
	m.budget.Tick(10 * len(entries))
	m.model.AddColumn(total/m.unit, 0, lp.Inf, entries...)
	m.patterns = append(m.patterns, p)
}

// seed adds the patterns of a maximum flow under a choice of options.
func (m *master) seed(choice []int) {
	m.serve(choice)
	flows := m.flows()
	for _, o := range choice {
		p := pattern{option: o}
		for _, i := range m.options[o].links {
			if flows[i] > 0 {
				p.clients, p.amounts = append(p.clients, m.Links[i].Client), append(p.amounts, flows[i])
			}
		}
		m.add(p)
	}
}

// A relaxation is what column generation found out.
type relaxation struct {
	// bound holds for the allowed options, and tolls prove it.
	bound float64
	tolls []float64
	// shares is the LP's p, by option. It is nil if the LP was not solved.
	shares []float64
}

// smoothing is the weight of the best tolls so far in the next ones. The LP's
// own duals swing between extremes, and lead to useless patterns.
const smoothing = 0.7

// relax generates patterns of the allowed options, starting from the given tolls,
// until the LP is solved or enough says that a bound will do. enough also gets the
// value of the LP so far, which no bound can undercut.
func (m *master) relax(allowed []bool, tolls []float64, enough func(bound, reached float64) bool) relaxation {
	r := relaxation{bound: math.Inf(1), tolls: tolls}
	if bound, ok := m.price(tolls, allowed); ok {
		r.bound = bound
	}
	if enough(r.bound, 0) {
		return r
	}
	for j, p := range m.patterns {
		upper := 0.0
		if allowed[p.option] {
			upper = lp.Inf
		}
		m.model.SetBounds(m.spills+j, 0, upper)
	}
	for pivots := -1; !m.budget.Spent() && m.solve(); pivots = m.model.Iterations() {
		if pivots == m.model.Iterations() {
			// The new patterns were within the LP's tolerance of being useless.
			r.shares = m.shares()
			break
		}
		reached, duals := m.model.Objective()*m.unit, m.duals()
		added := false
		for weight := smoothing; !added && weight >= 0; weight -= smoothing / 2 {
			if r.bound <= reached*(1+gap/4) || enough(r.bound, reached) {
				break
			}
			mixed := make([]float64, len(duals))
			for c, dual := range duals {
				mixed[c] = weight*r.tolls[c] + (1-weight)*dual
			}
			bound, ok := m.price(mixed, allowed)
			if !ok {
				return r
			}
			if bound < r.bound {
				r.bound, r.tolls = bound, mixed
			}
			added = m.extend(duals)
		}
		if !added {
			r.shares = m.shares()
			break
		}
	}
	return r
}

func (m *master) solve() bool {
	status := m.model.Solve(m.budget)
	if status != lp.Optimal && status != lp.Stopped {
		m.model.SetBasis(lp.Basis{})
		status = m.model.Solve(m.budget)
	}
	return status == lp.Optimal
}

func (m *master) duals() []float64 {
	tolls := make([]float64, len(m.Demands))
	for c, row := range m.clientRow {
		if row >= 0 {
			tolls[c] = min(max(m.model.Dual(row)*m.unit/m.Demands[c], 0), 1)
		}
	}
	return tolls
}

// extend adds each station's best pattern of the last pricing, if the LP wants it.
func (m *master) extend(duals []float64) (added bool) {
	for b, o := range m.best {
		p, profit := pattern{option: o}, 0.0
		m.fill(o, func(c int, amount float64) {
			p.clients, p.amounts = append(p.clients, c), append(p.amounts, amount)
			profit += (1 - duals[c]) * amount
		})
		if profit/m.unit > m.model.Dual(b)+1e-8 {
			m.add(p)
			m.generated++
			added = true
		}
	}
	return added
}

func (m *master) shares() []float64 {
	shares := make([]float64, len(m.options))
	for j, p := range m.patterns {
		shares[p.option] += max(m.model.Value(m.spills+j), 0)
	}
	return shares
}

// thin drops the patterns that the last solution has least use for, once there are
// so many that they slow the simplex method down.
func (m *master) thin() {
	rows := m.model.Rows()
	if len(m.patterns) < 6*rows+100 {
		return
	}
	worth := make([]float64, len(m.patterns))
	for j := range worth {
		if _, upper := m.model.Bounds(m.spills + j); upper > 0 {
			worth[j] = m.model.ReducedCost(m.spills+j) + m.model.Value(m.spills+j)
		} else {
			worth[j] = math.Inf(-1)
		}
	}
	least := slices.Sorted(slices.Values(worth))[len(worth)-2*rows]
	var kept []pattern
	for j, p := range m.patterns {
		if worth[j] > least {
			kept = append(kept, p)
		}
	}
	m.rebuild(kept)
}
