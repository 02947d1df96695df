package lp

import (
	"cmp"
	"math"
	"slices"
)

const (
	reliable       = 2  // observations after which a pseudocost is trusted
	probeSteps     = 25 // simplex steps for each side of a probe
	probeLookahead = 4  // candidates in a row that may fail to be better
)

// The sides of a branch.
const (
	down = iota
	up
)

// A candidate is a fractional variable to branch on.
type candidate struct {
	v            int
	value, score float64
	probed       bool
	bound        [2]float64 // of each side, if probed
}

func (c candidate) change(side int) change {
	if side == down {
		return change{c.v, -Inf, math.Floor(c.value)}
	}
	return change{c.v, math.Floor(c.value) + 1, Inf}
}

func (c candidate) distance(side int) float64 {
	return math.Abs(math.Floor(c.value) + float64(side) - c.value)
}

type average struct{ sum, count float64 }

// learn records how much the bound rose for each unit that v was pushed.
func (t *tree) learn(v, side int, rate float64) {
	if finite(rate) {
		for _, a := range [...]*average{&t.pseudocosts[v][side], &t.overall[side]} {
			a.sum += max(rate, 0)
			a.count++
		}
	}
}

// expectedGain estimates the rise of the bound on one side of a branch.
func (t *tree) expectedGain(c candidate, side int) float64 {
	a := t.pseudocosts[c.v][side]
	if a.count == 0 {
		a = t.overall[side]
	}
	// The small constant keeps fractionality in play where all gains are zero.
	return (a.sum/max(a.count, 1)/t.m.costUnit + 1e-6) * c.distance(side)
}

// findCandidates lists the fractional integer variables of the highest priority.
func (t *tree) findCandidates() {
	t.candidates = t.candidates[:0]
	highest := math.MinInt
	for k, j := range t.Integer {
		if fractionality(t.x[j]) <= wholeTolerance {
			continue
		}
		if t.Priority != nil {
			if t.Priority[k] < highest {
				continue
			}
			if t.Priority[k] > highest {
				highest, t.candidates = t.Priority[k], t.candidates[:0]
			}
		}
		c := candidate{v: t.m.columnVar[j], value: t.x[j]}
		c.score = t.expectedGain(c, down) * t.expectedGain(c, up)
		t.candidates = append(t.candidates, c)
	}
}

// chooseBranch is reliability branching: it trusts pseudocosts that rest on
// enough observations, and probes the other candidates. If a probe rules out
// one side, it imposes the other and returns again.
func (t *tree) chooseBranch() (candidate, Status) {
	m := t.m
	slices.SortFunc(t.candidates, func(a, b candidate) int { return cmp.Or(cmp.Compare(b.score, a.score), a.v-b.v) })
	value, best, failures := m.bound, candidate{score: -1}, 0
	var basis Basis
	for k, c := range t.candidates {
		costs := t.pseudocosts[c.v]
		mayProbe := 2*t.probeIterations < m.iterations-t.firstIteration+2000
		if mayProbe && min(costs[down].count, costs[up].count) < reliable {
			if basis.state == nil {
				basis = m.Basis()
			}
			if status := t.probe(&c, value, basis); status != Optimal {
				return c, status
			}
		}
		if k == 0 || c.score > best.score {
			best, failures = c, 0
		} else if failures++; failures == probeLookahead {
			break
		}
	}
	return best, Optimal
}

// probe takes a few dual steps on each side of a branch, and scores it.
func (t *tree) probe(c *candidate, value float64, basis Basis) Status {
	m := t.m
	c.probed, c.score = true, 1
	for side := range c.bound {
		mark, before := len(t.trail), m.iterations
		t.tighten(c.change(side))
		m.run(t.options.Budget, t.cutoff, probeSteps)
		t.undo(mark)
		m.SetBasis(basis)
		t.probeIterations += m.iterations - before + 1
		if t.options.Budget.Spent() {
			return Stopped
		}
		c.bound[side] = m.bound
		gain := max(m.bound-value, 0)
		t.learn(c.v, side, gain/c.distance(side))
		if m.bound >= t.cutoff {
			t.impose(c.change(1 - side))
			return again
		}
		c.score *= gain/m.costUnit + 1e-6*c.distance(side)
	}
	return Optimal
}
