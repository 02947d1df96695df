package backbonelab

import (
	"fmt"
	"slices"

	"airfield/engine/backbone"
	"airfield/engine/figure"
	"airfield/engine/lab/internal/kit"
)

// tracer records the start, and returns what records each of the greedy's picks.
// It returns nil if nobody is stepping through.
func (r *run) tracer(request *kit.Request) func(backbone.Pick) {
	if request.Trace == nil || len(r.problem.Nodes) == 0 {
		return nil
	}
	start := &backbone.Solution{}
	for node := range r.problem.Nodes {
		start.Places = append(start.Places, node)
	}
	before := r.layOut(start)
	request.Step(func() (string, figure.Figure) {
		picture := before.draw()
		candidates := before.addCandidates(&picture)
		return fmt.Sprintf("No backbone is placed yet. The only places worth trying are the 1-centres that no other dominates (%s).", candidates.Value), picture
	})
	return func(pick backbone.Pick) {
		after := r.layOut(pick.Solution)
		request.Step(func() (string, figure.Figure) { return describePick(pick, before, after) })
		before = after
	}
}

func describePick(pick backbone.Pick, before, after *layout) (string, figure.Figure) {
	picture, c := after.draw(), pick.Candidate
	picture.Add(figure.Shape{Kind: figure.Ring, Role: figure.Warning, A: figure.Point(c.At), Radius: c.Radius})
	picture.Explain(figure.Ring, figure.Warning, "This round's pick")
	switched := 0
	for node, was := range before.backboneOf {
		if now := after.backboneOf[node]; was >= 0 && now >= 0 && now != was {
			picture.Add(figure.Shape{Kind: figure.Halo, Role: figure.Warning, A: figure.Node(after.end(node))})
			switched++
		}
	}
	gain := kit.Count(int(pick.Gain+0.5), "node")
	if after.valued {
		gain = "value " + kit.Num(pick.Gain)
	}
	text := fmt.Sprintf("Backbone %d goes to a 1-centre that covers %d and has room for %d. It adds %s, which no other beats, for %s in all.",
		len(after.Backbones), len(c.Covers), c.Capacity, gain, kit.Num(pick.Value))
	if switched > 0 {
		picture.Explain(figure.Halo, figure.Warning, "Changes backbone")
		text += fmt.Sprintf(" To make room, the flow hands %s to another backbone.", kit.Count(switched, "node"))
	}
	if !slices.Contains(after.backboneOf, -1) && !after.valued {
		text += " Every node is served."
	}
	return text, picture
}
