package splitlinelab

import (
	"fmt"

	"airfield/engine/figure"
	"airfield/engine/lab/internal/kit"
	"airfield/engine/splitline"
)

// tracedRounds is how far a trace runs on past the rounds heard.
const tracedRounds = 32

// trace locates the nodes after each round in turn.
func (b broadcast) trace(r *kit.Request, worst splitline.Worst) {
	var before hearing
	for t := range max(b.problem.Heard, min(b.positions(), tracedRounds)) + 1 {
		if r.Budget.Spent() {
			return
		}
		r.Step(func() (string, figure.Figure) {
			b.problem.Heard = t
			now := hearing{broadcast: b}
			now.Solution, _ = splitline.Locate(b.problem) // Solve has accepted the problem
			text := now.tellRound(before, worst)
			before = now
			return text, now.figure(false)
		})
	}
}

func (h hearing) tellRound(before hearing, worst splitline.Worst) string {
	t, width := len(h.Lines), h.frame.Size().X
	if t == 0 {
		return fmt.Sprintf("The nodes wake at round %d. Each could be anywhere between the beacons, %s positions apart.", h.problem.Offset, kit.Num(h.frame.length))
	}
	line := h.Lines[t-1]
	text := fmt.Sprintf("Splitline %d is aimed at %s, so B sends %s.", t, kit.Num(line), h.signal.againstA(line/h.frame.length*width, width))
	if !h.Located {
		return text + " No message says so yet: the nodes only note which beacon they heard first."
	}
	if !before.Located && t > 1 {
		text += " A location message makes sense of every round so far."
	}
	shrunk := 0
	for i, known := range h.Boxes {
		if h.frame.box(known) != h.frame.box(before.Boxes[i]) {
			shrunk++
		}
	}
	widest := h.widest()
	text += fmt.Sprintf(" It tells %s something new, and the longest interval is %s", kit.Count(shrunk, "node"), kit.Num(widest.High-widest.Low))
	if worst == nil {
		return text + fmt.Sprintf("; a node expects %s.", kit.Num(h.frame.length*splitline.Expected(t)))
	}
	return text + fmt.Sprintf("; the worst start gives w(%d) = %d.", t, worst.At(t))
}
