package gather

import (
	"math/rand/v2"

	"gonum.org/v1/gonum/spatial/r2"
)

// RandomProblem draws a network as in van Dijk's experiments (8.6): n ≥ 2 nodes
// in a square, source and sink in opposite corners, all pairs joined at the
// squared distance. The thesis leaves the scale open. Here the side is 100, the
// source's battery is 200,000, and the others lie between 5,000 and 20,000.
func RandomProblem(n int, rng *rand.Rand) Problem {
	p := Problem{Sources: []int{0}, Sink: n - 1, Range: inf, Radio: Radio{Alpha: 2, Amplifier: 1}}
	for range n {
		p.Points = append(p.Points, r2.Vec{X: 100 * rng.Float64(), Y: 100 * rng.Float64()})
		p.Batteries = append(p.Batteries, float64(5000+rng.IntN(15_001)))
	}
	p.Points[0], p.Points[n-1], p.Batteries[0] = r2.Vec{}, r2.Vec{X: 100, Y: 100}, 200_000
	return p
}
