package splitline

import (
	"math/bits"
	"slices"

	"airfield/engine/solve"
)

// fitter decides whether some schedule stays within a limit on w(t), by
// depth-first search with propagation.
type fitter struct {
	n      int
	budget *solve.Budget
	nodes  int
	rules  []rule
	boards []*board     // one for each depth
	blame  [2][]float64 // how often each line took part in a contradiction
}

func newFitter(n int, budget *solve.Budget) *fitter {
	f := &fitter{n: n, budget: budget}
	for range n + 2 {
		f.boards = append(f.boards, newBoard(n))
	}
	return f
}

// fit returns a schedule with w(t) ≤ limit(t) for all t. It returns nil if there
// is none, or if the budget is spent.
func (f *fitter) fit(limit Worst) Schedule {
	n := f.n
	f.rules = f.rules[:0]
	for t := 2; t < n-1; t++ {
		if gap := limit.At(t); gap < limit.At(t-1) && gap <= n-t {
			f.rules = append(f.rules, rule{byPosition: gap, byRound: t})
		}
	}
	slices.SortStableFunc(f.rules, func(a, b rule) int { return a[0]*a[1] - b[0]*b[1] })
	f.blame = [2][]float64{slices.Repeat([]float64{1}, n), slices.Repeat([]float64{1}, n)}

	// Rotation lets the middle position go first. Reversal and mirroring leave
	// the distance in time between two positions alone, so of the two pairs that
	// mirror each other round the middle, let the lower be the closer.
	middle := (n - 1) / 2
	upper := n - 1 - middle
	for distance := 1; distance <= n/2; distance++ {
		for upperRound := range n {
			if (upperRound == 0) != (upper == middle) {
				continue
			}
			b := newBoard(n)
			b.restrict(byPosition, middle, 1)
			b.restrict(byPosition, middle-1, 1<<distance)
			b.restrict(byPosition, upper, 1<<upperRound)
			b.restrict(byPosition, upper+1, b.rotate(lowBits(n-distance+1)&^lowBits(distance), n-upperRound))
			f.boards[0] = b
			if s := f.descend(0); s != nil || f.budget.Spent() {
				return s
			}
		}
	}
	return nil
}

func (f *fitter) descend(depth int) Schedule {
	b := f.boards[depth]
	for !f.budget.Tick(16 * f.n * len(f.rules)) {
		f.nodes++
		if axis, failed := b.propagate(f.rules); failed != 0 {
			share := 1 / float64(bits.OnesCount64(failed))
			for ; failed != 0; failed &= failed - 1 {
				f.blame[axis][lowest(failed)] += share
			}
			return nil
		}
		if b.placed[byRound] == lowBits(f.n) {
			return b.schedule()
		}
		axis, line := f.hardestLine(b)
		choice := uint64(1) << lowest(b.options[axis][line])
		child := f.boards[depth+1]
		child.copyFrom(b)
		child.restrict(axis, line, choice)
		if s := f.descend(depth + 1); s != nil {
			return s
		}
		b.restrict(axis, line, ^choice)
	}
	return nil
}

// hardestLine picks the open line with the fewest options for its blame.
func (f *fitter) hardestLine(b *board) (bestAxis, bestLine int) {
	best := 0.0
	for axis := range 2 {
		for rest := lowBits(f.n) &^ b.placed[axis]; rest != 0; rest &= rest - 1 {
			line := lowest(rest)
			if score := f.blame[axis][line] / float64(bits.OnesCount64(b.options[axis][line])); score > best {
				best, bestAxis, bestLine = score, axis, line
			}
		}
	}
	return bestAxis, bestLine
}

// schedule reads a full board, starting at position 1.
func (b *board) schedule() Schedule {
	first := lowest(b.options[byPosition][0])
	s := make(Schedule, b.n)
	for i := range s {
		s[i] = lowest(b.options[byRound][(first+i)%b.n]) + 1
	}
	return s
}
