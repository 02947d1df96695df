package sinr

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"testing"

	"airfield/engine/solve"

	"gonum.org/v1/gonum/spatial/r2"
)

func seeded(seed int) *rand.Rand { return rand.New(rand.NewPCG(uint64(seed), 7)) }

func oneOf[T any](rng *rand.Rand, values ...T) T { return values[rng.IntN(len(values))] }

// smallProblem draws up to most links of one of many kinds: scattered, on a
// torus, on a small grid with ties, shared nodes and zero distances, or a matrix.
func smallProblem(seed, most int) Problem {
	rng := seeded(seed)
	n := rng.IntN(most + 1)
	p := Binomial(n, Region{Side: oneOf(rng, 1.0, 2, 3, 5), Torus: rng.IntN(4) == 0}, rng)
	switch seed % 4 {
	case 1:
		for v := range p.Nodes {
			p.Nodes[v] = r2.Vec{X: float64(rng.IntN(5)), Y: float64(rng.IntN(3))}
		}
		for i := range p.Links {
			if rng.IntN(4) == 0 {
				p.Links[i].To = rng.IntN(2 * n)
			}
		}
	case 2:
		p.Gain = square(n)
		loud := 1 + rng.IntN(12)
		for i, row := range p.Gain {
			for j := range row {
				row[j] = float64(rng.IntN(2) * rng.IntN(5))
			}
			row[i] = float64(rng.IntN(2 * loud))
		}
	}
	p.Alpha, p.Beta, p.Noise = oneOf(rng, 1, 2, 2, 2.5, 3, 4), oneOf(rng, 0.25, 0.5, 1, 1, 2), oneOf(rng, 0, 0, 0, 0.25, 1)
	if rng.IntN(3) == 0 {
		for range n {
			p.Power = append(p.Power, oneOf(rng, 0.5, 1, 4))
		}
	}
	if kind := rng.IntN(4); kind < 2 {
		for range n {
			p.Weight = append(p.Weight, float64(rng.IntN(6))+float64(kind)*rng.Float64())
		}
	}
	return p
}

// feasibleSets gives the weight of each subset of the links, or -1 if Check rejects it.
func feasibleSets(p Problem) []float64 {
	weights := make([]float64, 1<<p.Len())
	for mask := 1; mask < len(weights); mask++ {
		weights[mask] = -1
		if weights[mask&(mask-1)] < 0 {
			continue
		}
		var s Set
		for rest := uint(mask); rest != 0; rest &= rest - 1 {
			s.Active = append(s.Active, bits.TrailingZeros(rest))
		}
		if weight, err := Check(p, s); err == nil {
			weights[mask] = weight
		}
	}
	return weights
}

type setMethod func(Problem, solve.Options[Set]) (solve.Result[Set], error)

// soundSet runs a method and checks all that it reports against the optimum.
func soundSet(t *testing.T, method setMethod, p Problem, budget *solve.Budget, optimum float64) solve.Result[Set] {
	t.Helper()
	judge := func(r solve.Result[Set]) {
		t.Helper()
		weight, err := Check(p, *r.Solution)
		switch {
		case err != nil:
			t.Fatalf("%v in %+v", err, p)
		case !near(weight, r.Value), r.Bound < optimum && !near(r.Bound, optimum), r.Status == solve.Optimal && !near(r.Value, optimum):
			t.Fatalf("got %+v with weight %v, but the optimum is %v in %+v", r.Outcome, weight, optimum, p)
		}
	}
	r, err := method(p, solve.Options[Set]{Budget: budget, Progress: judge})
	if err != nil {
		t.Fatal(err)
	}
	judge(r)
	return r
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-8*max(a, b) }

func benchmarkSet(b *testing.B, method setMethod, p Problem) {
	var r solve.Result[Set]
	for b.Loop() {
		r, _ = method(p, solve.Options[Set]{})
	}
	b.ReportMetric(r.Value, "weight")
	b.ReportMetric(r.Stats["nodes"], "nodes")
}
