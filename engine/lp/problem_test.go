package lp

import (
	"math"
	"testing"
)

// problem is a plain copy of a model, against which its answers are checked.
type problem struct {
	sense   Sense
	columns []column
	rows    []Row
	integer []int
}

type column struct{ cost, lower, upper float64 }

func (p problem) model() *Model {
	m := New(p.sense)
	for _, c := range p.columns {
		m.AddColumn(c.cost, c.lower, c.upper)
	}
	for _, r := range p.rows {
		m.AddRow(r.Lower, r.Upper, r.Entries...)
	}
	return m
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-6*(1+math.Abs(b)) }

func between(x, lower, upper float64) bool { return near(x, min(max(x, lower), upper)) }

func (p problem) feasible(x []float64) bool {
	for j, c := range p.columns {
		if !between(x[j], c.lower, c.upper) {
			return false
		}
	}
	for _, r := range p.rows {
		if !between(dot(x, r.Entries), r.Lower, r.Upper) {
			return false
		}
	}
	return true
}

func (p problem) objective(x []float64) float64 {
	sum := 0.0
	for j, c := range p.columns {
		sum += c.cost * x[j]
	}
	return sum
}

// checkOptimal verifies the optimality conditions: the values are feasible,
// and only a binding bound has a price, of the right sign.
func (p problem) checkOptimal(t *testing.T, m *Model) {
	t.Helper()
	x := m.Values(nil)
	if !p.feasible(x) || !near(m.Objective(), p.objective(x)) || m.Bound() != m.Objective() {
		t.Fatalf("infeasible values, or objective %v and bound %v for %v", m.Objective(), m.Bound(), p.objective(x))
	}
	complementary := func(price, value, lower, upper float64) bool {
		price *= float64(p.sense)
		return (price < 1e-6 || near(value, lower) && finite(lower)) && (price > -1e-6 || near(value, upper) && finite(upper))
	}
	priced := make([]float64, len(x))
	for i, r := range p.rows {
		addTo(priced, m.Dual(i), r.Entries)
		if sum := dot(x, r.Entries); !near(m.Activity(i), sum) || !complementary(m.Dual(i), sum, r.Lower, r.Upper) {
			t.Fatalf("row %d: sum %v, activity %v, dual %v", i, sum, m.Activity(i), m.Dual(i))
		}
	}
	for j, c := range p.columns {
		if d := m.ReducedCost(j); !near(d, c.cost-priced[j]) || !complementary(d, x[j], c.lower, c.upper) {
			t.Fatalf("column %d: value %v, reduced cost %v, by the duals %v", j, x[j], d, c.cost-priced[j])
		}
	}
}
