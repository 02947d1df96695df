// Package channellab presents adaptive channel width as a lab.
package channellab

import "airfield/engine/lab/internal/kit"

// Lab is the channel lab.
var Lab = &kit.Lab{
	ID: "channel", Name: "Channel",
	Question: "A wider channel carries more but reaches less far. Which widths satisfy the most demand?",
	Params:   params,
	Methods: []kit.Method{
		{ID: "auto", Name: "Best available", Help: "A quick answer by local search, then branch and price until it is proved optimal."},
		{
			ID: "rounding", Name: "Randomized rounding", Traced: true,
			Help: "Draws each width by the odds of a linear program, then finds a maximum flow (Azar et al., 3.3). Reaches at least 63% of the optimum on average.",
		},
		{
			ID: "combinatorial", Name: "One width for all", Traced: true,
			Help: "Groups the links by powers of two, and gives every station the width of the busiest group (Azar et al., 3.1). Within a factor O(log N) of the optimum.",
		},
		{
			ID: "weak-lp", Name: "Rounding the weak LP", Traced: true,
			Help: "Draws the widths from the natural linear program (Azar et al., 3.2), whose bound can be far too high. No constant guarantee.",
		},
	},
	Tools: []kit.Tool{{Kind: kit.ToggleNode, Param: "stations", Label: "Stations", Help: "Click a client to make it a station, or again to undo that. A node with the role of a station stays one."}},
	NodeAttributes: []kit.Attribute{
		{Name: "budget", Label: "Budget, as a station", Absent: "the lab's"},
		{Name: "demand", Label: "Demand, as a client", Absent: "the lab's"},
	},
	LinkAttributes: []kit.Attribute{{Name: "capacity", Label: "Critical capacity", Absent: "from its length"}},
	Experiments:    []kit.Experiment{widthSweep, integralityGap},
	Solve:          solveScene,
}

var params = []kit.Param{
	{Name: "stations", Label: "Stations", Kind: kit.Nodes, Fit: fitStations, Help: "Stations besides the nodes that have that role. All other nodes are clients."},
	{
		Name: "graph", Label: "Who can reach whom", Kind: kit.Choice, Fit: fitGraph,
		Choices: []kit.Option{{Value: "drawn", Label: "Drawn links"}, {Value: "range", Label: "By distance"}},
	},
	{
		Name: "range", Label: "Reach at width 1", Kind: kit.Number, Fit: fitRange,
		Help: "At width τ, a station reaches this distance divided by τ^(1/α). A drawn link with a critical capacity of its own ignores it.",
	},
	{
		Name: "demand", Label: "Demand of a client", Kind: kit.Number, Default: 10, Slider: kit.Range{Min: 1, Max: 40, Step: 1},
		Help: "The most that a client wants, unless it has a demand of its own.",
	},
	{
		Name: "budget", Label: "Budget of a station", Kind: kit.Number, Fit: fitBudget,
		Help: "The most that a station can send in all, unless it has a budget of its own.",
	},
	{
		Name: "widths", Label: "Width set by hand", Symbol: "τ", Kind: kit.PerNode, ByHand: true, Positive: true, When: kit.When{"method": {"auto"}},
		Slider: kit.Range{Min: 1, Max: 40, Step: 1},
		Help:   "Select a station and give it a width. The other stations adapt, and the result is compared with the optimum.",
	},
	only(kit.Seed, kit.When{"method": {"rounding", "weak-lp"}}, false),
	{
		Name: "widest", Label: "Widest channel", Kind: kit.Integer, Min: 1, Default: 40, Advanced: true, Slider: kit.Range{Min: 1, Max: 160, Step: 1},
		Help: "The most that a critical capacity derived from distance can be.",
	},
	only(kit.Alpha, nil, true),
}

// only tucks a common parameter away.
func only(p kit.Param, when kit.When, advanced bool) kit.Param {
	p.When, p.Advanced = when, advanced
	return p
}
