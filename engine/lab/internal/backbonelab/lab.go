// Package backbonelab presents backbone placement as a lab.
package backbonelab

import (
	"airfield/engine/lab/internal/kit"
	"airfield/engine/scene"
)

var (
	whenServed = kit.When{"objective": {"served"}}
	whenAuto   = kit.When{"method": {"auto"}}
)

// Lab is the backbone lab.
var Lab = &kit.Lab{
	ID: "backbone", Name: "Backbone",
	Question: "Where should a few backbone nodes go, so that most nodes get enough throughput?",
	Params:   params,
	Methods: []kit.Method{
		{ID: "auto", Name: "Best available", Help: "A quick answer by local search, then branch and price until it is proved optimal."},
		{
			ID: "greedy", Name: "Greedy", When: whenServed, Traced: true,
			Help: "Adds the 1-centre that raises the maximum flow most, k times (Craparo et al., 3.2). Reaches at least 63% of the optimum.",
		},
		{
			ID: "milp", Name: "Network design MILP",
			Help: "The paper's mixed-integer program with its valid inequality (Craparo et al., 3.1 and 4.1). Exact, but slow past 50 nodes.",
		},
		{
			ID: "nearest", Name: "Nearest backbone",
			Help: "Spreads the backbones out and gives each node to the nearest, however crowded. No guarantee.",
		},
		{
			ID: "search", Name: "Search all placements", When: kit.When{"objective": {"fair"}},
			Help: "Tries every choice of k 1-centres (Craparo et al., Table 1). Exact, but only for a dozen nodes or so.",
		},
	},
	Tools: []kit.Tool{
		{Kind: kit.PlacePoint, Param: "placed", Label: "Place backbone", When: whenAuto, Help: "Click to place a backbone yourself, and see how close you get to the optimum."},
		{Kind: kit.AddNode, Role: scene.Site, Label: "Add site", Help: "Click to add an empty location. A node with enough reach may move there."},
	},
	NodeAttributes: []kit.Attribute{
		{Name: "value", Label: "Value of serving here", Absent: "1"},
		{Name: "reach", Label: "Reach, if it may move", Absent: "0"},
	},
	Experiments: []kit.Experiment{servedByK, figure3, figure6},
	Solve:       solveScene,
}

var params = []kit.Param{
	{
		Name: "objective", Label: "Goal", Kind: kit.Choice, Default: "served",
		Choices: []kit.Option{{Value: "served", Label: "Serve the most"}, {Value: "fair", Label: "Serve all, fairly"}},
		Help:    "Serve as many nodes as possible at a given throughput, or serve all and raise the lowest throughput.",
	},
	{
		Name: "k", Label: "Backbones", Symbol: "k", Kind: kit.Integer, Fit: fitK, Slider: kit.Range{Min: 1, Max: 20, Step: 1},
		Help: "How many backbone nodes may be placed.",
	},
	{
		Name: "minThroughput", Label: "Least throughput", Symbol: "τ", Kind: kit.Number, Fit: fitThreshold, When: whenServed,
		Help: "A node counts as served only with this throughput or more. Raising it shrinks the clusters.",
	},
	kit.Alpha,
	{
		Name: "candidates", Label: "Show candidate 1-centres", Kind: kit.Toggle, Default: false, ViewOnly: true,
		Help: "The few places worth considering: centres of smallest circles that no other beats in both cover and capacity.",
	},
	{
		Name: "model", Label: "Throughput model", Kind: kit.Choice, Default: "aloha", Advanced: true,
		Choices: []kit.Option{{Value: "aloha", Label: "Slotted Aloha"}, {Value: "aloha-approx", Label: "Aloha, approximated"}},
		Help:    "Each of A nodes gets the share (1/A)(1 − 1/A)^(A−1) of the slots, or about 1/(eA).",
	},
	{
		Name: "refDistance", Label: "Reference distance", Kind: kit.Number, Positive: true, Default: 1.0, Advanced: true,
		Slider: kit.Range{Min: 0.1, Max: 1000, Log: true},
		Help:   "Distances are divided by this before they enter the model.",
	},
	{Name: "placed", Label: "Your backbones", Kind: kit.Points, ByHand: true, When: whenAuto, Help: "Backbones placed by hand. Clear them to see the optimum again."},
}
