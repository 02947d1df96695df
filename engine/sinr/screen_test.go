package sinr

import (
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"
)

func TestScreenClearsOnlyLinksThatAreHeard(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for _, alpha := range []float64{2, 2.5, 3.7, 6} {
		p := Problem{Alpha: alpha, Beta: 2, Noise: 0.01}
		var all []int
		for i := range 400 {
			at := r2.Vec{X: 100 * rng.Float64(), Y: 100 * rng.Float64()}
			p.Nodes = append(p.Nodes, at, r2.Add(at, r2.Vec{X: 2 * rng.Float64()}))
			p.Links, p.Power = append(p.Links, Link{From: 2 * i, To: 2*i + 1}), append(p.Power, 0.5+rng.Float64())
			all = append(all, i)
		}
		left := doubtful(&p, all)
		for _, i := range all {
			load := p.Beta * disturbance(&p, i, all)
			if listed := slices.Contains(left, i); load > 1 && !listed || load < 0.3 && listed && alpha < 3 {
				t.Errorf("α = %v: link %d has load %v, and listed is %v", alpha, i, load, listed)
			}
		}
	}
}
