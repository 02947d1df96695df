package designlab

import (
	"fmt"
	"math"
	"strings"

	"airfield/engine/figure"
	"airfield/engine/lab/internal/kit"
)

// A load is the energy and the links at one end, by node, with their limits.
type load struct {
	param, verb   string
	energy, limit []float64
	links         []int
}

// loads returns the sending and the receiving side of a design.
func (n *network) loads(arcs []int) [2]load {
	loads := [2]load{{param: "maxOut", verb: "sent", limit: n.problem.MaxOut}, {param: "maxIn", verb: "received", limit: n.problem.MaxIn}}
	for side := range loads {
		l := &loads[side]
		l.energy, l.links = make([]float64, len(n.Points)), make([]int, len(n.Points))
		for _, i := range arcs {
			node := [...]int{n.arcs[i].From, n.arcs[i].To}[side]
			l.energy[node] += n.arcs[i].Energy
			l.links[node]++
		}
	}
	return loads
}

func (l load) isLimited(node int) bool { return !math.IsInf(l.limit[node], 1) }

// share is the part of a node's limit that is in use.
func (l load) share(node int) float64 {
	if l.energy[node] == 0 {
		return 0
	}
	return l.energy[node] / l.limit[node]
}

func (l load) text(node int) string {
	if !l.isLimited(node) {
		return kit.Num(l.energy[node])
	}
	return kit.Num(l.energy[node]) + " of " + kit.Num(l.limit[node])
}

func (n *network) nodeNotes(loads [2]load) []string {
	notes := make([]string, len(n.Points))
	for node := range notes {
		var parts []string
		for _, l := range loads {
			if l.links[node] > 0 {
				parts = append(parts, fmt.Sprintf("Energy %s: %s, on %s.", l.verb, l.text(node), kit.Count(l.links[node], "link")))
			}
		}
		notes[node] = strings.Join(parts, " ")
	}
	return notes
}

func (p *presentation) linkNotes() []string {
	notes := make([]string, len(p.Scene.Links))
	for i, a := range p.arcs {
		if a.Link >= 0 {
			notes[a.Link] = fmt.Sprintf("%s. Cost %s, energy %s.", [...]string{"Not bought", "Bought"}[p.Solution.Copies[i]], kit.Num(a.Cost), kit.Num(a.Energy))
		}
	}
	return notes
}

func (n *network) table(loads [2]load) kit.Table {
	t := kit.Table{Title: "Load of each node", Columns: []string{"Node", "Links out", "Energy sent", "Links in", "Energy received"}}
	for node := range n.Points {
		row := []string{n.ID(node)}
		for _, l := range loads {
			row = append(row, kit.Num(float64(l.links[node])), l.text(node))
		}
		t.Rows, t.Subjects = append(t.Rows, row), append(t.Subjects, figure.OfNode(node))
	}
	return t
}
