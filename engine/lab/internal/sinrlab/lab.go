// Package sinrlab presents package sinr: which links can transmit at once.
package sinrlab

import "airfield/engine/lab/internal/kit"

var (
	forSets      = kit.When{"objective": {"set"}}
	forSchedules = kit.When{"objective": {"schedule"}}
	forBranching = kit.When{"objective": {"set"}, "method": {"branch"}}
)

// Lab is the sinr lab.
var Lab = &kit.Lab{
	ID: "sinr", Name: "SINR", Question: "Which links can transmit at the same time?",
	Params: []kit.Param{
		{
			Name: "objective", Label: "Goal", Kind: kit.Choice, Default: "set",
			Choices: []kit.Option{{Value: "set", Label: "Most links at once"}, {Value: "schedule", Label: "Fewest time slots"}},
		},
		{
			Name: "slot", Label: "Time slot", Kind: kit.Integer, Default: 0, When: forSchedules, ViewOnly: true, Play: true,
			Slider: kit.Range{Max: 1, Step: 1}, Help: "The slot on show. 0 shows them all.",
		},
		{
			Name: "beta", Label: "Reception threshold", Symbol: "β", Kind: kit.Number, Positive: true, Default: 2.0,
			Slider: kit.Range{Min: 0.25, Max: 20, Log: true},
			Help:   "A link is heard if its signal is at least this many times the interference plus noise.",
		},
		alpha(),
		{
			Name: "noise", Label: "Noise", Symbol: "N", Kind: kit.Number, Default: 0.0, Slider: kit.Range{Max: 1},
			Help: "Background power at every receiver. It defeats long links first.",
		},
		{Name: "zones", Label: "Show reception zones", Kind: kit.Toggle, Default: true, ViewOnly: true, Help: "Shade every point at which some sender is heard."},
		{Name: "rules", Label: "Use the branching rules", Kind: kit.Toggle, Default: true, When: forBranching, Help: "Without them, every subset is tried."},
		{Name: "bound", Label: "Use the bound", Kind: kit.Toggle, Default: true, When: forBranching, Help: "Drop branches that cannot beat the best set so far."},
		{Name: "on", Label: "Links switched by hand", Kind: kit.Links, ByHand: true, When: forSets},
		{
			Name: "unlinked", Label: "With no links drawn", Kind: kit.Choice, Default: "nearest", Advanced: true,
			Choices: []kit.Option{{Value: "nearest", Label: "Link nearest neighbours"}, {Value: "none", Label: "Use no links"}},
		},
		{
			Name: "torus", Label: "Wrap around after", Kind: kit.Number, Default: 0.0, Slider: kit.Range{Max: 20}, Advanced: true,
			Help: "The side of a square whose opposite edges are joined into a torus. 0 is the plane.",
		},
		{
			Name: "gain", Label: "Gain matrix", Kind: kit.Matrix, Advanced: true,
			Help: "Replaces the geometry: row i, column j is what sender j delivers at receiver i.",
		},
	},
	Methods: []kit.Method{
		{ID: "auto", Name: "Best available", Help: "Local search, then branch and bound until the answer is proved optimal."},
		{
			ID: "branch", Name: "van Dijk's Algorithm 1", When: forSets, Traced: true,
			Help: "Branches on pairs of links that exclude or limit each other (chapter 4). Exact.",
		},
		{ID: "ilp", Name: "Integer program", When: forSets, Help: "One knapsack row for each link (section 4.2), solved by branch-and-cut. Exact."},
		{ID: "greedy", Name: "Greedy", Help: "Takes short links first for a set, and places long links first in a schedule. No guarantee."},
	},
	Tools: []kit.Tool{{Kind: kit.ToggleLink, Label: "Switch", Help: "Click a link to switch it on or off.", Param: "on", When: forSets}},
	LinkAttributes: []kit.Attribute{
		{Name: "power", Label: "Transmit power", Absent: "1"},
		{Name: "weight", Label: "Weight", Absent: "1"},
	},
	Experiments: experiments,
	Generators:  generators,
	Solve:       solveRequest,
}

func alpha() kit.Param {
	p := kit.Alpha
	p.Default = 3.0
	return p
}
