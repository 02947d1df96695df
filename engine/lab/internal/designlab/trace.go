package designlab

import (
	"fmt"
	"math"
	"slices"

	"airfield/engine/design"
	"airfield/engine/figure"
	"airfield/engine/lab/internal/kit"
)

// cutsShown is how many rounds of cuts of one LP become steps. The rest would
// crowd out the rounding, which is the point.
const cutsShown = 6

// A narrator turns the steps of iterative relaxation into sentences and pictures.
type narrator struct {
	*network
	promise design.Guarantee
	rounds  int   // of cuts, in the present LP
	owned   int   // links bought before this step
	earlier []int // the links of the first half of a strongly connected design
}

func (n *network) tracer(request *kit.Request) func(design.Step) {
	if request.Trace == nil {
		return nil
	}
	t := &narrator{network: n, promise: n.tradeoff().Guarantee(n.problem)}
	request.Step(func() (string, figure.Figure) {
		text := "The linear program may buy any fraction of a link. At first it asks only that each node has enough links of its own, within the limits."
		if len(t.promise.Rules) > 1 {
			text = "Paths between all nodes are paths from one root and paths to it, so the method runs twice. " + text
		}
		return text, t.picture(design.Step{})
	})
	return func(s design.Step) {
		if s.Kind == design.Separated {
			if t.rounds++; t.rounds > cutsShown {
				return
			}
		}
		request.Step(func() (string, figure.Figure) { return t.sentence(s), t.picture(s) })
		t.owned = len(bought(s.Bought))
		if s.Kind == design.Solved {
			t.rounds = 0
		}
		if s.Kind == design.Pruned {
			t.owned, t.earlier = 0, bought(s.Bought)
		}
	}
}

// undecided lists the links that a step uses but has not bought.
func undecided(s design.Step) (arcs []int) {
	for i, x := range s.Amounts {
		if x > 1e-6 && s.Bought[i] == 0 {
			arcs = append(arcs, i)
		}
	}
	return arcs
}

func isFraction(x float64) bool { return x < 1-1e-6 }

// widest is the cut of a step that makes the clearest picture.
func widest(s design.Step) design.Cut {
	size := func(c design.Cut) int {
		nodes, _ := smallerSide(c)
		return len(nodes)
	}
	return slices.MaxFunc(s.Cuts, func(a, b design.Cut) int { return size(a) - size(b) })
}

func (t *narrator) sentence(s design.Step) string {
	cost, fractions := 0.0, 0
	for i, x := range s.Amounts {
		cost += x * t.arcs[i].Cost
	}
	for _, i := range undecided(s) {
		if isFraction(s.Amounts[i]) {
			fractions++
		}
	}
	switch s.Kind {
	case design.Separated:
		cut, crossing := widest(s), 0.0
		for i, a := range t.arcs {
			if cut.Inside[a.To] && !cut.Inside[a.From] {
				crossing += s.Amounts[i]
			}
		}
		return fmt.Sprintf("This costs %s, but a minimum cut shows a gap: %s must %s, and the fractions add up to %s. The program gains %s.",
			kit.Num(cost), kit.Count(cut.Need, "link"), t.crossing(cut), kit.Num(math.Round(100*crossing)/100), kit.Count(len(s.Cuts), "constraint"))
	case design.Solved:
		opening := "No"
		if t.rounds > cutsShown {
			opening = fmt.Sprintf("After %s of cuts, no", kit.Count(t.rounds-cutsShown, "more round"))
		}
		if fractions == 0 {
			return fmt.Sprintf("%s cut is short. The program's optimum costs %s, and uses whole links only.", opening, kit.Num(cost))
		}
		return fmt.Sprintf("%s cut is short. The program's optimum costs %s, and uses a fraction of %s.", opening, kit.Num(cost), kit.Count(fractions, "link"))
	case design.Rounded:
		text := "The program has no use for the undecided links any more, so forget them."
		if fresh := len(bought(s.Bought)) - t.owned; fresh > 0 || fractions > 0 {
			text = fmt.Sprintf("Buy each link whose fraction reaches 1/α = %.2g, and forget the unused ones. That buys %s and leaves %d undecided.",
				1/s.Rule.Alpha, kit.Count(fresh, "link"), fractions)
		}
		if dropped := len(s.DroppedOut) + len(s.DroppedIn); dropped > 0 && fractions > 0 {
			text += fmt.Sprintf(" Drop %s, at nodes with too few undecided links to do much harm (%s).", kit.Count(dropped, "limit"), describe(s.Rule, t.promise))
		}
		return text
	}
	arcs := bought(s.Bought)
	spare := "there are none"
	if n := t.owned - len(arcs); n > 0 {
		spare = "that removes " + kit.Count(n, "link")
	}
	text := fmt.Sprintf("Last, look for links that are spare: %s. The paths %s cost %s.", spare, direction(s.Rule), kit.Num(cost))
	if t.earlier != nil {
		text += " The answer is both halves together."
	}
	return text
}

func (t *narrator) picture(s design.Step) figure.Figure {
	f := t.ground()
	if t.problem.Connectivity == design.Strong {
		t.addRoot(&f)
	}
	arcs := bought(s.Bought)
	if s.Kind == design.Pruned {
		arcs = slices.Compact(slices.Sorted(slices.Values(slices.Concat(arcs, t.earlier))))
	}
	t.addArcs(&f, arcs, figure.Primary, "Link bought")
	open := undecided(s)
	if len(open) > 0 {
		f.Explain(figure.Arrow, figure.Secondary, "Used by the program, wholly or as labelled")
	}
	loads := t.loads(arcs)
	for _, i := range open {
		a, x := t.arcs[i], s.Amounts[i]
		arrow := t.arrow(i, figure.Secondary)
		arrow.Weight = 0.02 + 0.35*x*x
		f.Add(arrow)
		loads[0].energy[a.From] += x * a.Energy
		loads[1].energy[a.To] += x * a.Energy
		if !isFraction(x) {
			continue
		}
		text := fmt.Sprintf("%.2f", x)
		f.Add(figure.Shape{Kind: figure.Label, Role: figure.Ink, A: figure.Node(a.From), B: figure.Node(a.To), Text: text})
	}
	t.addGauges(&f, loads)
	if len(s.Cuts) > 0 {
		nodes, _ := smallerSide(widest(s))
		for _, node := range nodes {
			f.Add(figure.Shape{Kind: figure.Dot, Role: figure.Blocked, A: figure.Node(node)})
		}
		f.Explain(figure.Dot, figure.Blocked, "Short of links")
	}
	return f
}
