package lifetimelab

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"airfield/engine/figure"
	"airfield/engine/internal/geom"
	"airfield/engine/lab/internal/kit"
	"airfield/engine/lifetime"
	"airfield/engine/solve"
)

const (
	// playSteps is the most stops that playing a long lifetime makes.
	playSteps = 200
	maxRows   = 60
)

// A presentation is one result, ready to be looked at.
type presentation struct {
	*network
	lifetime.Result
	method string
	rivals func() rivals
}

func (p *presentation) view(viewing kit.Viewing) kit.View {
	round, rounds := viewing.Params.Int("round"), p.Solution.Rounds
	if viewing.Overview {
		round = 0
	}
	m := p.momentOf(p.Solution, round)
	v := kit.View{Headline: p.headline(), Hint: p.hint(m), Figure: p.figure(m, viewing.Overview)}
	if viewing.Overview {
		return v
	}
	v.Sliders = map[string]kit.Range{"round": {Max: float64(max(rounds, 1)), Step: float64(rounds/playSteps + 1)}}
	v.Moot = p.Overridden("battery", func(int) bool { return true })
	v.Facts, v.NodeNotes, v.LinkNotes = p.facts(m), p.nodeNotes(m), p.linkNotes(m)
	if len(p.Solution.Stranded) == 0 && len(p.arcs) <= maxRivalArcs {
		v.Charts = []kit.Chart{p.comparison()}
	}
	if rounds > 0 {
		v.Tables = []kit.Table{p.treeTable(), p.batteryTable(m)}
	}
	return v
}

// noun is what the task's routes are called.
func (n *network) noun() string {
	if n.problem.Task == lifetime.Unicast {
		return "path"
	}
	return "tree"
}

func (p *presentation) headline() string {
	switch s := p.Solution; {
	case s.Rounds > 0:
		return kit.Count(s.Rounds, "round") + " on " + kit.Count(len(s.Trees), p.noun())
	case p.Status == solve.Optimal:
		return "Not even one round"
	}
	return "No round found"
}

func (p *presentation) hint(m moment) string {
	s := p.Solution
	switch {
	case len(s.Stranded) > 0 && p.problem.Task == lifetime.Unicast:
		return "No path leads from the root to the sink. " + p.remedy()
	case len(s.Stranded) > 0:
		return fmt.Sprintf("No link that a battery can pay for joins %s to the rest. %s", p.names(s.Stranded), p.remedy())
	case s.Rounds == 0 && p.Status == solve.Optimal:
		return "Every node is within reach, but any way to reach them all overdraws some battery."
	case p.Stats["heavyArcs"] > 0 && p.method != "beta":
		return fmt.Sprintf("The guarantee does not apply: on %s, one message takes more than 1/%s of the battery.",
			kit.Count(int(p.Stats["heavyArcs"]), "link"), kit.Num(p.Stats["beta"]))
	case p.method == "relaxation" && p.Status != solve.Optimal:
		return "The safety factor leaves most of the energy unused. The search over β wins much of it back."
	case s.Rounds > 0 && m.round == 0:
		return "Play the rounds to watch the batteries drain."
	}
	return ""
}

func (n *network) remedy() string {
	if n.Params.Text("graph") == "drawn" {
		return "Add links, or larger batteries."
	}
	gap := n.FittedRange(1)
	return fmt.Sprintf("The field needs hops of about %s, which take %s of a battery for each message.",
		kit.Num(gap), kit.Num(geom.PathLoss(gap*gap, n.Params.Float("alpha"))))
}

// names lists a few nodes and counts the rest.
func (n *network) names(nodes []int) string {
	const most = 3
	if len(nodes) > most+1 {
		return fmt.Sprintf("%s and %d more", strings.Join(n.IDs(nodes[:most]), ", "), len(nodes)-most)
	}
	ids := n.IDs(nodes)
	if last := len(ids) - 1; last > 0 {
		return strings.Join(ids[:last], ", ") + " and " + ids[last]
	}
	return strings.Join(ids, "")
}

func (p *presentation) facts(m moment) (facts []kit.Fact) {
	add := func(label, value string) { facts = append(facts, kit.Fact{Label: label, Value: value}) }
	if beta, ok := p.Stats["beta"]; ok && p.method != "bfs" {
		add("Safety factor β", kit.Num(beta))
	}
	if p.Solution.Rounds == 0 {
		return facts
	}
	if len(m.trees) > 0 && len(m.trees) <= 4 && !p.problem.Single {
		numbers := make([]string, len(m.trees))
		for i, t := range m.trees {
			numbers[i] = fmt.Sprint(t + 1)
		}
		add(capitalise(p.noun())+" in use", strings.Join(numbers, ", "))
	}
	var flat []int
	var spent, held float64
	for v, battery := range p.problem.Batteries {
		if spent, held = spent+m.spent[v], held+battery; m.flat[v] {
			flat = append(flat, v)
		}
	}
	add("Flat batteries", cmp.Or(p.names(flat), "none"))
	add("Energy used", kit.Percent(spent/held))
	return facts
}

func (p *presentation) nodeNotes(m moment) []string {
	notes := make([]string, len(p.Points))
	when := "in all"
	if m.round > 0 {
		when = "by round " + kit.Num(float64(m.round))
	}
	for v, battery := range p.problem.Batteries {
		if m.spent[v] == 0 {
			notes[v] = fmt.Sprintf("Spends none of its %s.", kit.Num(battery))
			continue
		}
		notes[v] = fmt.Sprintf("Spends %s of its %s %s, which leaves %s.", kit.Num(m.spent[v]), kit.Num(battery), when, kit.Percent(p.left(v, m.spent[v])))
		if m.flat[v] {
			notes[v] += " That is too little to go on as before."
		}
	}
	for _, v := range p.Solution.Stranded {
		notes[v] = "Cut off: no chain of links that the batteries can pay for joins it."
	}
	return notes
}

func (p *presentation) linkNotes(m moment) []string {
	if p.Params.Text("graph") != "drawn" {
		return nil
	}
	notes := make([]string, len(p.Scene.Links))
	when := "in all"
	if m.round > 0 {
		when = "in this round"
	}
	for a, arc := range p.arcs {
		messages := 0.0
		for _, sent := range m.sent {
			messages += sent[a]
		}
		notes[arc.Link] = fmt.Sprintf("A message costs %s %s. It carries %s %s.", p.ID(arc.From), kit.Num(arc.Energy), kit.Count(int(messages), "message"), when)
	}
	return notes
}

func (p *presentation) treeTable() kit.Table {
	trees := p.Solution.Trees
	table := kit.Table{Title: capitalise(p.noun()) + "s", Columns: []string{capitalise(p.noun()), "Task", "Uses", "Energy of one use"}}
	if len(trees) > maxRows {
		table.Caption = fmt.Sprintf("The first %d of %d.", maxRows, len(trees))
	}
	for i, t := range trees[:min(len(trees), maxRows)] {
		energy := 0.0
		for _, a := range t.Arcs {
			energy += p.arcs[a].Energy
		}
		table.Rows = append(table.Rows, []string{fmt.Sprint(i + 1), string(t.Task), kit.Num(float64(t.Rounds)), kit.Num(energy)})
	}
	return table
}

func (p *presentation) batteryTable(m moment) kit.Table {
	order := make([]int, len(m.spent))
	for v := range order {
		order[v] = v
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(p.left(a, m.spent[a]), p.left(b, m.spent[b])) })
	table := kit.Table{Title: "Batteries", Caption: "The emptiest first.", Columns: []string{"Node", "Battery", "Spent", "Left"}}
	for _, v := range order[:min(len(order), maxRows)] {
		table.Rows = append(table.Rows, []string{p.ID(v), kit.Num(p.problem.Batteries[v]), kit.Num(m.spent[v]), kit.Percent(p.left(v, m.spent[v]))})
		table.Subjects = append(table.Subjects, figure.OfNode(v))
	}
	return table
}
