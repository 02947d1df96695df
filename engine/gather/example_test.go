package gather_test

import (
	"fmt"

	"airfield/engine/gather"
)

// Two relays each have the energy for a packet and a half.
func Example() {
	problem := gather.Problem{
		Batteries: []float64{10, 3, 3, 0},
		Sources:   []int{0},
		Sink:      3,
		Arcs: []gather.Arc{
			{From: 0, To: 1, Energy: 1}, {From: 1, To: 3, Energy: 2},
			{From: 0, To: 2, Energy: 1}, {From: 2, To: 3, Energy: 2},
		},
	}
	for _, problem.Whole = range []bool{false, true} {
		result, err := gather.Solve(problem, gather.Options{})
		if err != nil {
			panic(err)
		}
		fmt.Printf("whole %v: %.4g packets, %s\n", problem.Whole, result.Value, result.Status)
	}
	// Output:
	// whole false: 3 packets, optimal
	// whole true: 2 packets, optimal
}
