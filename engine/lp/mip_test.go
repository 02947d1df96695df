package lp

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"airfield/engine/solve"
)

// randomInteger returns a small program whose last columns may be continuous.
func randomInteger(rng *rand.Rand) problem {
	p := problem{sense: Sense(1 - 2*rng.IntN(2))}
	integers, wholeCosts := 2+rng.IntN(5), rng.IntN(2) == 0
	for j := range integers + max(rng.IntN(5)-2, 0) {
		c := column{float64(2 * (rng.IntN(15) - 7)), -float64(rng.IntN(2)), float64(1 + rng.IntN(2))}
		if !wholeCosts {
			c.cost += rng.Float64()
		}
		if p.columns = append(p.columns, c); j < integers {
			p.integer = append(p.integer, j)
		}
	}
	for range 1 + rng.IntN(6) {
		lower, upper := randomBounds(rng, float64(rng.IntN(4))/2)
		p.rows = append(p.rows, Row{lower, upper, randomEntries(rng, len(p.columns))})
	}
	return p
}

// exhaust returns the least value of p as a minimization, or Inf.
func (p problem) exhaust(m *Model, k int) float64 {
	if k == len(p.integer) {
		if m.Solve(nil) != Optimal {
			return Inf
		}
		return float64(p.sense) * m.Objective()
	}
	best, j := Inf, p.integer[k]
	for x := p.columns[j].lower; x <= p.columns[j].upper; x++ {
		m.SetBounds(j, x, x)
		best = min(best, p.exhaust(m, k+1))
	}
	return best
}

// checkSound verifies a result at any stop against the least value.
func (p problem) checkSound(t *testing.T, r solve.Result[Solution], least float64) {
	t.Helper()
	sense := float64(p.sense)
	switch {
	case r.HasBound && sense*r.Bound > least+1e-7,
		r.Status == solve.Infeasible && least < Inf,
		r.Status == solve.Optimal && (!near(sense*r.Value, least) || r.Bound != r.Value),
		(r.Solution != nil) != (r.Status == solve.Optimal || r.Status == solve.Feasible):
		t.Fatalf("%+v, but the optimum is %v", r.Outcome, sense*least)
	case r.Solution != nil:
		x := r.Solution.Values
		if !p.feasible(x) || !near(p.objective(x), r.Value) || slices.ContainsFunc(p.integer, func(j int) bool { return x[j] != math.Round(x[j]) }) {
			t.Fatalf("%v is no solution of value %v", x, r.Value)
		}
	}
}

// hideRows returns a model with only the first of p's rows, and a search that
// knows the rest, and makes wild guesses.
func (p problem) hideRows(rng *rand.Rand) (*Model, Search) {
	violated := func(x []float64) []Row {
		return slices.DeleteFunc(slices.Clone(p.rows[1:]), func(r Row) bool { return between(dot(x, r.Entries), r.Lower, r.Upper) })
	}
	guess := func([]float64, int) (x []float64) {
		for range p.columns {
			x = append(x, float64(rng.IntN(3)-1))
		}
		return x
	}
	search := Search{Integer: p.integer, Lazy: violated, Heuristic: guess, Start: guess(nil, 0)}
	if rng.IntN(2) == 0 {
		search.Cuts = func([]float64, int) []Row { return p.rows[1:] }
		for range p.integer {
			search.Priority = append(search.Priority, rng.IntN(2))
		}
	}
	shown := p
	shown.rows = p.rows[:1]
	return shown.model(), search
}

func TestSearchAgreesWithExhaustion(t *testing.T) {
	for seed := range uint64(3000) {
		rng := rand.New(rand.NewPCG(seed, 7))
		p := randomInteger(rng)
		least := p.exhaust(p.model(), 0)
		m, search := p.model(), Search{Integer: p.integer}
		if seed%2 == 0 {
			m, search = p.hideRows(rng)
		}
		// One model serves all runs, so each must leave it fit for the next.
		for _, budget := range []*solve.Budget{solve.Checks(0), solve.Checks(1 + rng.IntN(8)), nil} {
			progress := func(r solve.Result[Solution]) { p.checkSound(t, r, least) }
			r, err := m.SolveInteger(search, solve.Options[Solution]{Budget: budget, Progress: progress})
			if p.checkSound(t, r, least); err != nil || budget == nil && r.Status != solve.Optimal && r.Status != solve.Infeasible {
				t.Fatalf("seed %d: %+v, %v", seed, r.Outcome, err)
			}
		}
	}
}

// knapsack returns a program that needs a deep tree, and its optimum by dynamic programming.
func knapsack(rng *rand.Rand) (problem, float64) {
	const capacity = 700
	p := problem{sense: Maximize, rows: []Row{{Lower: -Inf, Upper: capacity}}}
	var best [capacity + 1]float64
	for j := range 24 {
		weight := 20 + rng.IntN(80)
		value := float64(weight + 10 + rng.IntN(3))
		p.columns, p.integer = append(p.columns, column{value, 0, 1}), append(p.integer, j)
		p.rows[0].Entries = append(p.rows[0].Entries, Entry{j, float64(weight)})
		for room := capacity; room >= weight; room-- {
			best[room] = max(best[room], best[room-weight]+value)
		}
	}
	return p, best[capacity]
}

func TestDeepTreesAndCutoffs(t *testing.T) {
	for seed := range uint64(40) {
		p, best := knapsack(rand.New(rand.NewPCG(seed, 8)))
		options := solve.Options[Solution]{Progress: func(r solve.Result[Solution]) { p.checkSound(t, r, -best) }}
		for cutoff, want := range map[float64]solve.Status{-Inf: solve.Optimal, best - 0.5: solve.Optimal, best: solve.Infeasible} {
			r, err := p.model().SolveInteger(Search{Integer: p.integer, Cutoff: cutoff, HasCutoff: true}, options)
			if err != nil || r.Status != want || r.Bound != best {
				t.Fatalf("seed %d, cutoff %v: %+v, %v; the optimum is %v", seed, cutoff, r.Outcome, err, best)
			}
		}
	}
}

func TestHugeCoefficientDoesNotLeak(t *testing.T) {
	m := New(Maximize)
	open, flow := m.AddColumn(-10, 0, 1), m.AddColumn(1, 0, 5)
	m.AddRow(-Inf, 0, Entry{flow, 1}, Entry{open, -1e7})
	r, err := m.SolveInteger(Search{Integer: []int{open}}, solve.Options[Solution]{})
	if err != nil || r.Status != solve.Optimal || r.Value != 0 {
		t.Errorf("%+v, %v; want 0", r.Outcome, err)
	}
}

// The rows are those of links that interfere, with gains up to 14 digits apart.
func TestWideRangesOfCoefficients(t *testing.T) {
	const n = 8
	for seed := range uint64(300) {
		rng := rand.New(rand.NewPCG(seed, 10))
		p, digits := problem{sense: Maximize}, float64(2+seed%5*3)
		for i := range n {
			var entries []Entry
			bigM := 0.0
			for j := range n {
				if gain := math.Pow(10, digits*(rng.Float64()-0.8)); j != i {
					entries, bigM = append(entries, Entry{j, gain}), bigM+gain
				}
			}
			p.rows = append(p.rows, Row{-Inf, bigM + 1, append(entries, Entry{i, bigM})})
			p.columns, p.integer = append(p.columns, column{math.Pow(10, digits*rng.Float64()/2), 0, 1}), append(p.integer, i)
		}
		best, x := 0.0, make([]float64, n)
		for set := range 1 << n {
			for j := range x {
				x[j] = float64(set >> j & 1)
			}
			if !slices.ContainsFunc(p.rows, func(r Row) bool { return dot(x, r.Entries) > r.Upper }) {
				best = max(best, p.objective(x))
			}
		}
		r, err := p.model().SolveInteger(Search{Integer: p.integer}, solve.Options[Solution]{})
		if err != nil || r.Status != solve.Optimal || r.Value < best*(1-1e-8) || !p.feasible(r.Solution.Values) {
			t.Fatalf("seed %d: %+v, %v; want %v", seed, r.Outcome, err, best)
		}
	}
}

func TestLazyRowViolatedByAHair(t *testing.T) {
	m := New(Maximize)
	x, y := m.AddColumn(2, 0, 1), m.AddColumn(1, 0, 1)
	row := Row{-Inf, 2 - 1e-12, []Entry{{x, 1}, {y, 1}}}
	lazy := func(values []float64) []Row {
		if dot(values, row.Entries) > row.Upper {
			return []Row{row}
		}
		return nil
	}
	r, err := m.SolveInteger(Search{Integer: []int{x, y}, Lazy: lazy}, solve.Options[Solution]{})
	if err != nil || r.Status != solve.Optimal || r.Value != 2 {
		t.Errorf("%+v, %v; want 2", r.Outcome, err)
	}
}

func TestSearchReportsErrors(t *testing.T) {
	for want, c := range map[error]column{ErrUnbounded: {1, 0, Inf}, ErrTrouble: {math.NaN(), 0, 1}} {
		m := problem{sense: Maximize, columns: []column{c}}.model()
		r, err := m.SolveInteger(Search{Integer: []int{0}}, solve.Options[Solution]{})
		if !errors.Is(err, want) || r.Status != solve.Unknown || r.HasBound {
			t.Errorf("%+v, %v; want %v", r.Outcome, err, want)
		}
	}
}
