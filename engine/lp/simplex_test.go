package lp

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/mat"
	gonumlp "gonum.org/v1/gonum/optimize/convex/lp"

	"airfield/engine/solve"
)

// randomBounds returns whole bounds of every kind around centre, so that ties abound.
func randomBounds(rng *rand.Rand, centre float64) (lower, upper float64) {
	lower, upper = centre-float64(rng.IntN(3)), centre+float64(rng.IntN(3))
	switch rng.IntN(10) {
	case 0:
		return -Inf, Inf
	case 1, 2:
		return -Inf, upper
	case 3, 4, 5:
		return lower, Inf
	}
	return lower, upper
}

func randomEntries(rng *rand.Rand, n int) (entries []Entry) {
	for range min(n, 1+rng.IntN(6)) {
		entries = append(entries, Entry{rng.IntN(n), float64(rng.IntN(9) - 4)}) // zeros and repeats too
	}
	return entries
}

// randomProblem is feasible: its bounds surround a hidden point.
func randomProblem(rng *rand.Rand, rows, columns int) problem {
	p := problem{sense: Sense(1 - 2*rng.IntN(2))}
	point := make([]float64, columns)
	for j := range point {
		point[j] = float64(rng.IntN(3))
		lower, upper := randomBounds(rng, point[j])
		p.columns = append(p.columns, column{float64(rng.IntN(7) - 3), lower, upper})
	}
	for range rows {
		entries := randomEntries(rng, columns)
		lower, upper := randomBounds(rng, dot(point, entries))
		p.rows = append(p.rows, Row{lower, upper, entries})
	}
	return p
}

// boxed returns p with finite bounds on all columns.
func (p problem) boxed(size float64) problem {
	p.columns = slices.Clone(p.columns)
	for j, c := range p.columns {
		p.columns[j] = column{c.cost, max(c.lower, -size), min(c.upper, size)}
	}
	return p
}

func TestAgreesWithGonum(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	seen := map[Status]int{}
	for trial := range 1500 {
		rows := 1 + rng.IntN(6)
		columns := rows + 1 + rng.IntN(8)
		a, b, c := mat.NewDense(rows, columns, nil), make([]float64, rows), make([]float64, columns)
		p := problem{sense: Minimize}
		for j := range c {
			c[j] = rng.NormFloat64() + 0.5
			p.columns = append(p.columns, column{c[j], 0, Inf})
		}
		for i := range b {
			b[i] = rng.NormFloat64()
			row := Row{Lower: b[i], Upper: b[i]}
			for j := range c {
				a.Set(i, j, rng.NormFloat64())
				row.Entries = append(row.Entries, Entry{j, a.At(i, j)})
			}
			p.rows = append(p.rows, row)
		}
		value, _, err := gonumlp.Simplex(c, a, b, 1e-10, nil)
		want := Optimal
		switch {
		case errors.Is(err, gonumlp.ErrInfeasible):
			want = Infeasible
		case errors.Is(err, gonumlp.ErrUnbounded):
			want = Unbounded
		case err != nil:
			continue
		}
		m := p.model()
		if got := m.Solve(nil); got != want || got == Optimal && !near(m.Objective(), value) {
			t.Fatalf("trial %d: %s with %v, want %s with %v", trial, got, m.Objective(), want, value)
		}
		seen[want]++
	}
	if min(seen[Optimal], seen[Infeasible], seen[Unbounded]) < 100 {
		t.Errorf("too few of some kind: %v", seen)
	}
}

// mutate makes one random change to both p and m.
func mutate(rng *rand.Rand, p *problem, m *Model) {
	i, j := rng.IntN(len(p.rows)), rng.IntN(len(p.columns))
	switch rng.IntN(5) {
	case 0:
		entries := randomEntries(rng, len(p.rows))
		lower, upper := randomBounds(rng, 0)
		c := column{float64(rng.IntN(7) - 3), lower, upper}
		p.columns = append(p.columns, c)
		j = m.AddColumn(c.cost, lower, upper, entries...)
		for _, e := range entries {
			p.rows[e.Index].Entries = append(p.rows[e.Index].Entries, Entry{j, e.Value})
		}
	case 1:
		entries := randomEntries(rng, len(p.columns))
		lower, upper := randomBounds(rng, 0)
		p.rows = append(p.rows, Row{lower, upper, entries})
		m.AddRow(lower, upper, entries...)
	case 2:
		c := &p.columns[j]
		c.lower, c.upper = randomBounds(rng, 1)
		m.SetBounds(j, c.lower, c.upper)
	case 3:
		r := &p.rows[i]
		r.Lower, r.Upper = randomBounds(rng, 0)
		m.SetRowBounds(i, r.Lower, r.Upper)
	case 4:
		p.columns[j].cost = float64(rng.IntN(7) - 3)
		m.SetCost(j, p.columns[j].cost)
	}
}

func TestWarmStartsAgreeWithColdStarts(t *testing.T) {
	for seed := range uint64(400) {
		rng := rand.New(rand.NewPCG(seed, 2))
		p := randomProblem(rng, 1+rng.IntN(30), 1+rng.IntN(30))
		if seed%2 == 0 {
			p = p.boxed(5)
		}
		m := p.model()
		saved := m.Basis()
		for step := range 30 {
			cold := p.model()
			got, want := m.Solve(nil), cold.Solve(nil)
			if got != want || got == Trouble || step == 0 && got == Infeasible {
				t.Fatalf("seed %d, step %d: warm %s, cold %s", seed, step, got, want)
			}
			if got == Optimal {
				p.checkOptimal(t, m)
			}
			switch rng.IntN(6) {
			case 0:
				saved = m.Basis()
			case 1:
				m.SetBasis(saved)
			}
			for range 1 + rng.IntN(2) {
				mutate(rng, &p, m)
			}
		}
	}
}

func TestUnitsDoNotMatter(t *testing.T) {
	for seed := range uint64(500) {
		rng := rand.New(rand.NewPCG(seed, 3))
		p := randomProblem(rng, 20, 20).boxed(5)
		plain := p.model()
		plain.Solve(nil)

		power := func(digits int) float64 { return math.Pow(10, float64(rng.IntN(2*digits+1)-digits)) }
		amount, money := power(15), power(15)
		m, units := New(p.sense), make([]float64, len(p.columns))
		for j, c := range p.columns {
			units[j] = amount * power(2)
			m.AddColumn(c.cost*money/units[j], c.lower*units[j], c.upper*units[j])
		}
		for _, r := range p.rows {
			unit, entries := power(12), slices.Clone(r.Entries)
			for k, e := range entries {
				entries[k].Value *= unit / units[e.Index]
			}
			m.AddRow(r.Lower*unit, r.Upper*unit, entries...)
		}
		if status := m.Solve(nil); status != Optimal || !near(m.Objective()/money, plain.Objective()) {
			t.Errorf("seed %d: %s with %v, want %v", seed, status, m.Objective()/money, plain.Objective())
		}
	}
}

// covering returns a degenerate program that takes a good many dual steps.
func covering(rng *rand.Rand, rows, columns int) problem {
	p := problem{sense: Minimize, rows: make([]Row, rows)}
	for i := range p.rows {
		p.rows[i] = Row{Lower: 1, Upper: Inf}
	}
	for j := range columns {
		p.columns = append(p.columns, column{1, 0, 1})
		for _, i := range rng.Perm(rows)[:5] {
			p.rows[i].Entries = append(p.rows[i].Entries, Entry{j, 1})
		}
	}
	return p
}

func TestStopGivesATrueBoundAndResumes(t *testing.T) {
	p := covering(rand.New(rand.NewPCG(4, 4)), 120, 200)
	whole := p.model()
	whole.Solve(nil)
	for _, checks := range []int{0, 1, 3, 10} {
		m := p.model()
		status := m.Solve(solve.Checks(checks))
		if status != Stopped || m.Bound() > whole.Objective()+1e-9 || checks > 1 && m.Bound() <= 0 {
			t.Fatalf("after %d checks: %s with bound %v on %v", checks, status, m.Bound(), whole.Objective())
		}
		if status := m.Solve(nil); status != Optimal {
			t.Fatalf("resumed: %s", status)
		}
		p.checkOptimal(t, m)
	}
}

func TestCutoff(t *testing.T) {
	p := covering(rand.New(rand.NewPCG(5, 5)), 60, 100)
	whole := p.model()
	whole.Solve(nil)
	best := whole.Objective()
	m := p.model()
	status := m.SolveWithCutoff(nil, best-1)
	if status != CutOff || m.Bound() < best-1 || m.Bound() > best || m.Iterations() >= whole.Iterations() {
		t.Errorf("%s with bound %v on %v after %d of %d steps", status, m.Bound(), best, m.Iterations(), whole.Iterations())
	}
	if status := m.SolveWithCutoff(nil, best+1e-6); status != Optimal || !near(m.Objective(), best) {
		t.Errorf("%s with %v, want %v", status, m.Objective(), best)
	}
}

func TestWarmSolvesDoNotAllocate(t *testing.T) {
	m := covering(rand.New(rand.NewPCG(6, 6)), 40, 80).model()
	sweep := func() {
		for j := range m.Columns() {
			m.SetBounds(j, 1, 1)
			m.Solve(nil)
			m.SetBounds(j, 0, 1)
		}
	}
	for range 10 {
		sweep()
	}
	if perSolve := testing.AllocsPerRun(5, sweep) / float64(m.Columns()); perSolve > 0.1 {
		t.Errorf("%v allocations for each solve", perSolve)
	}
}

func TestDroppedRowLeavesAnExtremePoint(t *testing.T) {
	m := New(Minimize)
	x := m.AddColumn(0, 0, 1)
	row := m.AddRow(0.5, 0.5, Entry{x, 1})
	m.Solve(nil)
	m.SetRowBounds(row, -Inf, Inf)
	if status := m.Solve(nil); status != Optimal || m.Value(x) != 0 && m.Value(x) != 1 {
		t.Errorf("%s with x = %v", status, m.Value(x))
	}
}

func TestBealesCyclingExample(t *testing.T) {
	p := problem{
		sense:   Minimize,
		columns: []column{{-0.75, 0, Inf}, {150, 0, Inf}, {-0.02, 0, Inf}, {6, 0, Inf}},
		rows: []Row{
			{-Inf, 0, []Entry{{0, 0.25}, {1, -60}, {2, -0.04}, {3, 9}}},
			{-Inf, 0, []Entry{{0, 0.5}, {1, -90}, {2, -0.02}, {3, 3}}},
			{-Inf, 1, []Entry{{2, 1}}},
		},
	}
	if m := p.model(); m.Solve(nil) != Optimal || !near(m.Objective(), -0.05) {
		t.Errorf("objective %v, want −0.05", m.Objective())
	}
}

func TestOddModels(t *testing.T) {
	nan, one := math.NaN(), []column{{1, 0, 1}}
	for name, c := range map[string]struct {
		problem
		want Status
	}{
		"empty":                {problem{}, Optimal},
		"no rows":              {problem{columns: one}, Optimal},
		"no columns":           {problem{rows: []Row{{Lower: 1, Upper: 2}}}, Infeasible},
		"open column":          {problem{columns: []column{{-1, 0, Inf}}}, Unbounded},
		"open but infeasible":  {problem{columns: []column{{-1, 0, Inf}}, rows: []Row{{Lower: 1, Upper: 2}}}, Infeasible},
		"crossed bounds":       {problem{columns: []column{{1, 2, 1}}}, Infeasible},
		"fixed at infinity":    {problem{columns: []column{{1, Inf, Inf}}}, Infeasible},
		"NaN bound":            {problem{columns: []column{{1, nan, 1}}}, Trouble},
		"NaN cost":             {problem{columns: []column{{nan, 0, 1}}}, Trouble},
		"infinite cost":        {problem{columns: []column{{Inf, 0, 1}}}, Trouble},
		"infinite coefficient": {problem{columns: one, rows: []Row{{0, 1, []Entry{{0, Inf}}}}}, Trouble},
	} {
		c.sense = Minimize
		if got := c.model().Solve(nil); got != c.want {
			t.Errorf("%s: %s, want %s", name, got, c.want)
		}
	}
}
