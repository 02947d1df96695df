package lifetime

import "airfield/engine/design"

// A StepKind says what a [Step] did.
type StepKind int

const (
	// Scaled means that the batteries were divided by Beta, that the Heavy arcs
	// were dropped, and that the LP then allows so many Rounds.
	Scaled StepKind = iota
	// Separated means that too little of the LP's Amounts crosses the Cuts.
	Separated
	// Solved means that the LP's Amounts cross every cut.
	Solved
	// Rounded means that arcs were bought, and the limits of the Released nodes dropped.
	Rounded
	// Pruned means that the uses not needed were given back.
	Pruned
	// Judged means that the arcs bought take the share Peak of the hardest-hit battery.
	Judged
	// Packed means that a Tree was split off, which leaves the Amounts.
	Packed
)

// A Step is a snapshot of one of the thesis's algorithms. It has the fields that
// its Kind names, and Beta and Rounds. Its slices are the receiver's to keep.
type Step struct {
	Kind   StepKind
	Beta   float64
	Rounds int
	// Task is the part of the problem that the step works on, and Trees the number
	// of trees that its Amounts must hold. Neither is set in Scaled or Judged.
	Task  Task
	Trees int
	// Amounts gives the uses of each of the problem's arcs, and Bought those that are final.
	Amounts []float64
	Bought  []int

	Heavy    []int    // arcs
	Cuts     [][]bool // by node: the side away from the root or sink
	Released []int
	Peak     float64
	Tree     Tree
}

// A Trace is told of each step. It may be nil.
type Trace func(Step)

// byProblemArc reorders values by arc of a cast to go by arc of the problem.
func byProblemArc[T any](c *cast, values []T, problemArcs int) []T {
	reordered := make([]T, problemArcs)
	for a, value := range values {
		if c.origin[a] != free {
			reordered[c.origin[a]] = value
		}
	}
	return reordered
}

func (s *scaler) tell(step Step) {
	if s.trace != nil {
		step.Beta, step.Rounds = s.beta, s.aim
		s.trace(step)
	}
}

func (s *scaler) tellScaled() {
	if s.trace == nil {
		return
	}
	var heavy []int
	for i, a := range s.problem.Arcs {
		if a.Energy > s.problem.Batteries[a.From]*stretch*s.heaviest(s.casts[0], s.aim) {
			heavy = append(heavy, i)
		}
	}
	s.tell(Step{Kind: Scaled, Heavy: heavy})
}

// designTrace passes on the steps of iterative relaxation on the given arcs of c.
func (s *scaler) designTrace(c *cast, arcs []int, trees int) func(design.Step) {
	if s.trace == nil {
		return nil
	}
	kinds := map[design.StepKind]StepKind{design.Separated: Separated, design.Solved: Solved, design.Rounded: Rounded, design.Pruned: Pruned}
	return func(d design.Step) {
		step := Step{Kind: kinds[d.Kind], Task: c.task, Trees: trees, Released: append(d.DroppedOut, d.DroppedIn...),
			Amounts: byProblemArc(c, spread(c, arcs, d.Amounts), len(s.problem.Arcs)),
			Bought:  byProblemArc(c, spread(c, arcs, d.Bought), len(s.problem.Arcs))}
		for _, cut := range d.Cuts {
			step.Cuts = append(step.Cuts, cut.Inside)
		}
		s.tell(step)
	}
}

func (s *scaler) tellPacked(bought purchase, packing plan) {
	if s.trace == nil {
		return
	}
	c, left := bought.cast, bought.trees
	amounts := make([]float64, len(c.arcs))
	for a, count := range bought.counts {
		amounts[a] = float64(count)
	}
	for _, u := range packing {
		left -= u.count
		for _, a := range u.tree {
			if a >= 0 {
				amounts[a] -= float64(u.count)
			}
		}
		s.tell(Step{Kind: Packed, Task: c.task, Trees: left, Amounts: byProblemArc(c, amounts, len(s.problem.Arcs)),
			Tree: Tree{c.task, u.count * bought.repeats, c.route(u.tree)}})
	}
}
