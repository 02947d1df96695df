package lp

import "testing"

func TestSingularBasisIsMended(t *testing.T) {
	twice := []Entry{{0, 1}, {1, 1}}
	p := problem{sense: Maximize, columns: []column{{1, 0, Inf}, {2, 0, Inf}}, rows: []Row{{-Inf, 3, twice}, {-Inf, 4, twice}}}
	m := p.model()
	m.SetBasis(Basis{state: []state{basic, basic, atUpper, atUpper}})
	if status := m.Solve(nil); status != Optimal || m.Objective() != 6 {
		t.Fatalf("%s with %v, want 6", status, m.Objective())
	}
	p.checkOptimal(t, m)
}
