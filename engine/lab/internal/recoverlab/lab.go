// Package recoverlab presents package recovery as a lab.
package recoverlab

import (
	"slices"

	"airfield/engine/lab/internal/kit"
)

// Lab is the recover lab.
var Lab = &kit.Lab{
	ID: "recover", Name: "Recover", Question: "Which route survives the failure of any one node?",
	Params: slices.Concat(modelParams, endParams, graphParams(), []kit.Param{{
		Name: "failure", Label: "Failure probability", Symbol: "f", Kind: kit.Number, Max: 0.5, Default: 0.0,
		Slider: kit.Range{Max: 0.2, Step: 0.005}, When: kit.When{"objective": {"expected"}},
		Help: "For nodes without a probability of their own.",
	}, {
		Name: "failed", Label: "Failed node", Kind: kit.Node, ViewOnly: true, Advanced: true,
		Help: "Shows the detour round this node. The plan stays as it is.",
	}, {
		Name: "path", Label: "Your path", Kind: kit.Nodes, ByHand: true,
		Help: "Main nodes, in order, for which to choose backups. Its first and last nodes are then the ends.",
	}}),
	Methods: []kit.Method{{
		ID: "auto", Name: "Best available", Traced: true,
		Help: "A shortest path through pairs of main node and backup (van Dijk 6.2), repeated with its clashes forbidden until it keeps the rule. Exact.",
	}, {
		ID: "dp", Name: "Dynamic program", When: kit.When{"backup": {"functional", "injective", "one-to-one"}},
		Help: "Builds paths over every set of used nodes (van Dijk 6.4.1). Exact, for up to 32 nodes.",
	}},
	Tools: []kit.Tool{
		{Kind: kit.PickNode, Label: "Fail", Param: "failed", Help: "Click a node to fail it, and again to revive it."},
		{Kind: kit.PickNode, Label: "Source", Param: "source", Help: "Click the node where the route starts."},
		{Kind: kit.PickNode, Label: "Target", Param: "target", Help: "Click the node where the route ends."},
		{Kind: kit.ExtendPath, Label: "Own path", Param: "path", Help: "Click nodes in order, from the source. Click the last again to take it back."},
	},
	NodeAttributes: []kit.Attribute{{Name: "failure", Label: "Failure probability", Absent: "0"}},
	LinkAttributes: []kit.Attribute{{Name: "cost", Label: "Cost", Absent: "its length"}},
	Solve:          solveScene,
}

var modelParams = []kit.Param{{
	Name: "backup", Label: "Backup rule", Kind: kit.Choice, Default: "many-to-many",
	Choices: []kit.Option{
		{Value: "many-to-many", Label: "Many-to-many"},
		{Value: "functional", Label: "Functional"},
		{Value: "injective", Label: "Injective"},
		{Value: "one-to-one", Label: "One-to-one"},
	},
	Help: "Functional: a node keeps its backup if the route comes back to it. Injective: no node backs up two others. One-to-one: both. Many-to-many: neither.",
}, {
	Name: "objective", Label: "Minimize", Kind: kit.Choice, Default: "length",
	Choices: []kit.Option{{Value: "hops", Label: "Hops"}, {Value: "length", Label: "Length"}, {Value: "expected", Label: "Expected length"}},
	Help:    "The expected length counts each detour by the probability that its node fails.",
}}

var endParams = []kit.Param{
	{Name: "source", Label: "Source", Symbol: "s", Kind: kit.Node, Advanced: true, Fit: fitSource},
	{Name: "target", Label: "Target", Symbol: "t", Kind: kit.Node, Advanced: true, Fit: fitTarget},
}
