// Package gather solves energy-constrained data gathering, after chapters 7 and
// 8 of T. C. van Dijk, Wireless Sensor Networks: Structure and Algorithms (2014).
//
// Sources send packets to a sink, directly or through relays. Each packet that
// a node passes on costs it energy, the more the farther it is sent, and the
// question is how many arrive before the batteries run out:
//
//	problem := gather.Problem{
//		Points: points, Batteries: batteries, Sources: []int{0}, Sink: 9,
//		Range: math.Inf(1), Radio: gather.Radio{Alpha: 2, Amplifier: 1},
//	}
//	result, err := gather.Solve(problem, gather.Options{})
//
// With fractional packets this is a linear program, and [Solve] handles complete
// networks of ten thousand nodes. With Problem.Whole it is NP-hard: give Solve a
// budget, and read the result's bound. Solution.Prices tells which batteries
// hold the flow back, and [Check] verifies any flow.
//
// The thesis's methods take the same problem:
//
//   - [EdgeProgram] and [GenerateColumns] solve the edge and path formulations.
//   - [RoundAdditive], [Reroute] and [RoundRandomly] round the fractional optimum.
//     The last two may overdraw batteries.
//   - [SolveTree], [SolveTreewidthTwo] and [SolveTreeDecomposition] are exact on
//     thin networks.
//
// A method that does not apply to a network returns a [PreconditionError].
package gather
