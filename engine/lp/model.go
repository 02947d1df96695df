package lp

import (
	"math"
	"slices"
)

// Inf is the bound of a side that has none.
var Inf = math.Inf(1)

// Sense is the direction of the objective.
type Sense int

// The two senses.
const (
	Minimize Sense = 1
	Maximize Sense = -1
)

// An Entry is one coefficient: in a row, Index names a column; in a column, a
// row. Entries with the same index add up.
type Entry struct {
	Index int
	Value float64
}

// A Model is a linear program together with its current basis. Change it
// freely between solves: each solve starts where the last one ended. A Model
// serves one goroutine.
type Model struct {
	sense float64

	// Row i reads Σ a·x − s = 0, where the slack s carries the row's bounds.
	// Columns and slacks are both variables, numbered in order of creation.
	columnVar, rowVar []int
	given             []variable
	byVar, byRow      [][]Entry // the scaled matrix; byRow is indexed by variable
	nonzeros          int
	invalid           bool // a coefficient is not finite

	scaling
	simplex
}

// variable is a column or slack in the caller's units.
type variable struct {
	cost, lower, upper float64
	row                int // the row whose slack this is, or −1
}

// New returns a model without rows or columns.
func New(sense Sense) *Model { return &Model{sense: float64(sense)} }

// Columns returns the number of columns.
func (m *Model) Columns() int { return len(m.columnVar) }

// Rows returns the number of rows.
func (m *Model) Rows() int { return len(m.rowVar) }

// AddColumn adds a variable with the given coefficients in existing rows, and
// returns its index. The entries are copied.
func (m *Model) AddColumn(cost, lower, upper float64, entries ...Entry) int {
	largest, smallest := 0.0, Inf
	for _, e := range entries {
		if size := math.Abs(e.Value) / m.unit[m.rowVar[e.Index]]; size > 0 {
			largest, smallest = max(largest, size), min(smallest, size)
		}
	}
	m.outgrown = m.outgrown || largest > maxSpread*max(smallest, 1)
	v := m.addVariable(variable{cost, lower, upper, -1}, m.newUnit(1/largest))
	m.byVar[v] = make([]Entry, 0, len(entries))
	for _, e := range entries {
		m.addEntry(e.Index, v, e.Value)
	}
	m.columnVar = append(m.columnVar, v)
	return len(m.columnVar) - 1
}

// AddRow adds the constraint lower ≤ Σ entries ≤ upper over existing columns,
// and returns its index. The entries are copied.
func (m *Model) AddRow(lower, upper float64, entries ...Entry) int {
	largest := 0.0
	for _, e := range entries {
		largest = max(largest, math.Abs(e.Value)*m.unit[m.columnVar[e.Index]])
	}
	i := len(m.rowVar)
	slack := m.addVariable(variable{0, lower, upper, i}, m.newUnit(largest))
	m.rowVar = append(m.rowVar, slack)
	m.byRow = append(m.byRow, make([]Entry, 0, len(entries)+1))
	m.addEntry(i, slack, -1)
	for _, e := range entries {
		m.addEntry(i, m.columnVar[e.Index], e.Value)
	}
	m.state[slack] = basic
	if m.factored = m.factored && m.updates < maxUpdates; m.factored {
		m.extendBasis(i)
	}
	return i
}

func (m *Model) addVariable(g variable, unit float64) int {
	m.given = append(m.given, g)
	m.byVar = append(m.byVar, nil)
	m.unit = append(m.unit, unit)
	m.appendVariable()
	v := len(m.given) - 1
	m.loadBounds(v)
	m.costsLoaded = false
	return v
}

// addEntry adds to a coefficient of the newest row or the newest variable.
func (m *Model) addEntry(i, v int, value float64) {
	if value == 0 {
		return
	}
	value *= m.unit[v] / m.unit[m.rowVar[i]]
	m.invalid = m.invalid || !finite(value)
	column, row := m.byVar[v], m.byRow[i]
	if len(column) > 0 && len(row) > 0 && (column[len(column)-1].Index == i || row[len(row)-1].Index == v) {
		column[slices.IndexFunc(column, func(e Entry) bool { return e.Index == i })].Value += value
		row[slices.IndexFunc(row, func(e Entry) bool { return e.Index == v })].Value += value
		return
	}
	m.byVar[v] = append(column, Entry{i, value})
	m.byRow[i] = append(row, Entry{v, value})
	m.nonzeros++
}

// Bounds returns a column's bounds.
func (m *Model) Bounds(column int) (lower, upper float64) {
	g := &m.given[m.columnVar[column]]
	return g.lower, g.upper
}

// SetBounds changes a column's bounds. Equal bounds fix it.
func (m *Model) SetBounds(column int, lower, upper float64) {
	m.setBounds(m.columnVar[column], lower, upper)
}

// SetRowBounds changes a row's bounds. The bounds −Inf and Inf drop the row.
func (m *Model) SetRowBounds(row int, lower, upper float64) {
	m.setBounds(m.rowVar[row], lower, upper)
}

func (m *Model) setBounds(v int, lower, upper float64) {
	m.given[v].lower, m.given[v].upper = lower, upper
	m.loadBounds(v)
}

// SetCost changes a column's coefficient in the objective.
func (m *Model) SetCost(column int, cost float64) {
	if g := &m.given[m.columnVar[column]]; g.cost != cost {
		g.cost = cost
		m.costsLoaded = false
	}
}

func finite(x float64) bool { return x-x == 0 }
