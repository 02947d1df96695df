package backbonelab

import (
	"fmt"
	"math"
	"slices"

	"airfield/engine/figure"
	"airfield/engine/lab/internal/kit"
)

// sketch is the figure of the overview: backbones, their circles and the
// unserved. A node's link to its backbone shows only when it is pointed at.
func (l *layout) sketch() figure.Figure {
	f := figure.Figure{HideLinks: true}
	l.addClusters(&f)
	for node, b := range l.backboneOf {
		if b >= 0 {
			spoke := l.spoke(node)
			spoke.Only = figure.OfNode(l.place[node])
			f.Add(spoke)
		}
	}
	l.addUnserved(&f)
	return f
}

func (l *layout) draw() figure.Figure {
	f := figure.Figure{HideLinks: true}
	l.addClusters(&f)
	bottleneck := false
	for node, i := range l.backboneOf {
		if i < 0 {
			continue
		}
		b, spoke := l.Backbones[i], l.spoke(node)
		if l.fair() && l.isBottleneck(l.model.Throughput(len(b.Members), l.distance(node, b))) {
			spoke.Role, spoke.Weight, bottleneck = figure.Warning, 0, true
		}
		f.Add(spoke, figure.Shape{Kind: figure.Dot, A: spoke.B})
		if radius := l.model.Range(len(b.Members), l.threshold); !math.IsInf(radius, 1) {
			f.Add(figure.Shape{Kind: figure.Ring, Role: figure.Guide, A: spoke.A, Radius: radius, Only: figure.OfNode(l.place[node])})
		}
	}
	if l.served > 0 {
		f.Explain(figure.Dot, figure.Primary, "Served")
	}
	if bottleneck {
		f.Explain(figure.Segment, figure.Warning, "Lowest throughput")
	}
	l.addUnserved(&f)
	l.addMoves(&f)
	l.addValues(&f)
	return f
}

func (l *layout) spoke(node int) figure.Shape {
	return figure.Shape{Kind: figure.Segment, A: figure.Point(l.Backbones[l.backboneOf[node]].At), B: figure.Node(l.end(node)), Weight: 0.12}
}

func (l *layout) addClusters(f *figure.Figure) {
	for i, b := range l.Backbones {
		text := fmt.Sprintf("Backbone %d serves no node.", i+1)
		if len(b.Members) > 0 {
			text = fmt.Sprintf("Backbone %d serves %s within %s. The farthest gets throughput %s.",
				i+1, kit.Count(len(b.Members), "node"), kit.Num(b.Radius), kit.Num(l.lowest(b)))
		}
		if b.Radius > 0 {
			f.Add(figure.Shape{Kind: figure.Disc, A: figure.Point(b.At), Radius: b.Radius})
		}
		f.Add(figure.Shape{Kind: figure.Diamond, A: figure.Point(b.At), Text: text})
	}
	if len(l.Backbones) > 0 {
		f.Explain(figure.Diamond, figure.Primary, "Backbone")
		f.Explain(figure.Disc, figure.Primary, "Its cluster")
	}
}

func (l *layout) addUnserved(f *figure.Figure) {
	for node, b := range l.backboneOf {
		if b < 0 {
			f.Add(figure.Shape{Kind: figure.Dot, Role: figure.Blocked, A: figure.Node(l.place[node])})
		}
	}
	if l.served < len(l.Places) {
		f.Explain(figure.Dot, figure.Blocked, "Not served")
	}
}

// calmReaches is the most reach circles shown at once. With more, each shows
// when its node is pointed at.
const calmReaches = 6

func (l *layout) addMoves(f *figure.Figure) {
	occupied, mobile := make([]bool, len(l.place)), 0
	for node, place := range l.Places {
		occupied[place] = true
		if l.problem.Reach[node] > 0 {
			mobile++
		}
	}
	for node, reach := range l.problem.Reach {
		home := figure.Node(l.place[node])
		if reach > 0 {
			ring := figure.Shape{Kind: figure.Ring, Role: figure.Guide, A: home, Radius: reach}
			if mobile > calmReaches {
				ring.Only = figure.OfNode(l.place[node])
			}
			f.Add(ring)
		}
		if l.Places[node] != node {
			f.Add(figure.Shape{Kind: figure.Arrow, Role: figure.Secondary, A: home, B: figure.Node(l.end(node))})
		}
		if !occupied[node] {
			f.Add(figure.Shape{Kind: figure.Dot, Role: figure.Muted, A: home})
		}
	}
	if l.moves > 0 {
		f.Explain(figure.Arrow, figure.Secondary, "Move")
	}
	if mobile > calmReaches {
		f.Explain(figure.Ring, figure.Guide, "Reach (point at a node)")
	} else if mobile > 0 {
		f.Explain(figure.Ring, figure.Guide, "Reach")
	}
}

// addValues rings the locations that are worth more than the least.
func (l *layout) addValues(f *figure.Figure) {
	least, most := slices.Min(l.problem.Values), slices.Max(l.problem.Values)
	if !l.valued || least == most {
		return
	}
	for location, value := range l.problem.Values {
		if value > least {
			f.Add(figure.Shape{Kind: figure.Gauge, Role: figure.Ink, A: figure.Node(l.place[location]), Weight: value / most})
		}
	}
	f.Explain(figure.Gauge, figure.Ink, "Value, up to "+kit.Num(most))
}

// addHandles lets the user drag the backbones that they placed.
func (r *run) addHandles(f *figure.Figure) {
	index := 0
	for i := range f.Shapes {
		if s := &f.Shapes[i]; s.Kind == figure.Diamond && index < len(r.placed) {
			s.Handle, s.Index = "placed", index
			index++
		}
	}
	for ; index < len(r.placed); index++ {
		f.Add(figure.Shape{
			Kind: figure.Diamond, Role: figure.Muted, A: figure.Point(r.placed[index]), Handle: "placed", Index: index,
			Text: "This backbone is one too many, so it does not count.",
		})
	}
}

// maxSpecks is the most candidates drawn, largest capacity first.
const maxSpecks = 4000

// addCandidates marks the undominated 1-centres. Pointing at a node shows the
// circles of the largest few that cover it.
func (l *layout) addCandidates(f *figure.Figure) kit.Fact {
	fact := kit.Fact{Label: "Candidate 1-centres", Value: "too many to show"}
	candidates, err := l.candidatesAt(l.threshold)
	if err != nil {
		return fact
	}
	rings := make([]int, len(l.place))
	for _, c := range candidates[:min(len(candidates), maxSpecks)] {
		text := fmt.Sprintf("A 1-centre that covers %s within %s and can serve %d.", kit.Count(len(c.Covers), "location"), kit.Num(c.Radius), c.Capacity)
		f.Add(figure.Shape{Kind: figure.Speck, Role: figure.Ink, A: figure.Point(c.At), Text: text})
		for _, location := range c.Covers {
			if rings[location]++; rings[location] <= 4 {
				f.Add(figure.Shape{Kind: figure.Ring, Role: figure.Muted, A: figure.Point(c.At), Radius: c.Radius, Only: figure.OfNode(l.place[location])})
			}
		}
	}
	f.Explain(figure.Speck, figure.Ink, "Candidate 1-centre")
	n := float64(len(l.place))
	fact.Value = fmt.Sprintf("%s, from %s circles", kit.Num(float64(len(candidates))), kit.Num(n+n*(n-1)/2+n*(n-1)*(n-2)/6))
	if len(candidates) > maxSpecks {
		fact.Value += "; the largest " + kit.Num(maxSpecks) + " shown"
	}
	return fact
}
