package sinr

import (
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/stat/distuv"
)

// Region is the square [0, Side]² on which random senders fall. Side must be
// positive.
type Region struct {
	Side float64
	// Torus joins opposite edges. Otherwise receivers may lie just outside.
	Torus bool
}

// Binomial draws n links as in van Dijk's section 5.2: each sender uniformly in
// the region, and its receiver uniformly in the unit disc around it. Link i runs
// from node 2i to node 2i+1. The problem has Alpha 2, Beta 1 and no noise.
func Binomial(n int, region Region, rng *rand.Rand) Problem {
	p := Problem{Alpha: 2, Beta: 1}
	if region.Torus {
		p.Torus = region.Side
	}
	for i := range n {
		sender := r2.Vec{X: rng.Float64() * region.Side, Y: rng.Float64() * region.Side}
		receiver := r2.Add(sender, inUnitDisc(rng))
		if region.Torus {
			receiver.X -= region.Side * math.Floor(receiver.X/region.Side)
			receiver.Y -= region.Side * math.Floor(receiver.Y/region.Side)
		}
		p.Nodes = append(p.Nodes, sender, receiver)
		p.Links = append(p.Links, Link{From: 2 * i, To: 2*i + 1})
	}
	return p
}

// Poisson is [Binomial] with a random number of links, on average density for
// each unit of area.
func Poisson(density float64, region Region, rng *rand.Rand) Problem {
	n := 0.0
	if mean := density * region.Side * region.Side; mean > 0 {
		n = distuv.Poisson{Lambda: mean, Src: rng}.Rand()
	}
	return Binomial(int(n), region, rng)
}

// inUnitDisc samples by rejection, which needs no sine and so gives the same
// bits on every platform.
func inUnitDisc(rng *rand.Rand) r2.Vec {
	for {
		if v := (r2.Vec{X: 2*rng.Float64() - 1, Y: 2*rng.Float64() - 1}); r2.Norm2(v) <= 1 {
			return v
		}
	}
}
