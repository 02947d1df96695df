package maxflow

import (
	"math"
	"math/rand/v2"
	"testing"
)

type arc struct {
	from, to int
	capacity float64
}

func cutValue(arcs []arc, sourceSide func(int) bool) (sum float64) {
	for _, a := range arcs {
		if sourceSide(a.from) && !sourceSide(a.to) {
			sum += a.capacity
		}
	}
	return sum
}

func TestAgainstEveryCut(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	var g Network
	for trial := range 2000 {
		n, scale := 2+rng.IntN(7), math.Pow(10, float64(rng.IntN(41)-20))
		g.Reset(n)
		arcs := make([]arc, rng.IntN(30))
		for i := range arcs {
			arcs[i] = arc{rng.IntN(n), rng.IntN(n), scale * float64(rng.IntN(8)) / 7}
			g.AddArc(arcs[i].from, arcs[i].to, arcs[i].capacity)
		}
		least := math.Inf(1)
		for set := 1; set < 1<<(n-1); set += 2 {
			least = min(least, cutValue(arcs, func(v int) bool { return set>>v&1 == 1 }))
		}
		expect := func(what string, got, want float64) {
			t.Helper()
			if math.Abs(got-want) > 1e-10*scale {
				t.Fatalf("trial %d: %s is %g, want %g", trial, what, got, want)
			}
		}
		if got := g.Solve(0, n-1, least/2); got != least/2 {
			t.Fatalf("trial %d: wanted %g, got %g", trial, least/2, got)
		}
		expect("the rest", g.Augment(0, n-1, math.Inf(1)), least/2)
		expect("the flow", g.Solve(0, n-1, math.Inf(1)), least)
		near, far := g.SourceSide(0, nil), g.SinkSide(n-1, nil)
		expect("the source's cut", cutValue(arcs, func(v int) bool { return near[v] }), least)
		expect("the sink's cut", cutValue(arcs, func(v int) bool { return !far[v] }), least)
		excess := make([]float64, n)
		for i, a := range arcs {
			excess[a.to] += g.Flow(i)
			excess[a.from] -= g.Flow(i)
		}
		expect("the sink's inflow", excess[n-1], least)
		for _, e := range excess[1 : n-1] {
			expect("an excess", e, 0)
		}
	}
}

func TestReuse(t *testing.T) {
	g := New(3)
	g.AddArc(0, 1, math.Inf(1))
	narrow := g.AddArc(1, 2, 2)
	g.Solve(0, 2, 9)
	g.SetCapacity(narrow, 5)
	if got := g.Augment(0, 2, 9); got != 3 || g.Flow(0) != 5 {
		t.Errorf("added %g for a flow of %g, want 3 and 5", got, g.Flow(0))
	}
	side := g.SinkSide(2, nil)
	if n := testing.AllocsPerRun(10, func() { g.Solve(0, 2, 9); g.SinkSide(2, side) }); n != 0 {
		t.Errorf("%g allocations a run", n)
	}
}
