package recoverlab

import (
	"fmt"
	"slices"

	"airfield/engine/figure"
	"airfield/engine/lab/internal/kit"
	"airfield/engine/recovery"
	"airfield/engine/solve"
)

func (n network) isEnd(v int) bool { return v == n.problem.Source || v == n.problem.Target }

// isUnfinished reports whether the user's path ends elsewhere than at the target.
func (n network) isUnfinished() bool { return n.problem.Target != n.Params.Node("target") }

// steps is the path to show: the solution, or else the one that is at fault.
func (p plan) steps() []recovery.Step {
	if p.Solution != nil {
		return p.Solution.Steps
	}
	steps := p.Obstacle.Route
	for _, v := range p.path {
		steps = append(steps, recovery.Step{Main: v, Backup: -1})
	}
	return steps
}

func (p plan) view(viewing kit.Viewing) kit.View {
	failed := viewing.Params.Node("failed")
	v := kit.View{Hint: p.hint(failed), Start: kit.Values{"path": []int{p.problem.Source}}}
	if p.isEnd(failed) {
		failed = -1
	}
	v.Figure, v.NodeNotes = p.figure(failed), p.notes(failed)
	switch {
	case p.Solution != nil:
		v.Headline = "Route of " + p.amount(p.Value)
		if p.isUnfinished() {
			v.Headline = "Your path so far: " + p.amount(p.Value)
			v.Hint = "Go on to the target, " + p.ID(p.Params.Node("target")) + "."
		} else if p.path != nil {
			v.Headline = "Your path works: " + p.amount(p.Value)
		}
		v.Facts, v.Tables = p.details(failed)
	case p.Status == solve.Unknown:
		v.Headline = "No route found yet"
	case p.path != nil:
		v.Headline = "Your path is not recoverable"
	default:
		v.Headline = "No recoverable route"
	}
	return v
}

func (p plan) hint(failed int) string {
	risk := 0.0
	for v, f := range p.problem.Failure {
		if !p.isEnd(v) {
			risk += f
		}
	}
	onRoute := slices.ContainsFunc(p.steps(), func(s recovery.Step) bool { return s.Main == failed })
	switch expected := p.problem.Objective == recovery.Expected; {
	case p.Status == solve.Unknown:
		return "Allow more time, or use fewer links."
	case p.Solution == nil && p.path != nil:
		return "Take back the last nodes of your path, or move a node close to the one at fault."
	case p.Obstacle.Route != nil:
		return "The route shown is the best without the rule. Loosen the rule, or add a node beside the clash."
	case p.Solution == nil && p.Params.Text("graph") == "drawn":
		return "Draw more links, so that each node on the way has a stand-in."
	case p.Solution == nil:
		return "Let nodes reach further, or add nodes where the route gets stuck."
	case p.isEnd(failed):
		return "The ends never fail. Fail a node between them."
	case failed >= 0 && !onRoute:
		return p.ID(failed) + " is no main node, so its failure changes nothing."
	case expected && risk == 0:
		return "No node can fail yet. Give nodes a failure probability."
	case expected && !solve.AtMost(risk, 1):
		return "The failure probabilities add up to " + kit.Num(risk) + ", but the model lets at most one node fail."
	case failed < 0 && len(p.Solution.Steps) > 2:
		return "Choose Fail and click a node on the route to see its detour."
	}
	return ""
}

// lengths returns a function that adds up the costs along the plan's main path
// or one of its detours.
func (p plan) lengths() func(nodes ...int) float64 {
	isMain := make([]bool, len(p.Points))
	for _, s := range p.Solution.Steps {
		isMain[s.Main] = true
	}
	costs := map[[2]int]float64{}
	for _, e := range p.problem.Edges {
		if isMain[e.From] || isMain[e.To] {
			costs[ends(e.From, e.To)] = e.Cost
		}
	}
	return func(nodes ...int) (total float64) {
		for i, v := range nodes[1:] {
			total += costs[ends(nodes[i], v)]
		}
		return total
	}
}

func ends(u, v int) [2]int { return [2]int{min(u, v), max(u, v)} }

func (p plan) details(failed int) ([]kit.Fact, []kit.Table) {
	steps, length := p.Solution.Steps, p.lengths()
	whole := length(p.Solution.Detour(-1)...)
	table := kit.Table{Title: "Main nodes and backups", Columns: []string{"Main node", "Backup", "Change in length"}}
	extra, longest := map[int]float64{}, whole
	for i := 1; i < len(steps)-1; i++ {
		before, s, after := steps[i-1].Main, steps[i], steps[i+1].Main
		change := length(before, s.Backup, after) - length(before, s.Main, after)
		extra[s.Main] += change
		table.Rows = append(table.Rows, []string{p.ID(s.Main), p.ID(s.Backup), kit.Num(change)})
		table.Subjects = append(table.Subjects, figure.OfNode(s.Main))
	}
	for _, change := range extra {
		longest = max(longest, whole+change)
	}
	facts := []kit.Fact{{Label: "Main path", Value: fmt.Sprintf("%s, length %s", kit.Count(len(steps)-1, "hop"), kit.Num(whole))}}
	if change, onRoute := extra[failed]; onRoute {
		facts = append(facts, kit.Fact{Label: "Length without " + p.ID(failed), Value: kit.Num(whole + change)})
	}
	facts = append(facts, kit.Fact{Label: "Longest after any failure", Value: kit.Num(longest)})
	if plain, known := p.Stats["unprotected"]; known {
		facts = append(facts, kit.Fact{Label: "Best route with no backups", Value: p.amount(plain)})
	}
	if table.Rows == nil {
		return facts, nil
	}
	return facts, []kit.Table{table}
}
