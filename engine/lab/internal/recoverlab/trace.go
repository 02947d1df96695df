package recoverlab

import (
	"fmt"
	"slices"

	"airfield/engine/figure"
	"airfield/engine/lab/internal/kit"
	"airfield/engine/recovery"
	"airfield/engine/solve"
)

// maxExtensions leaves room in a trace for what follows the first search.
const maxExtensions = 120

// narrator turns the solver's events into steps.
type narrator struct {
	network
	request    *kit.Request
	extensions int
	clashes    int
	reached    []int
}

func (n *narrator) observe(e recovery.Event) {
	switch e.Kind {
	case recovery.Extended:
		n.extend(e.Steps)
	case recovery.Clashed:
		n.clashes++
		n.request.Step(func() (string, figure.Figure) {
			f := n.drawRoute(e.Steps, -1)
			drawClash(&f, e.Mains, e.Backups)
			which := "The cheapest plan"
			if n.clashes > 1 {
				which = "With the earlier clashes ruled out, the cheapest plan"
			}
			return fmt.Sprintf("%s has %s, but %s, which the %s rule forbids.", which, n.amount(e.Cost), n.clash(e.Mains, e.Backups), n.problem.Rule), f
		})
	case recovery.Found:
		if n.path == nil && n.extensions == 0 {
			return // a guess before the search is no part of its story
		}
		n.request.Step(func() (string, figure.Figure) {
			return fmt.Sprintf("This plan of %s keeps the rule, with the backups that suit its main nodes best.", n.amount(e.Cost)), n.drawRoute(e.Steps, -1)
		})
	}
}

func (n *narrator) extend(steps []recovery.Step) {
	if n.extensions++; n.extensions > maxExtensions {
		return
	}
	from, to := steps[len(steps)-2], steps[len(steps)-1].Main
	n.request.Step(func() (string, figure.Figure) {
		f := n.drawRoute(steps, -1)
		mark(&f, figure.Halo, figure.Muted, "Reached before", n.reached...)
		mark(&f, figure.Halo, figure.Warning, "Newest node", to)
		text := fmt.Sprintf("The most promising route goes on from %s to %s, which the backup %s also reaches.", n.ID(from.Main), n.ID(to), n.ID(from.Backup))
		if len(steps) == 2 {
			text = fmt.Sprintf("Try the link from the source to %s. The source never fails, so any neighbour will do.", n.ID(to))
		}
		if n.extensions == maxExtensions {
			text += " The search goes on like this; the next step skips to its end."
		}
		return text, f
	})
	if !slices.Contains(n.reached, to) {
		n.reached = append(n.reached, to)
	}
}

func (n *narrator) conclude(result recovery.Result) {
	n.request.Step(func() (string, figure.Figure) {
		p := plan{n.network, result}
		switch result.Status {
		case solve.Optimal:
			return fmt.Sprintf("Nothing cheaper is left, so %s is optimal.", n.amount(result.Value)), p.figure(-1)
		case solve.Infeasible:
			return "There is no solution: " + p.whyNot() + ".", p.figure(-1)
		}
		return "The search stopped here.", p.figure(-1)
	})
}
