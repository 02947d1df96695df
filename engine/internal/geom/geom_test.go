package geom

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"
)

func TestQueriesMatchAScanOnGridsFullOfTies(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 300 {
		points := make([]r2.Vec, 1+rng.IntN(40))
		for i := range points {
			points[i] = r2.Vec{X: float64(rng.IntN(5)), Y: float64(rng.IntN(5))}
		}
		p := points[0]
		var scan []Neighbor
		for i, q := range points {
			scan = append(scan, Neighbor{i, Dist2(p, q)})
		}
		slices.SortStableFunc(scan, func(a, b Neighbor) int { return cmp.Compare(a.Dist2, b.Dist2) })
		ix, k := NewIndex(points), 1+rng.IntN(45)
		if got := ix.Nearest(p, k); !slices.Equal(got, scan[:min(k, len(scan))]) {
			t.Fatalf("Nearest(%v, %d) = %v among %v", p, k, got, points)
		}
		if got := ix.Within(p, 4); !slices.Equal(got, slices.DeleteFunc(scan, func(n Neighbor) bool { return n.Dist2 > 4 })) {
			t.Fatalf("Within(%v, 4) = %v among %v", p, got, points)
		}
	}
}

func TestPathLoss(t *testing.T) {
	for _, alpha := range []float64{1, 2, 2.5, 3, 4} {
		if got, want := PathLoss(9, alpha), math.Pow(3, alpha); math.Abs(got-want) > 1e-12 {
			t.Errorf("3^%v = %v, want %v", alpha, got, want)
		}
	}
}
