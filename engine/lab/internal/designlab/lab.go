// Package designlab presents degree-bounded network design as a lab.
package designlab

import (
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/design"
	"airfield/engine/internal/geom"
	"airfield/engine/lab/internal/kit"
)

// Lab is the design lab.
var Lab = &kit.Lab{
	ID: "design", Name: "Design",
	Question: "Which links make the cheapest network that survives failures and overloads no node?",
	Params:   params(),
	Methods: []kit.Method{
		{ID: "auto", Name: "Best available", Help: "A quick answer by local search, then branch and cut until it is proved optimal. It keeps every limit."},
		{
			ID: "iterative", Name: "Iterative relaxation", Traced: true,
			Help: "Solves a linear program, buys the links that it uses heavily, and repeats (Lee, 3.4). The cost and the loads may exceed the optimum and the limits, by constant factors.",
		},
	},
	Tools: []kit.Tool{{Kind: kit.PickNode, Param: "root", Label: "Root", When: whenRooted, Help: "Click the node that all paths start from or lead to."}},
	NodeAttributes: []kit.Attribute{
		{Name: "maxOut", Label: "Sending limit", Absent: "the lab's"},
		{Name: "maxIn", Label: "Receiving limit", Absent: "the lab's"},
	},
	LinkAttributes: []kit.Attribute{
		{Name: "cost", Label: "Cost", Absent: "its length"},
		{Name: "energy", Label: "Energy", Absent: "length to the power α"},
	},
	Experiments: []kit.Experiment{costByLimit},
	Solve:       solveScene,
}

var (
	whenRooted     = kit.When{"connectivity": {"out", "in"}}
	connectivities = map[string]design.Connectivity{"out": design.Out, "in": design.In, "strong": design.Strong}
	tradeoffs      = map[string]design.Tradeoff{"load": design.LowDegree, "balanced": design.Balanced, "cost": design.LowCost}
)

func params() []kit.Param {
	graph := kit.GraphParams(rangeSlack, mostFittedArcs)
	graph[0].Fit = fitGraph
	alpha := kit.Alpha
	alpha.Advanced = true
	return slices.Concat([]kit.Param{{
		Name: "connectivity", Label: "Paths", Kind: kit.Choice, Default: "out",
		Choices: []kit.Option{{Value: "out", Label: "From the root"}, {Value: "in", Label: "To the root"}, {Value: "strong", Label: "Between all"}},
	}, {
		Name: "root", Label: "Root", Kind: kit.Node, Fit: fitRoot, When: whenRooted,
	}, {
		Name: "k", Label: "Separate paths", Symbol: "k", Kind: kit.Integer, Min: 1, Max: design.MaxNodes, Fit: fitK, Slider: kit.Range{Min: 1, Max: 5, Step: 1},
		Help: "The paths share no link, so the network survives any k − 1 failed links.",
	}, {
		Name: "maxOut", Label: "Sending limit", Symbol: "b", Kind: kit.Number,
		Help: "The most energy that the links leaving a node may take together. A node's own limit comes first.",
	}, {
		Name: "maxIn", Label: "Receiving limit", Kind: kit.Number,
		Help: "The most energy that the links entering a node may take together. A node's own limit comes first.",
	}, {
		Name: "tradeoff", Label: "Best promise on", Kind: kit.Choice, Default: "load", When: kit.When{"method": {"iterative"}},
		Choices: []kit.Option{{Value: "load", Label: "Load"}, {Value: "balanced", Label: "Both"}, {Value: "cost", Label: "Cost"}},
		Help:    "Picks the thesis's rounding threshold α and degree Δ, where it offers several. With sending limits alone on paths from the root, one choice is best on both.",
	}}, graph, []kit.Param{alpha})
}

// fitRoot picks the node nearest the middle of the field.
func fitRoot(f *kit.Field) any {
	if len(f.Points) == 0 {
		return nil
	}
	middle, best := geom.Bounds(f.Points).Center(), 0
	for i, p := range f.Points {
		if r2.Norm2(r2.Sub(p, middle)) < r2.Norm2(r2.Sub(f.Points[best], middle)) {
			best = i
		}
	}
	return best
}

const (
	// completeUpTo is the most nodes for which all pairs are on offer by default.
	completeUpTo               = 150
	rangeSlack, mostFittedArcs = 1.6, 100_000
)

func fitK(f *kit.Field) any {
	if graph := f.Params.Text("graph"); graph == "drawn" || graph == "" && drawnLinksServe(f, 1) {
		if drawnLinksServe(f, 2) {
			return 2
		}
	} else if 2 < len(f.Points) && len(f.Points) <= completeUpTo {
		return 2
	}
	return 1
}

// fitGraph prefers the drawn links, unless they are meant for some other lab.
func fitGraph(f *kit.Field) any {
	switch {
	case drawnLinksServe(f, 1):
		return "drawn"
	case len(f.Points) <= completeUpTo:
		return "complete"
	}
	return f.DerivedGraph(rangeSlack, mostFittedArcs)
}

// drawnLinksServe reports whether the drawn links hold k paths as required.
func drawnLinksServe(f *kit.Field, k int) bool {
	if len(f.Scene.Links) == 0 || len(f.Scene.Links) < k*(len(f.Points)-1) {
		return false
	}
	p := design.Problem{Nodes: len(f.Points), Connectivity: connectivities[f.Params.Text("connectivity")], Root: max(f.Params.Node("root"), 0), K: k}
	for _, l := range f.Scene.Links {
		p.Arcs = append(p.Arcs, design.Arc{From: l.From, To: l.To})
	}
	// A scene too large to settle at a glance is taken at its word.
	cut, err := design.Obstacle(p, glance())
	return cut == nil && err == nil
}
