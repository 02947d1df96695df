// Package gatherlab presents energy-constrained data gathering as a lab.
package gatherlab

import (
	"slices"

	"airfield/engine/lab/internal/kit"
)

var whenWhole = kit.When{"packets": {"whole"}}

// Lab is the data-gathering lab.
var Lab = &kit.Lab{
	ID: "gather", Name: "Gather",
	Question: "How many packets can reach the sink before the batteries run out?",
	Params:   slices.Concat(flowParams, kit.GraphParams(rangeSlack, mostFittedArcs), energyParams),
	Methods: []kit.Method{
		{ID: "auto", Name: "Best available", Help: "Generates only the arcs that matter, rounds, and searches the bottleneck until the answer is proved. Then it saves what energy it can."},
		{ID: "edge", Name: "Edge LP or ILP", Help: "One variable for every arc, given to the general solver (van Dijk, Program 1). Exact, but slow on large networks."},
		{ID: "cg", Name: "Column generation CG", Traced: true, Help: "Adds one path at a time, the cheapest at the batteries' prices (van Dijk 8.3). Exact for fractions; whole packets may use only the paths it found."},
		{ID: "cg-a", Name: "Alternating CG_A", Traced: true, Help: "Column generation that takes turns to deliver more and to save energy (van Dijk 8.4). Its paths are far more sensible than CG's."},
		{ID: "cg-bat", Name: "Combined CG_BAT", Traced: true, Help: "Column generation with one goal: many packets, less a small charge for energy (van Dijk 8.5). It may fall just short of the optimum."},
		{ID: "additive", Name: "Round down", When: whenWhole, Traced: true, Help: "Keeps the whole packets inside the fractional optimum (van Dijk 8.2). Loses less than one packet for each arc."},
		{ID: "reroute", Name: "Decompose/Reroute", When: whenWhole, Traced: true, Help: "On a planar network, merges neighbouring fractions into whole packets (van Dijk 8.7). Loses nothing, but may spend up to three times a battery."},
		{ID: "randomized", Name: "Randomized rounding", When: whenWhole, Traced: true, Help: "Rounds each path up with the probability of its fraction (van Dijk 8.8). Right on average, but may overdraw batteries."},
		{ID: "tree", Name: "Tree", Help: "On a network without cycles, each node passes on what it can (van Dijk 7.6). Exact, in linear time."},
		{ID: "treewidth-two", Name: "Treewidth two", Help: "Removes relays with two neighbours, one by one (van Dijk 7.7). Exact on series–parallel networks with one source."},
		{ID: "tree-decomposition", Name: "Tree decomposition", When: whenWhole, Help: "A dynamic program over small groups of nodes (van Dijk 7.8). Exact, but only for sparse networks and few packets."},
	},
	Tools: []kit.Tool{
		{Kind: kit.ToggleNode, Param: "sources", Label: "Sources", Help: "Click a node to make it a source, or a relay again."},
		{Kind: kit.PickNode, Param: "sink", Label: "Sink", Help: "Click the node that collects the packets."},
	},
	NodeAttributes: []kit.Attribute{{Name: "battery", Label: "Battery", Absent: "as in the panel"}},
	LinkAttributes: []kit.Attribute{{Name: "energy", Label: "Energy for a packet", Absent: "by length"}},
	Experiments:    []kit.Experiment{columnCounts},
	Generators:     []kit.Generator{cornerToCorner},
	Solve:          solveScene,
}

var flowParams = []kit.Param{
	{
		Name: "packets", Label: "Packets", Kind: kit.Choice, Default: "whole",
		Choices: []kit.Option{{Value: "whole", Label: "Whole"}, {Value: "fractional", Label: "Fractional"}},
		Help:    "If packets may be split, the problem is a linear program. If not, it is NP-hard.",
	},
	{Name: "sources", Label: "Sources", Symbol: "S", Kind: kit.Nodes, Fit: fitSources, Help: "The nodes that have data. Each sends as much as it can."},
	{Name: "sink", Label: "Sink", Symbol: "t", Kind: kit.Node, Fit: fitSink, Help: "The base station. It has mains power."},
}

var energyParams = []kit.Param{
	{
		Name: "sourceFactor", Label: "Source battery factor", Kind: kit.Number, Fit: fitSourceFactor, Advanced: true,
		Slider: kit.Range{Min: 1, Max: 100, Log: true},
		Help:   "A source without a battery of its own has this many times the usual one. At 1, the source is usually the bottleneck.",
	},
	{Name: "battery", Label: "Battery", Symbol: "E", Kind: kit.Number, Fit: fitBattery, Help: "The energy of each node that has no battery of its own."},
	{
		Name: "radio", Label: "Energy for a packet", Kind: kit.Choice, Default: "power", Advanced: true,
		Choices: []kit.Option{{Value: "power", Label: "Length to the power α"}, {Value: "first-order", Label: "First-order radio"}},
		Help:    "The first-order radio also pays a fixed cost to send and to receive. It takes lengths in metres and batteries in joules.",
	},
	alphaParam(),
	{
		Name: "bits", Label: "Bits in a packet", Symbol: "k", Kind: kit.Integer, Min: 1, Default: 1000, Advanced: true,
		When: kit.When{"radio": {"first-order"}}, Slider: kit.Range{Min: 100, Max: 10_000, Step: 100},
	},
	seedParam(),
}

func alphaParam() kit.Param {
	alpha := kit.Alpha
	alpha.When = kit.When{"radio": {"power"}}
	return alpha
}

func seedParam() kit.Param {
	seed := kit.Seed
	seed.When = kit.When{"method": {"randomized"}}
	return seed
}
