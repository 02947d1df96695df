package backbone

import (
	"cmp"
	"fmt"
	"math"
)

// A Model gives the throughput of a node at some distance from a backbone that
// serves size nodes in all. It must not rise with size or with distance.
type Model interface {
	Throughput(size int, distance float64) float64
}

// ModelFunc makes a Model of any function.
type ModelFunc func(size int, distance float64) float64

// Throughput calls f.
func (f ModelFunc) Throughput(size int, distance float64) float64 { return f(size, distance) }

// Aloha is the slotted Aloha model: each of A nodes gets the share
// (1/A)(1 − 1/A)^(A−1) of the slots, divided by distance^Alpha.
type Aloha struct {
	// Alpha is the path-loss exponent.
	Alpha float64
	// RefDistance is the unit of distance. Zero means one.
	RefDistance float64
	// Approximate replaces the share by 1/(eA), its limit in large clusters.
	Approximate bool
}

// Throughput is +Inf at distance zero.
func (a Aloha) Throughput(size int, distance float64) float64 {
	return a.share(size) / math.Pow(distance/cmp.Or(a.RefDistance, 1), a.Alpha)
}

// Range is the greatest distance at which each of size nodes gets throughput.
func (a Aloha) Range(size int, throughput float64) float64 {
	return cmp.Or(a.RefDistance, 1) * math.Pow(a.share(size)/throughput, 1/a.Alpha)
}

func (a Aloha) share(size int) float64 {
	n := float64(size)
	if a.Approximate {
		return 1 / (math.E * n)
	}
	return math.Pow(1-1/n, n-1) / n
}

func (a Aloha) validate() error {
	if !isAmount(a.Alpha) || a.Alpha == 0 {
		return fmt.Errorf("the path-loss exponent is %g, but must be positive and finite", a.Alpha)
	}
	if !isAmount(a.RefDistance) {
		return fmt.Errorf("the reference distance is %g, but must be positive and finite", a.RefDistance)
	}
	return nil
}

// rangeOf is the greatest distance up to limit at which each of size nodes gets
// throughput, or a negative number if there is none.
func rangeOf(m Model, size int, throughput, limit float64) float64 {
	if aloha, ok := m.(Aloha); ok {
		return min(aloha.Range(size, throughput), limit)
	}
	if m.Throughput(size, limit) >= throughput {
		return limit
	}
	if !(m.Throughput(size, 0) >= throughput) {
		return -1
	}
	// Positive floats are ordered like their bits, so this ends on the exact one.
	good, bad := uint64(0), math.Float64bits(limit)
	for bad-good > 1 {
		if middle := good + (bad-good)/2; m.Throughput(size, math.Float64frombits(middle)) >= throughput {
			good = middle
		} else {
			bad = middle
		}
	}
	return math.Float64frombits(good)
}
