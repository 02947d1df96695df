package lp

import "math"

// scaling holds the units in which the simplex method works, so that its fixed
// tolerances suit any model. Units are powers of two: scaling loses no digits.
type scaling struct {
	unit     []float64 // of each variable; a row is divided by its slack's unit
	costUnit float64
	scaledAt int // nonzeros at the last rescaling
	// outgrown says that a new column has dwarfed a row. In its own unit, the column's
	// other entries and its cost could fall below the tolerances.
	outgrown bool
}

// maxSpread is how far a new entry may exceed both its row's and its column's others.
const maxSpread = 1 << 10

// powerOfTwo returns a power of two within a factor √2 of x, or 1 if there is none.
func powerOfTwo(x float64) float64 {
	if !(x > 1e-300 && x < 1e300) {
		return 1
	}
	const mantissa = 1<<52 - 1
	return math.Float64frombits(math.Float64bits(x*math.Sqrt2) &^ mantissa)
}

// newUnit returns the unit nearest to x for a variable added between rescalings.
func (m *Model) newUnit(x float64) float64 {
	if m.scaledAt == 0 {
		return 1
	}
	return powerOfTwo(x)
}

// magnitudes gathers the sizes of finite, nonzero numbers.
type magnitudes struct {
	exponents, count int
	largest          float64
}

func (s *magnitudes) add(x float64) {
	if x = math.Abs(x); x > 0 && x < Inf {
		s.exponents += int(math.Float64bits(x)>>52) - 1023
		s.count++
		if x > s.largest {
			s.largest = x
		}
	}
}

// typical returns roughly the geometric mean, but at least largest/spread.
func (s *magnitudes) typical(spread float64) float64 {
	if s.count == 0 {
		return 1
	}
	return powerOfTwo(max(math.Ldexp(1, s.exponents/s.count), s.largest/spread))
}

// rescale brings the coefficients near 1, and the typical bound between 1 and 1024.
func (m *Model) rescale() {
	rowFactor, varFactor := make([]float64, len(m.byRow)), make([]float64, len(m.byVar))
	// Start from the caller's units: those chosen for a smaller model may be far off.
	for v := range varFactor {
		varFactor[v] = 1 / m.unit[v]
	}
	// Two passes towards geometric means of 1, and one that makes the largest entries 1.
	for _, spread := range []float64{1 << 10, 1 << 10, 1} {
		for i, row := range m.byRow {
			rowFactor[i] = 1 / typicalEntry(row[1:], varFactor, spread) // the slack comes first
			m.budget.Tick(len(row))
		}
		for _, v := range m.columnVar {
			varFactor[v] = 1 / typicalEntry(m.byVar[v], rowFactor, spread)
			m.budget.Tick(len(m.byVar[v]))
		}
	}
	for i, v := range m.rowVar {
		varFactor[v] = 1 / rowFactor[i]
	}
	var bounds magnitudes
	for v, g := range m.given {
		bounds.add(g.lower / (m.unit[v] * varFactor[v]))
		bounds.add(g.upper / (m.unit[v] * varFactor[v]))
	}
	typical := bounds.typical(Inf)
	common := typical / min(max(typical, 1), 1024)

	for i, row := range m.byRow {
		for k, e := range row {
			row[k].Value *= rowFactor[i] * varFactor[e.Index]
		}
	}
	for v, column := range m.byVar {
		for k, e := range column {
			column[k].Value *= rowFactor[e.Index] * varFactor[v]
		}
		m.unit[v] *= varFactor[v] * common
		m.x[v] /= varFactor[v] * common
		m.loadBounds(v)
	}
	m.scaledAt, m.outgrown = max(m.nonzeros, 1), false
	m.factored, m.costsLoaded = false, false
}

func typicalEntry(entries []Entry, factor []float64, spread float64) float64 {
	var sizes magnitudes
	for _, e := range entries {
		sizes.add(e.Value * factor[e.Index])
	}
	return sizes.typical(spread)
}

// loadBounds sets a variable's working bounds to the given ones.
func (m *Model) loadBounds(v int) {
	m.lower[v], m.upper[v] = m.given[v].lower/m.unit[v], m.given[v].upper/m.unit[v]
}

// loadCosts sets the working costs to the given ones, as a minimization.
func (m *Model) loadCosts() {
	var sizes magnitudes
	for v := range m.given {
		sizes.add(m.given[v].cost * m.unit[v])
	}
	m.costUnit = sizes.typical(1 << 16)
	for v := range m.given {
		m.cost[v] = m.trueCost(v)
	}
	m.costsLoaded, m.priced = true, false
}

func (m *Model) trueCost(v int) float64 {
	return m.sense * m.given[v].cost * m.unit[v] / m.costUnit
}
