// Package backbone places mobile backbone nodes so that regular nodes get enough
// throughput, after Craparo, How and Modiano, "Throughput Optimization in Mobile
// Backbone Networks".
//
// The members of a backbone share its channel, so a node's throughput falls both
// with its distance from the backbone and with the size of its cluster. Describe
// the field and the [Model], and call [Solve]:
//
//	problem := backbone.Problem{
//		Nodes:         nodes,
//		K:             3,
//		Model:         backbone.Aloha{Alpha: 2},
//		MinThroughput: 0.001,
//	}
//	result, err := backbone.Solve(problem, backbone.Options{
//		Budget: solve.Within(ctx, time.Second),
//	})
//
// The result says how many nodes are served, and whether that is proved optimal
// or how far off it may be. [Check] verifies a solution on its own.
//
// # Variants
//
// Set Objective to [Fair] to serve every node and maximize the lowest
// throughput. Give Sites and Reach to let the nodes move first, and Values to
// make some locations count for more. Wrap any function that falls with size and
// distance in [ModelFunc] to replace Aloha.
//
// # Methods
//
// [Solve] is the one to use, and [Quick] is its first answer alone. [Greedy] and
// [MILP] are the paper's two algorithms, and [Search] and [Nearest] the baselines
// that it measures itself against. [Assign] scores backbones placed by hand.
// [Candidates] lists the places among which the methods choose.
package backbone
