package sinrlab

import (
	"fmt"
	"slices"
	"strings"

	"airfield/engine/figure"
	"airfield/engine/lab/internal/kit"
	"airfield/engine/sinr"
	"airfield/engine/solve"
)

var ruleNames = map[sinr.Rule]string{
	sinr.BustedRow: "Busted Row", sinr.BustedPair: "Busted Pair", sinr.LimitingPair: "Limiting Pair",
	sinr.Big: "Big", sinr.FewRequired: "Few Required", sinr.SingleRow: "Single Row", sinr.Pruned: "Bound", sinr.Leaf: "Leaf",
}

// traceBranching runs Algorithm 1 and records each rule that it applies.
func (n *network) traceBranching(r *kit.Request, variant sinr.Variant, opts solve.Options[sinr.Set]) (solve.Result[sinr.Set], error) {
	r.Step(func() (string, figure.Figure) {
		all := make([]int, n.Len())
		for i := range all {
			all[i] = i
		}
		return "Every link starts as optional. Each branch requires some links and forbids others, until none is optional.",
			n.stepFigure(sinr.Step{Optional: all, Link: -1, Other: -1})
	})
	var steps path
	variant.Trace = func(step sinr.Step) {
		branching, back := steps.enter(step)
		r.Step(func() (string, figure.Figure) {
			return n.opening(branching, back, step) + ruleNames[step.Rule] + ": " + n.sentence(step), n.stepFigure(step)
		})
	}
	result, err := sinr.Branch(n.Problem, variant, opts)
	if result.Status == solve.Optimal {
		r.Step(func() (string, figure.Figure) {
			text := fmt.Sprintf("Every branch is settled after %s. The best set has %s.", kit.Count(int(result.Stats["nodes"]), "node"), n.amount(result.Value))
			return text, n.stepFigure(sinr.Step{Required: result.Solution.Active, Link: -1, Other: -1})
		})
	}
	return result, err
}

// A path has the latest step at each depth down to the present one. All but the
// last are branchings.
type path []sinr.Step

// enter moves on to a step. If that opens a case of a branching, it returns the
// branching and says whether the search had to go back for it.
func (p *path) enter(step sinr.Step) (branching *sinr.Step, back bool) {
	steps := *p
	if len(steps) > 0 {
		last := steps[len(steps)-1]
		sameCase := last.Rule == sinr.BustedRow && slices.Contains(last.Optional, last.Link)
		if back = step.Depth <= last.Depth; !sameCase {
			branching = &steps[step.Depth-1]
		}
	}
	*p = append(steps[:step.Depth], step)
	return branching, back
}

// opening says which case of a branching a step belongs to.
func (n *network) opening(branching *sinr.Step, back bool, step sinr.Step) string {
	if branching == nil {
		return ""
	}
	var choices []string
	for _, i := range []int{branching.Other, branching.Link} {
		if slices.Contains(step.Required, i) {
			choices = append(choices, "with "+n.name(i))
		} else if i >= 0 {
			choices = append(choices, "without "+n.name(i))
		}
	}
	if back {
		return "Back up, and go on " + strings.Join(choices, " and ") + ". "
	}
	return "Go on " + strings.Join(choices, " and ") + ". "
}

func (n *network) sentence(s sinr.Step) string {
	switch s.Rule {
	case sinr.BustedRow:
		if slices.Contains(s.Required, s.Link) {
			return fmt.Sprintf("%s is required, yet the other required links drown it. This branch is dead.", n.name(s.Link))
		}
		return fmt.Sprintf("the required links already drown %s, so forbid it.", n.name(s.Link))
	case sinr.BustedPair:
		return fmt.Sprintf("%[2]s is too loud for %[1]s, so they cannot both join. Try each without the other, then neither.", n.name(s.Link), n.name(s.Other))
	case sinr.LimitingPair:
		room := "at most " + kit.Count(s.Limit, "more sender")
		if s.Limit == 0 {
			room = "no more senders"
		}
		return fmt.Sprintf("beside %s, %s can bear %s. Try both under that limit, then each without the other, then neither.",
			n.name(s.Other), n.name(s.Link), room)
	case sinr.Big:
		return fmt.Sprintf("nothing here can drown an optional link, and %d of the %d fit with the required ones. That settles this branch at %s.",
			s.Limit, len(s.Optional), kit.Count(len(s.Required)+s.Limit, "link"))
	case sinr.FewRequired:
		return fmt.Sprintf("the %d optional links work together on their own, while this branch reaches at most %d. Drop it.", len(s.Optional), len(s.Required)+s.Limit)
	case sinr.SingleRow:
		return fmt.Sprintf("try with %s, then without it.", n.name(s.Link))
	case sinr.Pruned:
		return fmt.Sprintf("with %d required and at most %d to come, this branch cannot beat %s.", len(s.Required), s.Limit, n.amount(s.Best))
	}
	value := n.weightOf(s.Required)
	switch {
	case s.Link >= 0:
		return fmt.Sprintf("no link is optional, and %s is drowned. This set fails.", n.name(s.Link))
	case value > s.Best:
		return fmt.Sprintf("no link is optional, and all are heard. With %s, this is the best set so far.", n.amount(value))
	}
	return fmt.Sprintf("no link is optional, and all are heard, but that does not beat %s.", n.amount(s.Best))
}

// amount puts an objective value in words.
func (n *network) amount(value float64) string {
	if n.Weight != nil {
		return "weight " + kit.Num(value)
	}
	return kit.Count(int(value), "link")
}

func (n *network) stepFigure(step sinr.Step) figure.Figure {
	s := n.sketch()
	s.key(s.linkKind(), figure.Primary, "Required")
	s.key(s.linkKind(), figure.Secondary, "Optional")
	s.key(s.linkKind(), figure.Muted, "Forbidden")
	s.key(s.linkKind(), figure.Warning, "Subject of this step")
	for i := range n.Len() {
		shape := figure.Shape{Role: figure.Muted}
		switch {
		case i == step.Link || i == step.Other:
			shape.Role = figure.Warning
		case slices.Contains(step.Required, i):
			shape.Role, shape.Weight = figure.Primary, 0.6
		case slices.Contains(step.Optional, i):
			shape.Role = figure.Secondary
		}
		s.linkShape(i, shape)
	}
	if step.Other >= 0 {
		s.interference(step.Link, step.Other, 0)
	}
	return s.Figure
}
