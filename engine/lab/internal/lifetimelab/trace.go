package lifetimelab

import (
	"fmt"
	"math"

	"airfield/engine/figure"
	"airfield/engine/lab/internal/kit"
	"airfield/engine/lifetime"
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

func often(times int) string {
	if times == 1 {
		return "once"
	}
	return kit.Count(times, "time")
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
		return fmt.Sprintf("To hold %s, the links that tie any group of nodes to the rest must be used %s in all. The marked group falls short, so the LP gets that constraint (%s in this pass).",
			trees, often(s.Trees), kit.Count(len(s.Cuts), "such cut"))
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
	text := fmt.Sprintf("Split off a %s and use it %s, as often as leaves room for the rest (Edmonds' theorem).", t.noun(), often(s.Tree.Rounds))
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
