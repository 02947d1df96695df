package channel

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestCombinatorialFollowsTheRunningExample(t *testing.T) {
	r, g, err := Combinatorial(running, Options{})
	if figure3 := []float64{16, 16, 0, 8, 16}; err != nil || g.Cap != 30 || !slices.Equal(g.Rounded, figure3) {
		t.Fatalf("%+v, error %v; want a cap of 30 and capacities %v", g, err, figure3)
	}
	if judge(t, running, r, 50); g.Best.Width != 16 || r.Value != 36 {
		t.Errorf("width %g satisfies %g, want 16 and 36", g.Best.Width, r.Value)
	}
}

func TestCombinatorialKeepsItsGuarantee(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 1))
	for range 2000 {
		p := small(rng)
		optimum := exhaustive(p)
		r, g, _ := Combinatorial(p, Options{})
		judge(t, p, r, optimum)
		groups, n := float64(len(g.Groups)), float64(max(len(p.Stations), len(p.Demands), 1))
		given := slices.ContainsFunc(p.Stations, func(s Station) bool { return s.Width > 0 })
		if groups > 2*math.Log2(n)+2 || !given && 4*groups*r.Value < optimum {
			t.Fatalf("%g groups satisfy %g of %g in %+v", groups, r.Value, optimum, p)
		}
	}
}
