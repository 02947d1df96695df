package gather

import (
	"slices"

	"airfield/engine/lp"
)

// An edgeModel is the edge formulation (Program 1) on a growing set of arcs.
// A node gets its rows with its first arc.
type edgeModel struct {
	*lp.Model
	net *network
	// unit is the number of packets that a column's value of 1 stands for.
	unit float64
	// exits marks the nodes at which a packet counts as delivered, beside the sink.
	exits []bool

	arcs   []Arc // by column
	column map[ends]int
	// leaving lists the columns out of each node, and cuts the rows that tighten has added.
	leaving [][]int
	cuts    [][]cut
	// The rows of each node, or 0 for none. A battery row counts in batteries.
	balance, battery []int
	// The objective is reward·packets − charge·energy.
	reward, charge float64
}

// totalRow sums the packets that leave the sources.
const totalRow = 0

func (net *network) newEdgeModel(unit float64) *edgeModel {
	m := &edgeModel{Model: lp.New(lp.Maximize), net: net, unit: unit, reward: 1, leaving: make([][]int, net.n),
		column: map[ends]int{}, balance: make([]int, net.n), battery: make([]int, net.n)}
	m.AddRow(-lp.Inf, lp.Inf)
	return m
}

// add gives the new ones among the arcs a column, unless the budget runs out.
func (m *edgeModel) add(arcs ...Arc) {
	for _, a := range arcs {
		if m.net.budget.Tick(64) {
			return
		}
		if _, known := m.column[a.ends()]; known {
			continue
		}
		entries := append(make([]lp.Entry, 0, 3), lp.Entry{Index: totalRow, Value: 1})
		if !m.net.isSource[a.From] {
			entries[0].Index = m.row(&m.balance[a.From], 0, 0)
		}
		if !m.delivers(a.To) {
			entries = append(entries, lp.Entry{Index: m.row(&m.balance[a.To], 0, 0), Value: -1})
		}
		if a.Energy > 0 {
			share := a.Energy * m.unit / m.net.battery[a.From]
			entries = append(entries, lp.Entry{Index: m.row(&m.battery[a.From], -lp.Inf, 1), Value: share})
		}
		if m.cuts != nil {
			for _, c := range m.cuts[a.From] {
				entries = append(entries, lp.Entry{Index: c.row, Value: c.coefficient(a.Energy)})
			}
		}
		m.leaving[a.From] = append(m.leaving[a.From], len(m.arcs))
		m.column[a.ends()] = m.AddColumn(m.cost(a), 0, lp.Inf, entries...)
		m.arcs = append(m.arcs, a)
	}
}

func (m *edgeModel) delivers(v int) bool { return v == m.net.Sink || m.exits != nil && m.exits[v] }

func (m *edgeModel) row(index *int, lower, upper float64) int {
	if *index == 0 {
		*index = m.AddRow(lower, upper)
	}
	return *index
}

func (m *edgeModel) cost(a Arc) float64 {
	if m.net.isSource[a.From] {
		return m.reward - m.charge*a.Energy
	}
	return -m.charge * a.Energy
}

// saveEnergy changes the goal: deliver as much as p, at the least energy.
func (m *edgeModel) saveEnergy(p *plan) {
	for _, f := range p.flows {
		m.add(f.Arc)
	}
	m.reward, m.charge = 0, p.value/p.energy()
	m.SetRowBounds(totalRow, p.value/m.unit, lp.Inf)
	for column, a := range m.arcs {
		m.SetCost(column, m.cost(a))
	}
}

// flows lists the arcs that have a positive value.
func (m *edgeModel) flows(values []float64) (flows []Flow) {
	for column, x := range values {
		if x > 0 {
			flows = append(flows, Flow{m.arcs[column], x * m.unit})
		}
	}
	return flows
}

// routes decomposes the last optimum.
func (m *edgeModel) routes() routes { return m.net.decompose(widestFirst(m.flows(m.Values(nil)))) }

// duals prices the arcs. Any flow's paths are together at most
// worth + charge·energy long under the metric, which bounds what it can do.
type duals struct {
	metric
	worth float64
	// potential is the length that a path from each node must beat to improve
	// the optimum, or −∞ at a node that has no row.
	potential []float64
}

func (m *edgeModel) duals() duals {
	net := m.net
	d := duals{metric: metric{weight: make([]float64, net.n)}, potential: slices.Repeat([]float64{-inf}, net.n)}
	for v := range net.n {
		d.weight[v] = m.charge
		if m.battery[v] != 0 {
			worth := max(m.Dual(m.battery[v]), 0) * m.unit
			d.weight[v] += worth / net.battery[v]
			d.worth += worth
		}
		if net.isSource[v] {
			d.potential[v] = m.reward - m.Dual(totalRow)
		} else if m.balance[v] != 0 {
			d.potential[v] = -m.Dual(m.balance[v])
		}
	}
	d.potential[net.Sink] = 0
	if m.cuts != nil {
		d.tolls = make([][]toll, net.n)
		for v, cuts := range m.cuts {
			for _, c := range cuts {
				if price := m.Dual(c.row); price > 0 {
					d.tolls[v] = append(d.tolls[v], toll{c.rounding, price})
					d.worth += price * c.limit
				}
			}
		}
	}
	m.repair(&d)
	return d
}

// repair prices the batteries that are too small for the simplex method to
// notice. Left free, they would spoil the bound although they carry next to nothing.
func (m *edgeModel) repair(d *duals) {
	for column, a := range m.arcs {
		gain := m.ReducedCost(column)
		if worth := gain / a.Energy * m.net.battery[a.From]; gain > 1e-9 && worth < gain*m.unit {
			d.weight[a.From] += gain / a.Energy
			d.worth += worth
		}
	}
}
