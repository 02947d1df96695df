package splitline

import (
	"slices"

	"airfield/engine/solve"
)

// zones keeps track of the uncertainty tuples that would still be news: those
// that no schedule found so far equals or beats. They are the tuples at or below
// one of the open limits. A limit that no schedule meets is closed for good.
type zones struct{ open, closed []Worst }

// allZones starts with the one limit that every schedule on n positions meets.
func allZones(n int) *zones { return &zones{open: []Worst{regularWorst(n, 1)}} }

// next returns the open limit to try next: the tightest, as what meets it is
// the most likely to be optimal.
func (z *zones) next() Worst {
	return slices.MinFunc(z.open, func(a, b Worst) int { return a.sum() - b.sum() })
}

func (z *zones) close(limit Worst) {
	z.open = slices.DeleteFunc(z.open, func(w Worst) bool { return slices.Equal(w, limit) })
	z.closed = append(z.closed, limit)
}

// exclude removes the tuples that found equals or beats. Each limit that found
// meets gives way to copies that undercut it at one corner. If the budget runs
// out, nothing changes.
func (z *zones) exclude(found Worst, budget *solve.Budget) {
	var kept []Worst
	n := len(found)
	bySum := make([][]Worst, n*n)
	for _, limit := range z.open {
		if budget.Tick(n * n) {
			return
		}
		if !found.atMost(limit) {
			kept = append(kept, limit)
			continue
		}
		for _, lower := range undercuts(limit, found) {
			bySum[lower.sum()] = append(bySum[lower.sum()], lower)
		}
	}
	// Loosest first, so that a limit comes after all that contain it.
	slices.Reverse(bySum)
	for _, limit := range slices.Concat(bySum...) {
		if budget.Tick(8 * (len(kept) + len(z.closed))) {
			return
		}
		if !slices.ContainsFunc(kept, limit.atMost) && !slices.ContainsFunc(z.closed, limit.atMost) {
			kept = append(kept, limit)
		}
	}
	z.open = kept
}

// undercuts lists the loosest limits within limit that are below w somewhere.
func undercuts(limit, w Worst) []Worst {
	n := len(w)
	var list []Worst
	for t := 2; t < n-1; t++ {
		gap := w.At(t) - 1
		// Each run of gap positions must be hit every t rounds, so t·gap ≥ n. At
		// equality, two runs that differ in one position would need the same rounds.
		if w.At(t+1) > gap || t*gap <= n {
			continue
		}
		lower := slices.Clone(limit)
		for i := t - 1; i < n; i++ {
			lower[i] = min(lower[i], gap)
		}
		list = append(list, lower)
	}
	return list
}

func (w Worst) sum() int {
	sum := 0
	for _, gap := range w {
		sum += gap
	}
	return sum
}
