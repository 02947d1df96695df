package sinr

import (
	"math"
	"slices"

	"airfield/engine/solve"
)

// A matrix tabulates the harms among some links, which it numbers from 0.
type matrix struct {
	n      int
	links  []int // their numbers in the problem
	weight []float64
	// suffers[i][j] and inflicts[j][i] are both the harm of j to i.
	suffers, inflicts [][]float64
	// soft says that some harm is neither nil nor fatal. Otherwise this is a graph.
	soft bool
}

// newMatrix returns nil if the budget runs out. It allocates row by row, since
// clearing all at once would keep the budget waiting.
func newMatrix(c *channel, links []int, budget *solve.Budget) *matrix {
	const band = 16 // columns transposed together, to spare the cache
	n := len(links)
	m := &matrix{n: n, links: links}
	for _, victim := range links {
		if budget.Tick(8 * n) {
			return nil
		}
		row := make([]float64, n)
		for j, sender := range links {
			row[j] = c.harm(victim, sender)
			m.soft = m.soft || row[j] > 0 && row[j] <= 1
		}
		m.suffers, m.weight = append(m.suffers, row), append(m.weight, c.weight(victim))
	}
	for first := 0; first < n; first += band {
		if budget.Tick(band * n) {
			return nil
		}
		for range min(band, n-first) {
			m.inflicts = append(m.inflicts, make([]float64, n))
		}
		columns := m.inflicts[first:]
		for i, row := range m.suffers {
			for k, column := range columns {
				column[i] = row[first+k]
			}
		}
	}
	return m
}

func square(n int) [][]float64 {
	store, rows := make([]float64, n*n), make([][]float64, n)
	for i := range rows {
		rows[i] = store[i*n : (i+1)*n : (i+1)*n]
	}
	return rows
}

// restrict returns the matrix of some members, with new weights. Its links are
// their numbers in m.
func (m *matrix) restrict(members []int, weight []float64) *matrix {
	n := len(members)
	part := &matrix{n: n, links: members, weight: make([]float64, n), suffers: square(n), inflicts: square(n), soft: m.soft}
	for a, i := range members {
		part.weight[a] = weight[i]
		for b, j := range members {
			part.suffers[a][b], part.inflicts[a][b] = m.suffers[i][j], m.inflicts[i][j]
		}
	}
	return part
}

// original translates members to the problem's numbers, in increasing order.
func (m *matrix) original(members []int) []int {
	links := make([]int, len(members))
	for k, i := range members {
		links[k] = m.links[i]
	}
	slices.Sort(links)
	return links
}

// all lists every member.
func (m *matrix) all() []int {
	members := make([]int, m.n)
	for i := range members {
		members[i] = i
	}
	return members
}

// clash reports whether two links fail even with nothing else active.
func (m *matrix) clash(i, j int) bool { return m.suffers[i][j] > 1 || m.inflicts[i][j] > 1 }

// peel orders the members so that each does and suffers the most harm among
// those up to it: the smallest-last order of clique search, by degrees of harm.
func (m *matrix) peel(members []int, budget *solve.Budget) []int {
	order, trouble := slices.Clone(members), make([]float64, m.n)
	mutual := func(i, j int) float64 {
		if harm := m.suffers[i][j] + m.inflicts[i][j]; harm < 1 {
			return harm
		}
		return 1
	}
	for _, i := range order {
		if budget.Tick(len(order)) {
			return order
		}
		for _, j := range order {
			trouble[i] += mutual(i, j)
		}
	}
	for last := len(order) - 1; last > 0 && !budget.Tick(2*last); last-- {
		worst := last
		for k, i := range order[:last] {
			if trouble[i]*m.weight[order[worst]] > trouble[order[worst]]*m.weight[i] {
				worst = k
			}
		}
		order[worst], order[last] = order[last], order[worst]
		for _, i := range order[:last] {
			trouble[i] -= mutual(order[last], i)
		}
	}
	return order
}

// grain is the least amount by which one set can outweigh another: the common
// divisor of whole weights, or else a sliver below the tolerance.
func grain(weights []float64) float64 {
	divisor, heaviest, whole := 0.0, 0.0, true
	for _, w := range weights {
		heaviest = max(heaviest, w)
		whole = whole && w == math.Floor(w) && w < 1e9
		for whole && w > 0 {
			divisor, w = w, math.Mod(divisor, w)
		}
	}
	if whole {
		return max(divisor, 1)
	}
	return heaviest * solve.Tolerance
}

func (m *matrix) weightOf(members []int) float64 {
	total := 0.0
	for _, i := range members {
		total += m.weight[i]
	}
	return total
}
