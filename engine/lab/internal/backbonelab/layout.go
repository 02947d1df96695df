package backbonelab

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"airfield/engine/backbone"
	"airfield/engine/internal/geom"
	"airfield/engine/lab/internal/kit"
	"airfield/engine/solve"
)

// A layout is a solution arranged for looking things up by node.
type layout struct {
	*network
	*backbone.Solution
	backboneOf    []int // −1 if unserved
	served, moves int
	// threshold is the least throughput asked for, or under fair, reached.
	threshold float64
}

func (n *network) layOut(s *backbone.Solution) *layout {
	l := &layout{network: n, Solution: s, backboneOf: slices.Repeat([]int{-1}, len(s.Places)), threshold: n.problem.MinThroughput}
	if n.fair() {
		l.threshold = math.Inf(1)
	}
	for i, b := range s.Backbones {
		for _, node := range b.Members {
			l.backboneOf[node] = i
			l.served++
		}
		if n.fair() && len(b.Members) > 0 {
			l.threshold = min(l.threshold, l.lowest(b))
		}
	}
	for node, place := range s.Places {
		if place != node {
			l.moves++
		}
	}
	return l
}

// end is the place in the scene at which a node ends.
func (l *layout) end(node int) int { return l.place[l.Places[node]] }

func (l *layout) distance(node int, b backbone.Backbone) float64 {
	return geom.Dist(l.Points[l.end(node)], b.At)
}

// lowest is the throughput of a backbone's farthest member.
func (l *layout) lowest(b backbone.Backbone) float64 {
	return l.model.Throughput(len(b.Members), b.Radius)
}

// isBottleneck reports whether a throughput is the one that the fair objective
// counts.
func (l *layout) isBottleneck(throughput float64) bool {
	return l.fair() && !math.IsInf(throughput, 1) && throughput <= l.threshold*(1+1e-6)
}

func (l *layout) notes() []string {
	notes := make([]string, len(l.Points))
	for _, site := range l.place[len(l.Places):] {
		notes[site] = "An empty site. No node moves here."
	}
	for node := range l.Places {
		note := l.service(node)
		if to := l.end(node); to != l.place[node] {
			note = fmt.Sprintf("Moves %s to %s. %s", kit.Num(geom.Dist(l.problem.Nodes[node], l.Points[to])), l.ID(to), note)
			if l.Places[node] >= len(l.Places) {
				notes[to] = fmt.Sprintf("A site that %s moves to. %s", l.ID(l.place[node]), l.service(node))
			}
		}
		notes[l.place[node]] = note
	}
	if l.valued {
		for location, i := range l.place {
			notes[i] += " Serving this location is worth " + kit.Num(l.problem.Values[location]) + "."
		}
	}
	return notes
}

// service explains a node's throughput, or why it has none.
func (l *layout) service(node int) string {
	if l.backboneOf[node] < 0 {
		return l.refusal(node)
	}
	b := l.Backbones[l.backboneOf[node]]
	distance := l.distance(node, b)
	throughput := l.model.Throughput(len(b.Members), distance)
	against := ""
	switch margin := throughput / l.threshold; {
	case l.isBottleneck(throughput):
		against = ", the lowest of all"
	case math.IsInf(margin, 1) || math.IsNaN(margin):
	case l.fair():
		against = ", " + kit.Num(margin) + " times the lowest"
	default:
		against = ", " + kit.Num(margin) + " times the " + kit.Num(l.threshold) + " needed"
	}
	return fmt.Sprintf("Throughput %s%s. It is %s from backbone %d, which serves %s.",
		kit.Num(throughput), against, kit.Num(distance), l.backboneOf[node]+1, kit.Count(len(b.Members), "node"))
}

func (l *layout) refusal(node int) string {
	if len(l.Backbones) == 0 {
		return "Not served."
	}
	nearest := 0
	for i, b := range l.Backbones {
		if l.distance(node, b) < l.distance(node, l.Backbones[nearest]) {
			nearest = i
		}
	}
	b := l.Backbones[nearest]
	own, others := l.model.Throughput(len(b.Members)+1, l.distance(node, b)), l.model.Throughput(len(b.Members)+1, b.Radius)
	switch {
	case !solve.AtMost(l.threshold, own):
		return fmt.Sprintf("Not served. The nearest backbone would give it only %s of the throughput %s needed.", kit.Percent(own/l.threshold), kit.Num(l.threshold))
	case !solve.AtMost(l.threshold, others):
		return fmt.Sprintf("Not served. The nearest backbone is full: one more node would cut its farthest member to %s of the throughput %s needed.", kit.Percent(others/l.threshold), kit.Num(l.threshold))
	}
	return "Not served, although the nearest backbone has room for it."
}

func (l *layout) table() kit.Table {
	t := kit.Table{Title: "Clusters", Columns: []string{"Backbone", "Nodes", "Radius", "Lowest throughput"}}
	for i, b := range l.Backbones {
		lowest := "none"
		if len(b.Members) > 0 {
			lowest = kit.Num(l.lowest(b))
		}
		t.Rows = append(t.Rows, []string{strconv.Itoa(i + 1), strconv.Itoa(len(b.Members)), kit.Num(b.Radius), lowest})
	}
	return t
}
