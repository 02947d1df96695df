// Package splitline locates nodes that have no clock and never transmit
// (van Dijk, Wireless Sensor Networks: Structure and Algorithms, chapter 3).
//
// Two beacons stand at 0 and ℓ. They time a pair of messages to meet at a
// chosen point, the splitline, and a node learns its side of that point from
// which message it hears first. A [Schedule] aims at the positions 1 to n, with
// ℓ = n+1, in some order, for ever. Its quality is w(t): the longest interval
// that t splitlines in a row can leave, wherever the node is and whenever it
// starts to listen.
//
// Build a schedule with [Regular], [ReverseBinary] or [GoldenStep], or write one
// down. Then [Solve] gives w(t) and what each node knows, in any dimension:
//
//	order, err := splitline.Regular(13, 5)
//	...
//	result, err := splitline.Solve(splitline.Problem{
//		Schedule: order, Heard: 4, Nodes: [][]float64{{2.5, 9.2}},
//	}, solve.Options[splitline.Solution]{})
//
// No schedule is best at every t. [Compare] orders two of them, [Search] finds
// all that no other beats, [Known] holds its results, and [Beat] asks the same
// question of one schedule. [Expected] and the two densities describe random
// splitlines, and [Medium] turns positions into transmit times.
package splitline
