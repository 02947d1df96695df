package lifetimelab

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/figure"
	"airfield/engine/lab/internal/kit"
	"airfield/engine/lifetime"
	"airfield/engine/solve"
)

// shownSeparations is how many passes of cuts a trace shows for one LP.
const shownSeparations = 2

// A narrator turns the steps of the thesis's methods into sentences and pictures.
type narrator struct {
	*network
	searching   bool // over β, where only the outcome of each try is told
	separations int
	// bought is the arcs bought at the current β, and released the nodes let off their limit.
	bought   traffic
	released []int
}

func (n *network) tracer(request *kit.Request) lifetime.Trace {
	if request.Trace == nil {
		return nil
	}
	t := &narrator{network: n, searching: request.Method == "beta", bought: traffic{}}
	return func(s lifetime.Step) {
		if t.follow(s) {
			request.Step(func() (string, figure.Figure) { return t.sentence(s), t.picture(s) })
		}
	}
}

// follow takes note of a step, and reports whether it is worth showing.
func (t *narrator) follow(s lifetime.Step) bool {
	switch s.Kind {
	case lifetime.Separated:
		t.separations++
		return t.separations <= shownSeparations && !t.searching
	case lifetime.Solved:
		t.separations = 0
	case lifetime.Rounded:
		t.released = append(t.released, s.Released...)
	case lifetime.Pruned:
		t.bought[s.Task], t.released = t.messages(s), nil
	}
	return !t.searching || s.Kind == lifetime.Judged || s.Kind == lifetime.Scaled && s.Rounds == 0
}

// messages is what a step's amounts send over each arc in all rounds.
func (t *narrator) messages(s lifetime.Step) []float64 {
	sent := make([]float64, len(s.Amounts))
	for a, amount := range s.Amounts {
		sent[a] = amount * float64(s.Rounds*t.times(s.Task)) / float64(s.Trees)
	}
	return sent
}

func whole(amount float64) bool { return math.Abs(amount-math.Round(amount)) < 1e-5 }

func (t *narrator) sentence(s lifetime.Step) string {
	split := 0
	for _, amount := range s.Amounts {
		if !whole(amount) {
			split++
		}
	}
	rounds, trees := kit.Count(s.Rounds, "round"), kit.Count(s.Trees, t.noun())
	switch s.Kind {
	case lifetime.Scaled:
		text := fmt.Sprintf("Divide every battery by β = %s", kit.Num(s.Beta))
		if len(s.Heavy) > 0 {
			text += fmt.Sprintf(", and drop the %s that then cost too much", kit.Count(len(s.Heavy), "link"))
		}
		return fmt.Sprintf("%s. The LP, which may split messages, now allows %s.", text, rounds)
	case lifetime.Separated:
		return fmt.Sprintf("Every group of nodes needs links for %s to the rest. The LP gives the marked group less, so that demand joins it (%s in this pass).",
			trees, kit.Count(len(s.Cuts), "such cut"))
	case lifetime.Solved:
		if split == 0 {
			return fmt.Sprintf("The LP now holds %s for the %s, and uses every link a whole number of times.", trees, s.Task)
		}
		return fmt.Sprintf("The LP now holds %s for the %s, but uses %s a fractional number of times.", trees, s.Task, kit.Count(split, "link"))
	case lifetime.Rounded:
		text := "Keep the whole parts, and round up every fraction of a half or more. That at most doubles a node's spending."
		if split == 0 {
			return text + " No link is left undecided."
		}
		return fmt.Sprintf("%s Undecided: %s. Nodes with few undecided links are released from their limit, which they can now exceed only so far.", text, kit.Count(split, "link"))
	case lifetime.Pruned:
		return fmt.Sprintf("Give back every use of a link that %s can do without.", trees)
	case lifetime.Judged:
		return t.verdict(s)
	}
	text := fmt.Sprintf("Split off a %s and use it %s, as often as leaves room for the rest (Edmonds' theorem).", t.noun(), kit.Count(s.Tree.Rounds, "time"))
	if s.Trees == 0 {
		return fmt.Sprintf("%s That completes the %s for %s.", text, s.Task, rounds)
	}
	return fmt.Sprintf("%s Still to place: %s.", text, kit.Count(s.Trees, "use"))
}

func (t *narrator) verdict(s lifetime.Step) string {
	text := fmt.Sprintf("With β = %s, the links bought for %s take %s of the hardest-hit battery.",
		kit.Num(s.Beta), kit.Count(s.Rounds, "round"), kit.Percent(math.Ceil(100*s.Peak)/100))
	switch {
	case s.Peak > 1:
		return text + " That is too much, so β must rise."
	case t.searching:
		return text + " All batteries hold, so β may fall."
	}
	return text + " All batteries hold."
}

func (t *narrator) picture(s lifetime.Step) figure.Figure {
	f := figure.Figure{HideLinks: t.Params.Text("graph") != "drawn"}
	switch s.Kind {
	case lifetime.Scaled:
		t.drawScaled(&f, s)
	case lifetime.Judged:
		t.drawBought(&f, s)
	case lifetime.Packed:
		t.drawPacked(&f, s)
	default:
		t.drawAmounts(&f, s)
	}
	t.addEnds(&f)
	return f
}

func (t *narrator) drawScaled(f *figure.Figure, s lifetime.Step) {
	roles := map[int]figure.Role{}
	for _, a := range s.Heavy {
		roles[a] = figure.Blocked
	}
	if len(t.arcs) <= maxFaintArcs {
		for a := range t.arcs {
			role, heavy := roles[a]
			if !heavy {
				role = figure.Muted
			}
			f.Add(t.arrow(a, role, 0.05))
		}
		f.Explain(figure.Arrow, figure.Muted, "Usable link")
		if len(s.Heavy) > 0 {
			f.Explain(figure.Arrow, figure.Blocked, "Dropped link")
		}
	}
	for v := range t.Points {
		f.Add(figure.Shape{Kind: figure.Gauge, Role: figure.Ink, A: figure.Node(v), Weight: 1 / s.Beta})
	}
	f.Explain(figure.Gauge, figure.Ink, "Battery to plan with")
}

// maxLabels is the most amounts that a picture spells out.
const maxLabels = 40

func (t *narrator) drawAmounts(f *figure.Figure, s lifetime.Step) {
	var labels []figure.Shape
	for a, amount := range s.Amounts {
		if amount < 1e-5 {
			continue
		}
		role := figure.Primary
		if !whole(amount) {
			role = figure.Secondary
			labels = append(labels, t.label(a, fmt.Sprintf("%.2f", amount)))
		}
		f.Add(t.arrow(a, role, width(amount/float64(s.Trees))))
	}
	f.Explain(figure.Arrow, figure.Primary, "Whole uses (wider: more)")
	if len(labels) > 0 {
		f.Explain(figure.Arrow, figure.Secondary, "Fractional uses")
	}
	if len(labels) <= maxLabels {
		f.Add(labels...)
	}
	if len(s.Cuts) > 0 {
		for v, inside := range s.Cuts[0] {
			if inside {
				f.Add(figure.Shape{Kind: figure.Halo, Role: figure.Warning, A: figure.Node(v)})
			}
		}
		f.Explain(figure.Halo, figure.Warning, "Group with too few links")
	}
	if len(t.released) > 0 && len(labels) > 0 {
		for _, v := range t.released {
			f.Add(figure.Shape{Kind: figure.Halo, Role: figure.Muted, A: figure.Node(v)})
		}
		f.Explain(figure.Halo, figure.Muted, "Released from its limit")
	}
}

// label writes nearer an arc's head, clear of the label of the opposite arc.
func (t *narrator) label(arc int, text string) figure.Shape {
	from, to := t.arcs[arc].From, t.arcs[arc].To
	ahead := r2.Scale(0.3, r2.Sub(t.Points[to], t.Points[from]))
	return figure.Shape{Kind: figure.Label, Role: figure.Ink, A: figure.Node(from).Plus(ahead), B: figure.Node(to), Text: text}
}

func (t *narrator) drawBought(f *figure.Figure, s lifetime.Step) {
	m := moment{sent: t.bought, spent: t.spent(t.bought)}
	t.addTraffic(f, m, s.Rounds, false)
	overdrawn := false
	for v, spent := range m.spent {
		gauge := figure.Shape{Kind: figure.Gauge, Role: figure.Ink, A: figure.Node(v), Weight: t.left(v, spent)}
		if !solve.AtMost(spent, t.problem.Batteries[v]) {
			gauge.Role, overdrawn = figure.Warning, true
		}
		f.Add(gauge)
	}
	f.Explain(figure.Gauge, figure.Ink, "Battery left at the end")
	if overdrawn {
		f.Explain(figure.Gauge, figure.Warning, "Overdrawn")
	}
}

func (t *narrator) drawPacked(f *figure.Figure, s lifetime.Step) {
	inTree := map[int]bool{}
	for _, a := range s.Tree.Arcs {
		inTree[a] = true
		f.Add(t.arrow(a, figure.Primary, width(1)))
	}
	f.Explain(figure.Arrow, figure.Primary, "This "+t.noun())
	for a, amount := range s.Amounts {
		if amount > 0 && !inTree[a] && s.Trees > 0 {
			f.Add(t.arrow(a, figure.Muted, 0))
		}
	}
	if s.Trees > 0 {
		f.Explain(figure.Arrow, figure.Muted, "Left for the others")
	}
}
