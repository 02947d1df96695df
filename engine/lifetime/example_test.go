package lifetime_test

import (
	"fmt"

	"airfield/engine/lifetime"
)

// Node 0 reaches nodes 1 and 2, and either can pass the message on to the other.
// Letting them take turns as the relay makes the network last longer.
func Example() {
	p := lifetime.Problem{
		Batteries: []float64{12, 10, 10},
		Arcs: []lifetime.Arc{
			{From: 0, To: 1, Energy: 1}, {From: 0, To: 2, Energy: 1},
			{From: 1, To: 2, Energy: 2}, {From: 2, To: 1, Energy: 2},
		},
		Task: lifetime.Broadcast,
	}
	for _, p.Single = range []bool{true, false} {
		result, err := lifetime.Auto(p, lifetime.Options{})
		if err != nil {
			panic(err)
		}
		fmt.Println(result.Value, "rounds,", result.Status)
		for _, tree := range result.Solution.Trees {
			fmt.Println("  uses of arcs", tree.Arcs, "=", tree.Rounds)
		}
	}
	// Output:
	// 6 rounds, optimal
	//   uses of arcs [0 1] = 6
	// 11 rounds, optimal
	//   uses of arcs [0 2] = 5
	//   uses of arcs [1 3] = 5
	//   uses of arcs [0 1] = 1
}
