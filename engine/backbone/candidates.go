package backbone

import (
	"errors"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/solve"
)

// A Candidate is a 1-centre that no other dominates: none covers all of its
// locations and has at least its capacity. Some optimal solution uses only
// such places, though perhaps one of them several times.
type Candidate struct {
	At     r2.Vec
	Radius float64
	// Capacity is how many of the covered locations it can serve at once.
	Capacity int
	// Covers lists the locations within Radius, in increasing order.
	Covers []int
}

var (
	// ErrTooLarge means that a problem is past the size limit of a method.
	// [Solve] copes with every valid problem.
	ErrTooLarge = errors.New("the field is too large for this method")
	errStopped  = errors.New("stopped before all candidates were found")
	errFair     = errors.New("this method needs a minimum throughput, so it cannot solve the fair objective")
)

// Candidates lists the undominated 1-centres at p.MinThroughput, largest
// capacity first. It fails if they are too many or the budget runs out.
func Candidates(p Problem, budget *solve.Budget) ([]Candidate, error) {
	p.Objective = Served
	f, err := newField(p)
	if err != nil {
		return nil, err
	}
	c := newCatalogue(f, budget)
	if err := c.extendTo(1); err != nil {
		return nil, err
	}
	list := make([]Candidate, len(c.discs))
	for i, d := range c.discs {
		if budget.Tick(30 * len(d.cover)) {
			return nil, errStopped
		}
		list[i] = f.candidate(d)
	}
	return list, nil
}

func (f *field) candidate(d disc) Candidate {
	c := Candidate{At: r2.Scale(f.scale, f.oneCentre(d.cover)), Capacity: d.size, Covers: make([]int, len(d.cover))}
	for i, l := range d.cover {
		c.Covers[i] = f.origin[l]
		c.Radius = max(c.Radius, r2.Norm(r2.Sub(c.At, f.problem.location(f.origin[l]))))
	}
	slices.Sort(c.Covers)
	return c
}
