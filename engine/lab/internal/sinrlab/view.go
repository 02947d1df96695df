package sinrlab

import (
	"fmt"

	"airfield/engine/lab/internal/kit"
	"airfield/engine/sinr"
	"airfield/engine/solve"
)

// view has what every picture of a moment shares. silent is the legend's word
// for the links that are off.
func (m moment) view(v kit.Viewing, silent string) kit.View {
	if m.Len() == 0 {
		hint := "Draw a link from one node to another."
		if len(m.Nodes) < 2 {
			hint = "Add some nodes, then draw links between them."
		}
		return kit.View{Headline: "No links yet", Hint: hint, Idle: true}
	}
	view := kit.View{Figure: m.figure(v, silent), Sliders: map[string]kit.Range{"noise": m.noiseSlider()}}
	m.annotate(&view, m.note)
	if m.origin == derived {
		view.Hint = "No links are drawn, so each node sends to its nearest neighbour. Draw links to choose your own."
	}
	if !v.Overview {
		view.Tables = m.tables()
	}
	return view
}

func (n *network) setView(r solve.Result[sinr.Set], v kit.Viewing) kit.View {
	active := r.Solution.Active
	m := n.moment(active)
	view := m.view(v, "Blocked link")
	if view.Idle {
		return view
	}
	view.Headline = fmt.Sprintf("%s of %s active at once", kit.Num(float64(len(active))), kit.Count(n.Len(), "link"))
	if n.Weight != nil {
		view.Headline = fmt.Sprintf("Weight %s from %s of %s", kit.Num(r.Value), kit.Num(float64(len(active))), kit.Count(n.Len(), "link"))
	}
	if view.Hint == "" && n.origin == drawn && len(active) < n.Len() {
		view.Hint = "Point at a link to see its SINR, or why it is blocked."
	}
	view.Start = kit.Values{"on": active}
	view.Facts = m.facts()
	if factor, branched := r.Stats["branchingFactor"]; branched {
		view.Facts = append(view.Facts,
			kit.Fact{Label: "Search nodes", Value: kit.Num(r.Stats["nodes"])},
			kit.Fact{Label: "Effective branching factor", Value: kit.Num(factor)})
		view.Tables = append(view.Tables, ruleTable(r.Stats))
	}
	return view
}

func (n *network) handView(m moment, heard []int, best solve.Result[sinr.Set], v kit.Viewing) kit.View {
	view := m.view(v, "Switched off")
	view.Headline = fmt.Sprintf("%s switched on, %s heard", kit.Count(len(m.on), "link"), kit.Num(float64(len(heard))))
	switch {
	case len(heard) < len(m.on):
		view.Hint = "Point at a drowned link to find its worst interferer."
	case best.Status == solve.Optimal && solve.AtMost(best.Value, n.weightOf(heard)):
		view.Hint = "All are heard, and no set does better."
	default:
		view.Hint = "All are heard. Can you switch on more?"
	}
	solver := kit.Fact{Label: "The solver's set", Value: kit.Count(len(best.Solution.Active), "link")}
	if best.Status == solve.Optimal {
		solver.Label = "Best possible"
	}
	if n.Weight != nil {
		solver.Value = "weight " + kit.Num(best.Value)
		view.Facts = append(view.Facts, kit.Fact{Label: "Weight heard", Value: kit.Num(n.weightOf(heard))})
	}
	view.Facts = append(append(view.Facts, solver), m.facts()...)
	return view
}

func (n *network) scheduleView(slots [][]int, v kit.Viewing) kit.View {
	shown := min(v.Params.Int("slot"), len(slots))
	if v.Overview {
		shown = min(max(shown, 1), len(slots))
	}
	m := moment{network: n}
	if shown > 0 {
		m = n.moment(slots[shown-1])
	}
	view := m.view(v, "Waits for its slot")
	if view.Idle {
		return view
	}
	slotOf := make([]int, n.Len())
	for t, slot := range slots {
		for _, i := range slot {
			slotOf[i] = t + 1
		}
	}
	view.Headline = fmt.Sprintf("%s in %s", kit.Count(n.Len(), "link"), kit.Count(len(slots), "time slot"))
	view.Sliders["slot"] = kit.Range{Max: float64(len(slots)), Step: 1}
	if shown > 0 {
		view.Facts = append([]kit.Fact{{Label: fmt.Sprintf("Slot %d", shown), Value: kit.Count(len(m.on), "link")}}, m.facts()...)
	} else {
		m.receptions = n.ownSlotReceptions(slots)
		view.Figure = n.slotsFigure(slotOf, len(slots))
		if view.Hint == "" {
			view.Hint = "Play the slots to see who transmits together."
		}
	}
	m.annotate(&view, func(i int) string {
		if shown == 0 {
			return fmt.Sprintf("Slot %d. %s", slotOf[i], moment{n, slots[slotOf[i]-1], m.receptions}.note(i))
		}
		if slotOf[i] == shown {
			return m.note(i)
		}
		return fmt.Sprintf("Waits for slot %d. %s", slotOf[i], m.note(i))
	})
	view.Tables = append([]kit.Table{n.slotTable(slots)}, view.Tables...)
	return view
}

// ownSlotReceptions says how each link fares in its slot, or nil if that is too much work.
func (n *network) ownSlotReceptions(slots [][]int) []sinr.Reception {
	own, budget := make([]sinr.Reception, n.Len()), solve.Checks(explainChecks)
	for _, slot := range slots {
		all, _ := sinr.Receptions(n.Problem, slot, budget)
		if all == nil || budget.Tick(16*n.Len()) {
			return nil
		}
		for _, i := range slot {
			own[i] = all[i]
		}
	}
	return own
}

func (m moment) facts() []kit.Fact {
	var facts []kit.Fact
	if m.receptions != nil && len(m.on) > 1 {
		lowest := m.on[0]
		for _, i := range m.on {
			if m.receptions[i].SINR < m.receptions[lowest].SINR {
				lowest = i
			}
		}
		facts = append(facts, kit.Fact{Label: "Lowest SINR", Value: kit.Num(m.receptions[lowest].SINR) + " at " + m.name(lowest)})
	}
	if weak := m.tooWeak(); len(weak) > 0 {
		facts = append(facts, kit.Fact{Label: "Defeated by noise alone", Value: m.names(weak)})
	}
	return facts
}
