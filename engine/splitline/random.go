package splitline

import (
	"math"

	"gonum.org/v1/gonum/stat/distuv"
)

// Expected returns the expected uncertainty, as a share of ℓ, of a node at a
// uniformly random place after t random splitlines (Theorem 3.4).
func Expected(t int) float64 { return 2 / float64(t+2) }

// ExpectedAt is [Expected] for a node at x·ℓ: equation 3.5 in closed form.
func ExpectedAt(t int, x float64) float64 {
	gaps := float64(t + 1)
	return (2 - math.Pow(x, gaps) - math.Pow(1-x, gaps)) / gaps
}

// CountDensity is the density of a node's true place x, given that the share
// estimate of t random splitlines fell below it (equation 3.9). That estimator
// needs no location messages. Places are shares of ℓ.
func CountDensity(t int, estimate, x float64) float64 {
	below := estimate * float64(t)
	return distuv.Beta{Alpha: below + 1, Beta: float64(t) - below + 1}.Prob(x)
}

// MidpointDensity is the density of a node's true place x, given that estimate
// is the middle of the interval that t random splitlines leave it: Theorem 3.7
// in closed form. Places are shares of ℓ, and 0 < estimate < 1.
func MidpointDensity(t int, estimate, x float64) float64 {
	reach, off := min(estimate, 1-estimate), math.Abs(x-estimate)
	if off > reach {
		return 0
	}
	if t == 0 {
		return 1 / (2 * reach)
	}
	// The second term is the interval that ends at a beacon.
	n := float64(t)
	atBeacon := math.Pow(1-2*reach, n-1)
	total := 1 - (1-2*reach)*atBeacon + 2*reach*n*atBeacon
	return n * (math.Pow(1-2*off, n-1) + atBeacon) / total
}
