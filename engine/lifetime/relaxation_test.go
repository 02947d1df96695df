package lifetime

import (
	"math"
	"math/rand/v2"
	"testing"

	"airfield/engine/lp"
	"airfield/engine/solve"
)

// flowLP is the value of the LP of Lee 9.1, with a flow for each node to be joined.
func flowLP(t *testing.T, p Problem) float64 {
	m := lp.New(lp.Maximize)
	for _, battery := range p.Batteries {
		m.AddRow(-lp.Inf, battery)
	}
	rounds := m.AddColumn(1, 0, lp.Inf)
	demand := func(times int, pairs func(v int) (from, to int)) {
		first := m.Columns()
		for _, a := range p.Arcs {
			m.AddColumn(0, 0, lp.Inf, lp.Entry{Index: a.From, Value: a.Energy})
		}
		for v := range p.Batteries {
			from, to := pairs(v)
			balance := make([][]lp.Entry, len(p.Batteries))
			balance[from] = append(balance[from], lp.Entry{Index: rounds, Value: -float64(times)})
			balance[to] = append(balance[to], lp.Entry{Index: rounds, Value: float64(times)})
			for i, a := range p.Arcs {
				flow := m.AddColumn(0, 0, lp.Inf)
				m.AddRow(-lp.Inf, 0, lp.Entry{Index: flow, Value: 1}, lp.Entry{Index: first + i, Value: -1})
				balance[a.From] = append(balance[a.From], lp.Entry{Index: flow, Value: 1})
				balance[a.To] = append(balance[a.To], lp.Entry{Index: flow, Value: -1})
			}
			for _, row := range balance {
				m.AddRow(0, 0, row...)
			}
		}
	}
	out, in := func(v int) (int, int) { return p.Root, v }, func(v int) (int, int) { return v, p.Sink }
	switch p.Task {
	case Unicast:
		demand(1, func(int) (int, int) { return p.Root, p.Sink })
	case Broadcast:
		demand(1, out)
	case Convergecast:
		demand(1, in)
	case Mixedcast:
		demand(p.Broadcasts, out)
		demand(p.Convergecasts, in)
	}
	if status := m.Solve(nil); status != lp.Optimal {
		t.Fatal(status)
	}
	return m.Objective()
}

func TestBothWaysToTheBoundAgreeWithTheFlowLP(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 7))
	for trial := range 40 {
		p := thesisProblem(t, 6+rng.IntN(6), 5, 10, uint64(trial))
		p.Task = tasks[trial%4]
		want := flowLP(t, p)
		got, done, err := Fractional(p, nil)
		if err != nil || !done || math.Abs(got-want) > 1e-7*want {
			t.Fatalf("trial %d: %v, %v, %v; want %v", trial, got, done, err, want)
		}
		if early, _, _ := Fractional(p, solve.Checks(trial/4)); early < want {
			t.Fatalf("trial %d: an early stop gives %v, below %v", trial, early, want)
		}
		if want == 0 {
			continue
		}
		r, _ := start(p, Options{})
		x := r.relaxToImprove()
		if x.byArcs(); math.Abs(x.bound-want) > 1e-7*want || math.Abs(r.lasts(x.mix)-want) > 1e-7*want {
			t.Fatalf("trial %d: the LP over arcs gives %v and a blend for %v, not %v", trial, x.bound, r.lasts(x.mix), want)
		}
	}
}
