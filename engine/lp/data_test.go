package lp

import (
	"math"
	"strings"
	"testing"

	"airfield/engine/solve"
)

type instance struct {
	name    string
	optimum float64
}

// instances lists a data set with the optima in the given column of its table.
func instances(t testing.TB, set string, field int) (all []instance) {
	for _, line := range dataLines(t, set, "optimal.tsv")[1:] {
		fields := strings.Fields(line)
		all = append(all, instance{fields[0], number(t, fields[field])})
	}
	return all
}

func TestNetlib(t *testing.T) {
	for _, in := range instances(t, "netlib", 4) {
		t.Run(in.name, func(t *testing.T) {
			p := readMPS(t, "netlib", in.name)
			m := p.model()
			if status := m.Solve(nil); status != Optimal || math.Abs(m.Objective()/in.optimum-1) > 1e-8 {
				t.Fatalf("%s with %v, want %v", status, m.Objective(), in.optimum)
			}
			p.checkOptimal(t, m)
		})
	}
}

func TestMIPLIB(t *testing.T) {
	for _, in := range instances(t, "miplib3", 4) {
		t.Run(in.name, func(t *testing.T) {
			p := readMPS(t, "miplib3", in.name)
			r, err := p.model().SolveInteger(Search{Integer: p.integer}, solve.Options[Solution]{})
			if err != nil || r.Status != solve.Optimal || !near(r.Value, in.optimum) || !p.feasible(r.Solution.Values) {
				t.Errorf("%+v, %v; want %v", r.Outcome, err, in.optimum)
			}
		})
	}
}
