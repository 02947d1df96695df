// Package lifetime finds the most rounds of communication that the batteries of
// a wireless network can pay for, after chapters 6 to 9 of S. H. Lee, "Network
// Design with node constraints and Maximum Network Lifetime problems" (2016).
//
// Each message on an arc costs its sender that arc's energy. A round is a
// [Unicast], a [Broadcast], a [Convergecast] or a [Mixedcast] of the last two.
// With Problem.Single, all rounds take the same route; otherwise the route may
// change, which spreads the load. That makes eight problems, six of them NP-hard.
//
//	p := lifetime.Problem{Batteries: batteries, Arcs: arcs, Task: lifetime.Broadcast, Root: 0}
//	result, err := lifetime.Auto(p, lifetime.Options{Budget: solve.Within(ctx, time.Second)})
//
// A [Solution] lists trees, each with the number of times that it is used, so a
// million rounds take no more room or time than ten. [Check] verifies one.
//
// [Auto] is the method to use. [Fractional] gives the LP bound alone. The others
// are the thesis's, for study and comparison: [Bottleneck], [Relax],
// [SplitBatteries], [SearchBeta] and [BreadthFirst]. [Generate] draws its instances.
package lifetime
