package lp

import (
	"math"
	"slices"

	"airfield/engine/solve"
)

// offer checks a solution from outside, and keeps it if it is the best so far.
func (t *tree) offer(x []float64) {
	if x == nil || len(x) != t.m.Columns() || t.valueOf(x) >= t.cutoff {
		return
	}
	for _, j := range t.Integer {
		if fractionality(x[j]) > wholeTolerance {
			return
		}
	}
	if t.round(x); t.satisfiesModel(t.rounded) && (t.Lazy == nil || len(t.Lazy(t.rounded)) == 0) {
		t.accept(t.rounded)
	}
}

// fractionality returns the distance to the nearest whole number.
func fractionality(x float64) float64 { return math.Abs(x - math.Floor(x+0.5)) }

// round sets t.rounded to x with whole values in the integer columns.
func (t *tree) round(x []float64) {
	t.rounded = append(t.rounded[:0], x...)
	for _, j := range t.Integer {
		t.rounded[j] = math.Floor(x[j] + 0.5)
	}
}

func (t *tree) valueOf(x []float64) float64 {
	sum := 0.0
	for j, v := range t.m.columnVar {
		sum += t.m.given[v].cost * x[j]
	}
	return t.m.sense * sum
}

// satisfiesModel reports whether x meets the rows, and the bounds that the search began with.
func (t *tree) satisfiesModel(x []float64) bool {
	m := t.m
	inside := func(v int, scaled, size float64, g variable) bool {
		slack := looseTolerance + 1e-12*size
		return scaled >= g.lower/m.unit[v]-slack && scaled <= g.upper/m.unit[v]+slack && finite(scaled)
	}
	sums := make([]float64, m.Rows())
	for j, v := range m.columnVar {
		scaled := x[j] / m.unit[v]
		if !inside(v, scaled, math.Abs(scaled), t.original[v]) {
			return false
		}
		if scaled != 0 {
			addTo(sums, scaled, m.byVar[v])
		}
	}
	size := largest(sums)
	for i, v := range m.rowVar {
		if !inside(v, sums[i], size, m.given[v]) {
			return false
		}
	}
	return true
}

// accept makes a verified solution the incumbent, if it is better.
func (t *tree) accept(x []float64) {
	value := t.valueOf(x)
	if value >= t.cutoff {
		return
	}
	t.best, t.bestValue = &Solution{slices.Clone(x)}, value
	t.lowerCutoff(value)
	t.options.Report(t.result())
}

// lowerCutoff asks for solutions that are better than value by a margin that counts.
func (t *tree) lowerCutoff(value float64) {
	if !finite(value) {
		t.cutoff = value
		return
	}
	t.cutoff = value - solve.Tolerance*math.Abs(value)
	if t.Step > 0 {
		slack := t.stepSlack(value)
		t.cutoff = (math.Ceil((value-slack)/t.Step)-1)*t.Step + slack
	}
}

// stepSlack is how far rounding errors may push a value past a multiple of Step.
func (t *tree) stepSlack(value float64) float64 {
	return min(1e-5*t.Step+1e-9*math.Abs(value), t.Step/2)
}

// commonCostFactor returns the greatest common divisor of the costs, if every
// solution's value is a multiple of it, and else zero.
func (t *tree) commonCostFactor() float64 {
	var divisor int64
	for v, g := range t.m.given {
		if g.cost == 0 {
			continue
		}
		if !t.integer[v] || g.cost != math.Floor(g.cost) || math.Abs(g.cost) > 1e9 {
			return 0
		}
		for rest := int64(math.Abs(g.cost)); rest != 0; {
			divisor, rest = rest, divisor%rest
		}
	}
	return float64(divisor)
}
