// Package lifetimelab presents maximum network lifetime as a lab.
package lifetimelab

import (
	"slices"

	"airfield/engine/lab/internal/kit"
	"airfield/engine/lifetime"
)

var (
	whenRooted = kit.When{"task": {"unicast", "broadcast", "mixedcast"}}
	whenSunk   = kit.When{"task": {"unicast", "convergecast", "mixedcast"}}
	whenMixed  = kit.When{"task": {"mixedcast"}}
)

// Lab is the lifetime lab.
var Lab = &kit.Lab{
	ID: "lifetime", Name: "Lifetime",
	Question: "How many rounds of messages can the batteries pay for, and along which trees?",
	Params:   params,
	Methods: []kit.Method{
		{ID: "auto", Name: "Best available", Help: "Rounds the LP's blend of trees and repairs it, then branches and cuts until it is proved optimal."},
		{
			ID: "bottleneck", Name: "Strongest weakest link", When: kit.When{"task": {"unicast", "convergecast"}, "topology": {"single"}},
			Help: "Each node sends once a round, so the best route is the one whose weakest link lasts longest (Lee 6.6). Exact.",
		},
		{
			ID: "relaxation", Name: "Iterative relaxation", When: kit.When{"task": {"unicast", "broadcast", "convergecast"}}, Traced: true,
			Help: "Plans with 1/β of each battery, so that rounding cannot overdraw it (Lee, chapter 7). Reaches a fifth of the optimum for broadcast and a third otherwise, rounded down.",
		},
		{
			ID: "split", Name: "Split the batteries", When: whenMixed, Traced: true,
			Help: "Gives each task a fixed part of every battery (Lee 8.1). Reaches an eighth of the optimum, or a sixth with one tree each, rounded down.",
		},
		{
			ID: "joint", Name: "Share the batteries by LP", When: whenMixed, Traced: true,
			Help: "One LP decides how each node shares its battery between the tasks (Lee 8.2). Aims at a fifth of the optimum, and is sure of a sixth.",
		},
		{
			ID: "beta", Name: "Search over β", Traced: true,
			Help: "Iterative relaxation with the least safety factor β at which no battery is overdrawn, found by bisection (Lee 9.3).",
		},
		{
			ID: "bfs", Name: "Breadth-first heuristic", When: kit.When{"task": {"broadcast", "convergecast", "mixedcast"}, "topology": {"multiple"}},
			Help: "Rounds the LP down and takes breadth-first trees while they fit (Lee 9.2). No guarantee.",
		},
	},
	Tools: []kit.Tool{
		{Kind: kit.PickNode, Param: "root", Label: "Root", When: whenRooted, Help: "Click the node that the messages start from."},
		{Kind: kit.PickNode, Param: "sink", Label: "Sink", When: whenSunk, Help: "Click the node that the messages go to."},
	},
	NodeAttributes: []kit.Attribute{{Name: "battery", Label: "Battery", Absent: "as the others"}},
	LinkAttributes: []kit.Attribute{{Name: "energy", Label: "Energy of one message", Absent: "length^α"}},
	Experiments:    []kit.Experiment{roundsByBattery, figure92},
	Generators:     []kit.Generator{thesisField},
	Solve:          solveScene,
}

var params = slices.Concat([]kit.Param{
	{
		Name: "task", Label: "Each round", Kind: kit.Choice, Default: "broadcast",
		Choices: []kit.Option{
			{Value: "unicast", Label: "Unicast"}, {Value: "broadcast", Label: "Broadcast"},
			{Value: "convergecast", Label: "Convergecast"}, {Value: "mixedcast", Label: "Mixedcast"},
		},
		Help: "Unicast is one to one, broadcast one to all, and convergecast all to one, merging messages on the way. Mixedcast does the last two. The sender pays for each link.",
	},
	{
		Name: "topology", Label: "Routes", Kind: kit.Choice, Default: "multiple",
		Choices: []kit.Option{{Value: "single", Label: "Always the same"}, {Value: "multiple", Label: "May change"}},
		Help:    "Single topology uses one tree for ever. Multiple topology may take a new tree each round, to spread the load.",
	},
	{
		Name: "round", Label: "Round", Kind: kit.Integer, Default: 0, ViewOnly: true, Play: true, Slider: kit.Range{Max: 1, Step: 1},
		Help: "Play the rounds and watch the batteries drain. 0 shows the whole lifetime at once.",
	},
	repeats("broadcasts", "Broadcasts a round", "τ"),
	repeats("convergecasts", "Convergecasts a round", "γ"),
}, kit.GraphParams(rangeSlack, mostFittedArcs), []kit.Param{
	{
		Name: "battery", Label: "Battery", Symbol: "B", Kind: kit.Number, Fit: fitBattery,
		Help: "The energy of each node that has no battery of its own. A message over distance d costs d^α.",
	},
	advanced(kit.Alpha),
	{Name: "root", Label: "Root", Symbol: "r", Kind: kit.Node, When: whenRooted, Fit: fitRoot, Advanced: true},
	{Name: "sink", Label: "Sink", Symbol: "s", Kind: kit.Node, When: whenSunk, Fit: fitSink, Advanced: true},
})

func repeats(name, label, symbol string) kit.Param {
	return kit.Param{
		Name: name, Label: label, Symbol: symbol, Kind: kit.Integer, Min: 1, Max: lifetime.MaxRepeats, Default: 1,
		Slider: kit.Range{Min: 1, Max: 10, Step: 1}, When: whenMixed,
	}
}

func advanced(p kit.Param) kit.Param {
	p.Advanced = true
	return p
}
