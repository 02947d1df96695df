package channellab

import (
	"fmt"
	"slices"

	"airfield/engine/channel"
	"airfield/engine/figure"
	"airfield/engine/lab/internal/kit"
	"airfield/engine/solve"
)

// A presentation is a result on its way to the page.
type presentation struct {
	*network
	channel.Result
	facts   []kit.Fact           // the method's own
	optimum func() solve.Outcome // to compare with, if set
	given   []channel.Station    // set if some widths are the user's
}

// A tally sums up a solution by station and by client.
type tally struct {
	*network
	*channel.Solution
	sent, received []float64
	// reached counts the working links of each station, and heard those of each client.
	reached, heard []int
}

func (n *network) tally(s *channel.Solution) tally {
	t := tally{n, s, make([]float64, len(n.stations)), make([]float64, len(n.clients)), make([]int, len(n.stations)), make([]int, len(n.clients))}
	for i, l := range n.problem.Links {
		t.sent[l.Station] += s.Flows[i]
		t.received[l.Client] += s.Flows[i]
		if n.works(i, s.Widths[l.Station]) {
			t.reached[l.Station]++
			t.heard[l.Client]++
		}
	}
	return t
}

// share is the part of a client's demand that is satisfied.
func (t tally) share(client int) float64 {
	if demand := t.problem.Demands[client]; !solve.AtMost(demand, t.received[client]) {
		return t.received[client] / demand
	}
	return 1
}

func (p presentation) view(how kit.Viewing) kit.View {
	v := kit.View{Figure: p.ground(), Moot: p.mootParams()}
	switch {
	case len(p.Points) == 0:
		v.Headline, v.Hint, v.Idle = "No nodes yet", "Add some nodes, or open an example.", true
	case len(p.clients) == 0 || len(p.Points) == 1:
		v.Headline, v.Hint, v.Idle = "Nobody to serve yet", "Add some nodes: the lab needs a station and a client.", true
	case len(p.stations) == 0:
		v.Headline, v.Hint, v.Idle = "No station yet", "Take the Stations tool and click a node.", true
	case p.Solution == nil:
		v.Headline = "No widths yet"
	}
	if v.Headline != "" {
		return v
	}
	t := p.tally(p.Solution)
	v.Headline = fmt.Sprintf("%s of %s satisfied", kit.Num(p.Value), kit.Num(p.demand))
	v.Hint, v.Facts, v.Figure = p.hint(), p.allFacts(t), t.draw(how.Overview)
	v.NodeNotes, v.LinkNotes, v.Tables = t.nodeNotes(), t.linkNotes(), []kit.Table{t.table()}
	v.Sliders = p.sliders()
	if p.given != nil && !how.Overview {
		for b, s := range p.given {
			if s.Width > 0 {
				v.Figure.Add(figure.Shape{Kind: figure.Halo, Role: figure.Warning, A: figure.Node(p.stations[b])})
			}
		}
		v.Figure.Explain(figure.Halo, figure.Warning, "Width set by hand")
	}
	return v
}

// sliders lets a width run up to the highest critical capacity.
func (n *network) sliders() map[string]kit.Range {
	widest := 0.0
	for _, l := range n.problem.Links {
		widest = max(widest, l.Capacity)
	}
	switch {
	case widest == 0:
		return nil
	case widest < 5 || widest > 1000:
		return map[string]kit.Range{"widths": {Min: widest / 100, Max: widest, Log: true}}
	}
	return map[string]kit.Range{"widths": {Min: 1, Max: widest, Step: 1}}
}

func (p presentation) hint() string {
	ignored := len(p.Scene.Links) - len(p.drawn)
	switch {
	case len(p.problem.Links) == 0 && p.isDrawn():
		return "Draw links from stations to clients, or let distance decide who can reach whom."
	case len(p.problem.Links) == 0:
		return "No client is within reach. Raise the reach, or move a station."
	case p.isDrawn() && ignored > 0:
		return "Only one link from each station to each client counts, which leaves out " + kit.Count(ignored, "drawn link") + "."
	case p.given != nil:
		return "The other stations have adapted to your widths as best they can."
	case solve.AtMost(p.demand, p.Value):
		return "Everyone is satisfied. Raise the demand, or shorten the reach, to force a choice."
	case p.optimum == nil:
		return "Select a station to set its width by hand, and compare with the optimum."
	}
	return ""
}

func (p presentation) allFacts(t tally) (facts []kit.Fact) {
	if p.optimum != nil {
		best, label := p.optimum(), "Of the optimum"
		if best.Status != solve.Optimal {
			label = "Of the best known"
		}
		if most := max(best.Value, p.Value); most > 0 {
			facts = append(facts, kit.Fact{Label: label, Value: kit.Percent(p.Value/most) + " of " + kit.Num(most)})
		}
	}
	var full, part, none int
	for c := range p.clients {
		switch t.share(c) {
		case 1:
			full++
		case 0:
			none++
		default:
			part++
		}
	}
	widths := kit.Num(slices.Max(t.Widths))
	if narrowest := slices.Min(t.Widths); narrowest < slices.Max(t.Widths) {
		widths = kit.Num(narrowest) + " to " + widths
	}
	return append(append(facts, p.facts...),
		kit.Fact{Label: "Widths", Value: widths},
		kit.Fact{Label: "Clients satisfied", Value: fmt.Sprintf("%d fully, %d partly, %d not", full, part, none)})
}

func (t tally) nodeNotes() []string {
	notes := make([]string, len(t.Points))
	for b, v := range t.stations {
		notes[v] = fmt.Sprintf("At width %s it reaches %d of its %s, and sends %s of its budget of %s.",
			kit.Num(t.Widths[b]), t.reached[b], kit.Count(len(t.linksOf[b]), "client"), kit.Num(t.sent[b]), kit.Num(t.problem.Stations[b].Budget))
		if len(t.linksOf[b]) == 0 {
			notes[v] = "It has no client within reach."
		}
	}
	best := make([]float64, len(t.clients))
	for _, l := range t.problem.Links {
		best[l.Client] = max(best[l.Client], l.Capacity)
	}
	for c, v := range t.clients {
		notes[v] = fmt.Sprintf("It gets %s of its demand of %s. ", kit.Num(t.received[c]), kit.Num(t.problem.Demands[c]))
		switch {
		case best[c] == 0:
			notes[v] += "No station reaches it at any width."
		case t.heard[c] == 0:
			notes[v] += "Every channel is too wide: its best link works up to width " + kit.Num(best[c]) + "."
		default:
			notes[v] += "It hears " + kit.Count(t.heard[c], "station") + "."
		}
	}
	return notes
}

func (t tally) linkNotes() []string {
	if !t.isDrawn() {
		return nil
	}
	notes := slices.Repeat([]string{"It does not count: only one link from each station to each client does."}, len(t.Scene.Links))
	for i, l := range t.problem.Links {
		state := "carries " + kit.Num(t.Flows[i])
		if !t.works(i, t.Widths[l.Station]) {
			state = "is lost"
		}
		notes[t.drawn[i]] = fmt.Sprintf("It works up to width %s, and %s at width %s.", kit.Num(l.Capacity), state, kit.Num(t.Widths[l.Station]))
	}
	return notes
}

func (t tally) table() kit.Table {
	table := kit.Table{Title: "Width of each station", Columns: []string{"Station", "Width", "Clients reached", "Sent", "Budget"}}
	for b, v := range t.stations {
		table.Rows = append(table.Rows, []string{t.ID(v), kit.Num(t.Widths[b]), kit.Num(float64(t.reached[b])), kit.Num(t.sent[b]), kit.Num(t.problem.Stations[b].Budget)})
		table.Subjects = append(table.Subjects, figure.OfNode(v))
	}
	return table
}
