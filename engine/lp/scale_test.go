package lp

import (
	"math"
	"testing"
)

func TestAColumnThatDwarfsItsRowIsStillPriced(t *testing.T) {
	m := New(Maximize)
	battery, demand := m.AddRow(-Inf, 1), m.AddRow(-Inf, 2)
	for range 5 {
		m.AddColumn(1, 0, 0.2, Entry{battery, 1e-15}, Entry{demand, 1})
	}
	m.Solve(nil)
	m.AddColumn(1, 0, Inf, Entry{battery, 4}, Entry{demand, 1})
	if status := m.Solve(nil); status != Optimal || math.Abs(m.Objective()-1.25) > 1e-9 {
		t.Errorf("got %s at %v, want 1.25", status, m.Objective())
	}
}
