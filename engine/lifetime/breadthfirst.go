package lifetime

import (
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// BreadthFirst is the simple heuristic of Lee 9.2, for multiple topology. It rounds
// the arc amounts of an optimal LP solution down, and takes breadth-first trees
// from them, each as often as it fits, until none spans. It has no guarantee.
// The thesis has it for broadcast; here it also serves convergecast and mixedcast.
func BreadthFirst(p Problem, opts Options) (Result, error) {
	if p.Single || p.Task == Unicast {
		return Result{}, errors.New("the breadth-first heuristic needs multiple topology and a task that spans the network; use auto")
	}
	s, err := startThesis(p, nil, opts)
	if err != nil {
		return Result{}, err
	}
	if s.over() {
		return s.result(), nil
	}
	if solved := s.relaxToImprove().solveArcs(); solved != nil {
		s.offer(solved.breadthFirstPlan())
	}
	return s.result(), nil
}

func (p *polytope) breadthFirstPlan() (found plan) {
	load := make([]float64, p.nodes)
	for _, s := range p.spans {
		floats.Add(load, p.load(s, 1))
	}
	rounds := (1 - 1e-13) / slices.Max(load)
	for _, s := range p.spans {
		left := p.counts(s, func(value float64) float64 { return math.Floor(value / s.need * rounds * float64(s.times)) })
		for !p.budget.Tick(2 * len(s.arcs)) {
			t := s.breadthFirst(func(a int) bool { return left[a] > 0 })
			arcs := slices.Delete(slices.Clone(t), s.root, s.root+1)
			if slices.Contains(arcs, -1) {
				break
			}
			count := left[slices.MinFunc(arcs, func(a, b int) int { return left[a] - left[b] })]
			for _, a := range arcs {
				left[a] -= count
			}
			found = append(found, use{s.cast, t, count})
		}
	}
	return found
}
