package lp

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"airfield/engine/solve"
)

type instance struct {
	name    string
	optimum float64
}

// instances lists a data set with its published optima.
func instances(t testing.TB, set string) (all []instance) {
	for _, line := range dataLines(t, set, "optimal.tsv")[1:] {
		fields := strings.Fields(line)
		all = append(all, instance{fields[0], number(t, fields[4])})
	}
	return all
}

func TestNetlib(t *testing.T) {
	for _, in := range instances(t, "netlib") {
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
	for _, in := range instances(t, "miplib3") {
		t.Run(in.name, func(t *testing.T) {
			p := readMPS(t, "miplib3", in.name)
			r, err := p.model().SolveInteger(Search{Integer: p.integer}, solve.Options[Solution]{})
			if err != nil || r.Status != solve.Optimal || !near(r.Value, in.optimum) || !p.feasible(r.Solution.Values) {
				t.Errorf("%+v, %v; want %v", r.Outcome, err, in.optimum)
			}
		})
	}
}

func BenchmarkNetlib(b *testing.B) {
	for _, in := range instances(b, "netlib") {
		p := readMPS(b, "netlib", in.name)
		b.Run(in.name, func(b *testing.B) {
			var m *Model
			for b.Loop() {
				m = p.model()
				m.Solve(nil)
			}
			b.ReportMetric(float64(m.Iterations()), "steps")
		})
	}
}

func BenchmarkMIPLIB(b *testing.B) {
	for _, in := range instances(b, "miplib3") {
		p := readMPS(b, "miplib3", in.name)
		b.Run(in.name, func(b *testing.B) {
			var r solve.Result[Solution]
			for b.Loop() {
				r, _ = p.model().SolveInteger(Search{Integer: p.integer}, solve.Options[Solution]{})
			}
			b.ReportMetric(r.Stats["nodes"], "nodes")
		})
	}
}

// Real programs, shuffled and in other units, then changed and solved again.
func TestNetlibWarmAndRescaled(t *testing.T) {
	for _, in := range instances(t, "netlib") {
		if in.name == "25fv47" {
			continue // too slow to repeat
		}
		for seed := range uint64(2) {
			rng := rand.New(rand.NewPCG(seed, 9))
			p := readMPS(t, "netlib", in.name)
			rng.Shuffle(len(p.rows), func(i, j int) { p.rows[i], p.rows[j] = p.rows[j], p.rows[i] })
			for i := range p.rows {
				r, unit := &p.rows[i], math.Exp(20*rng.Float64()-10)
				r.Lower, r.Upper = r.Lower*unit, r.Upper*unit
				for k := range r.Entries {
					r.Entries[k].Value *= unit
				}
			}
			m := p.model()
			if status := m.Solve(nil); status != Optimal || !near(m.Objective(), in.optimum) {
				t.Fatalf("%s, seed %d: %s with %v, want %v", in.name, seed, status, m.Objective(), in.optimum)
			}
			for range 6 {
				for range 3 {
					j := rng.IntN(len(p.columns))
					c := &p.columns[j]
					c.cost, c.upper = c.cost*2*rng.Float64(), min(c.upper, max(c.lower, 0.8*m.Value(j)))
					m.SetCost(j, c.cost)
					m.SetBounds(j, c.lower, c.upper)
				}
				cold := p.model()
				got, want := m.Solve(nil), cold.Solve(nil)
				if got != want || got == Trouble || got == Optimal && !near(m.Objective(), cold.Objective()) {
					t.Errorf("%s, seed %d: warm %s with %v, cold %s with %v", in.name, seed, got, m.Objective(), want, cold.Objective())
				}
				if got != Optimal {
					break
				}
			}
		}
	}
}
