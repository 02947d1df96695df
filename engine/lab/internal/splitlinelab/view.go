package splitlinelab

import (
	"fmt"
	"math"

	"airfield/engine/lab/internal/kit"
	"airfield/engine/splitline"
)

func (h hearing) view(viewing kit.Viewing) kit.View {
	n := float64(h.positions())
	// The slider reaches a clock error that moves a splitline by a tenth of the field.
	clock := kit.Round(h.frame.Size().X / 10 / h.signal.shift(1))
	v := kit.View{
		Headline: h.headline(), Hint: h.hint(), Figure: h.figure(viewing.Overview), NodeNotes: h.notes(),
		Sliders: map[string]kit.Range{
			"heard":      {Max: max(n, float64(h.problem.Heard)), Step: 1},
			"offset":     {Max: max(n-1, 1), Step: 1},
			"step":       {Min: 1, Max: max(n-1, 2), Step: 1},
			"clockError": {Min: -clock, Max: clock, Step: clock / 100},
		},
	}
	if !viewing.Overview {
		v.Facts, v.Charts, v.Tables = h.facts(), h.charts(), h.tables()
	}
	return v
}

func (h hearing) headline() string {
	if h.verdict != "" {
		return h.verdict
	}
	kind := "at most"
	if h.problem.Random != nil {
		kind = "about"
	}
	return fmt.Sprintf("Uncertainty %s %s of %s", kind, kit.Num(h.value), kit.Num(h.frame.length))
}

func (h hearing) hint() string {
	misled, outside := 0, 0
	for i, p := range h.Points {
		if !h.frame.Contains(p) {
			outside++
		} else if h.misled(i) {
			misled++
		}
	}
	switch {
	case len(h.Points) == 0:
		return "Add a node between the beacons to see what it learns."
	case outside > 0:
		return fmt.Sprintf("The beacons miss %s: drag a corner beacon outwards.", kit.Count(outside, "node"))
	case h.problem.Heard == 0:
		return "Nothing is heard yet. Play the splitlines to watch the boxes shrink."
	case !h.Located:
		return "No location message has arrived yet, so the nodes can only guess."
	case misled > 0:
		return fmt.Sprintf("The clock error puts %s in the wrong box.", kit.Count(misled, "node"))
	case h.verdict == "" && h.problem.Random == nil:
		return fmt.Sprintf("Each side has %s parts. At worst, a node is unsure over %s of them.", kit.Num(h.frame.length), kit.Num(h.value))
	}
	return ""
}

func (h hearing) facts() []kit.Fact {
	t, widest := h.problem.Heard, h.widest()
	var facts []kit.Fact
	add := func(label, value string) { facts = append(facts, kit.Fact{Label: label, Value: value}) }
	if h.verdict != "" {
		add(fmt.Sprintf("Worst case w(%d)", t), kit.Num(h.value))
	}
	add("Longest interval from this start", kit.Num(widest.High-widest.Low))
	add("Lower bound ℓ/(t + 1)", kit.Num(max(1, h.frame.length/float64(t+1))))
	if h.Worst != nil {
		add("Furthest from the bound", "× "+kit.Num(h.Worst.Ratio()))
		add("Order", spell(h.schedule.Order, 8))
	}
	if known := splitline.Known(h.positions()); known != nil && h.Worst != nil && h.verdict == "" {
		add("Beaten by another schedule", beatenBy(known, h.Worst))
	}
	if clockError := h.Params.Float("clockError"); clockError != 0 {
		add("Position error", kit.Num(math.Abs(h.signal.shift(clockError)))+" m")
	}
	if k := h.problem.LocationEvery; k > 1 {
		bits := math.Ceil(math.Log2(float64(h.positions())))
		add("Location bits a round", fmt.Sprintf("%s instead of %s", kit.Num(bits/float64(k)), kit.Num(bits)))
	}
	return facts
}

func beatenBy(optimal splitline.Front, w splitline.Worst) string {
	for _, entry := range optimal {
		if splitline.Compare(entry.Worst, w) == splitline.Better {
			return "Yes"
		}
	}
	return "No, it is optimal"
}

func (h hearing) notes() []string {
	notes := make([]string, len(h.Boxes))
	for i, known := range h.Boxes {
		size := h.frame.box(known).Size()
		notes[i] = fmt.Sprintf("Its uncertainty box is %s by %s positions, which is %s by %s on the field.",
			kit.Num(known[0].High-known[0].Low), kit.Num(known[1].High-known[1].Low), kit.Num(size.X), kit.Num(size.Y))
		switch {
		case !h.frame.Contains(h.Points[i]):
			notes[i] += " It lies outside the beacons, so the box is wrong."
		case h.misled(i):
			notes[i] += " The clock error moved a splitline past it, so the box is wrong."
		case !h.Located && len(h.Lines) > 0:
			notes[i] = fmt.Sprintf("It has no location message yet. Of %s, %d fell to its left and %d below it.",
				kit.Count(len(h.Lines), "splitline"), known[0].Below, known[1].Below)
		}
	}
	return notes
}
