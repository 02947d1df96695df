package sinrlab

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"airfield/engine/lab/internal/kit"
	"airfield/engine/sinr"
	"airfield/engine/solve"
)

// explainChecks limits the explanations to some millions of pairs of links, so
// that a view stays quick.
const explainChecks = 1500

// A moment is the network with some links switched on.
type moment struct {
	*network
	on []int // in increasing order
	// receptions is nil if the network is too large to explain.
	receptions []sinr.Reception
}

func (n *network) moment(on []int) moment {
	// The problem is valid and the links are the solver's, so this cannot fail.
	receptions, _ := sinr.Receptions(n.Problem, on, solve.Checks(explainChecks))
	return moment{n, on, receptions}
}

func (m moment) isOn(i int) bool {
	_, found := slices.BinarySearch(m.on, i)
	return found
}

func (m moment) tooWeak() []int {
	var weak []int
	for i, r := range m.receptions {
		if r.TooWeak {
			weak = append(weak, i)
		}
	}
	return weak
}

// note says how link i fares, and why.
func (m moment) note(i int) string {
	r, on := m.receptions[i], m.isOn(i)
	needs := "the threshold " + kit.Num(m.Beta)
	switch {
	case r.TooWeak:
		return fmt.Sprintf("Noise alone defeats it: its signal is %s times the noise, below %s.", kit.Num(r.SNR), needs)
	case r.Busy >= 0 && on:
		return fmt.Sprintf("Not heard: it shares a node, and so a radio, with %s.", m.name(r.Busy))
	case r.Busy >= 0:
		return fmt.Sprintf("Blocked: it shares a node, and so a radio, with %s.", m.name(r.Busy))
	case on && r.Heard && math.IsInf(r.SINR, 1):
		return "Heard: nothing can disturb it here."
	case on && r.Heard:
		return fmt.Sprintf("Heard: SINR %s against %s.%s", kit.Num(r.SINR), needs, m.loudest(r))
	case on:
		return fmt.Sprintf("Drowned: SINR %s, below %s.%s", kit.Num(r.SINR), needs, m.loudest(r))
	case !r.Heard:
		return fmt.Sprintf("Blocked: its SINR would be %s, below %s.%s", kit.Num(r.SINR), needs, m.loudest(r))
	case r.Victim >= 0:
		return fmt.Sprintf("Blocked: it would be heard (SINR %s), but would push %s down to %s, below %s.", kit.Num(r.SINR), m.name(r.Victim), kit.Num(r.VictimSINR), needs)
	}
	return fmt.Sprintf("Silent, but there is room for it: its SINR would be %s.", kit.Num(r.SINR))
}

func (m moment) loudest(r sinr.Reception) string {
	if r.Loudest < 0 {
		return ""
	}
	return fmt.Sprintf(" Worst interferer: %s, with %s of the disturbance.", m.name(r.Loudest), kit.Percent(r.LoudestShare))
}

// annotate gives each link its note, and each node that of one of its links.
func (m moment) annotate(view *kit.View, note func(link int) string) {
	if m.origin == abstract || m.receptions == nil {
		return
	}
	notes := make([]string, m.Len())
	for i := range notes {
		notes[i] = note(i)
	}
	if m.origin == drawn {
		view.LinkNotes = notes
	}
	view.NodeNotes = make([]string, len(m.Nodes))
	for v, i := range m.speakers() {
		if i >= 0 {
			view.NodeNotes[v] = "Link " + m.name(i) + ". " + notes[i]
		}
	}
}

// activeAt gives for each node an active link that uses it, or -1.
func (m moment) activeAt() []int {
	links := slices.Repeat([]int{-1}, len(m.Nodes))
	for _, i := range m.on {
		links[m.Links[i].From], links[m.Links[i].To] = i, i
	}
	return links
}

// speakers gives for each node the link that it speaks for, or -1: an active one
// if it has any, else one that it sends on, else one that it receives.
func (m moment) speakers() []int {
	links := m.activeAt()
	for i, l := range m.Links {
		// A derived link cannot be pointed at, so its sender always speaks for it.
		if links[l.From] < 0 || m.origin == derived {
			links[l.From] = i
		}
	}
	for i, l := range m.Links {
		if links[l.To] < 0 {
			links[l.To] = i
		}
	}
	return links
}

// names lists a few links in a sentence.
func (n *network) names(links []int) string {
	const most = 4
	var words []string
	for _, i := range links[:min(len(links), most)] {
		words = append(words, n.name(i))
	}
	if len(links) > most {
		words = append(words, kit.Count(len(links)-most, "other"))
	}
	if last := len(words) - 1; last > 0 {
		return strings.Join(words[:last], ", ") + " and " + words[last]
	}
	return strings.Join(words, "")
}
