package splitline

import "airfield/engine/solve"

// Worst is a schedule's worst-case uncertainty: entry t−1 is w(t), for t from 1
// to n, in units of one position (Definition 3.10).
type Worst []int

// At returns w(t) for any t ≥ 0.
func (w Worst) At(t int) int {
	if t == 0 {
		return len(w) + 1
	}
	return w[min(t, len(w))-1]
}

// Ratio returns the greatest factor by which w(t) exceeds the lower bound
// ℓ/(t+1) of Lemma 3.12. Since w(1) = n, no schedule gets below 2n/(n+1).
func (w Worst) Ratio() float64 {
	return float64(w.peak()) / float64(len(w)+1)
}

func (w Worst) peak() int {
	peak := 0
	for i, gap := range w {
		peak = max(peak, gap*(i+2))
	}
	return peak
}

// Relation is how one schedule stands to another under Definition 3.13.
type Relation int

const (
	// Equal means the same w(t) at every t.
	Equal Relation = iota
	// Better means never worse, and better at some t.
	Better
	// Worse means never better, and worse at some t.
	Worse
	// Incomparable means better at one t and worse at another.
	Incomparable
)

// Compare returns how a stands to b. They must have the same length.
func Compare(a, b Worst) Relation {
	relation := Equal
	for i := range a {
		if a[i] < b[i] {
			relation |= Better
		} else if a[i] > b[i] {
			relation |= Worse
		}
	}
	return relation
}

func (w Worst) atMost(limit Worst) bool {
	for i, gap := range w {
		if gap > limit[i] {
			return false
		}
	}
	return true
}

// Worst returns w(t) for all t, or nil if the budget runs out first. The
// schedule must be valid. It takes O(n²) time, or O(n) if s is regular.
func (s Schedule) Worst(budget *solve.Budget) Worst {
	n := len(s)
	if step := s.Step(); step != 0 {
		return regularWorst(n, step)
	}
	// For each start, hear everything and then forget the splitlines from last
	// to first: each removal from a linked list joins two intervals in O(1).
	type neighbours struct{ below, above int32 }
	full, list := make([]neighbours, n+2), make([]neighbours, n+2)
	for i := range full {
		full[i] = neighbours{int32(i - 1), int32(i + 1)}
	}
	twice := append(s[:n:n], s...)
	worst := make(Worst, n)
	for start := range n {
		if budget.Tick(n) {
			return nil
		}
		copy(list, full)
		heard := twice[start : start+n]
		for t := n - 1; t > 0; t-- {
			gone := list[heard[t]]
			list[gone.below].above, list[gone.above].below = gone.above, gone.below
			if gap := int(gone.above - gone.below); gap > worst[t-1] {
				worst[t-1] = gap
			}
		}
	}
	worst[n-1] = 1
	for t := n - 2; t >= 0; t-- {
		worst[t] = max(worst[t], worst[t+1])
	}
	return worst
}
