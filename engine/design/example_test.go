package design_test

import (
	"fmt"
	"math"

	"airfield/engine/design"
)

// The root could reach both other nodes cheaply, but has room for only one arc.
func Example() {
	free := math.Inf(1)
	p := design.Problem{
		Nodes: 3, Connectivity: design.Out, Root: 0, K: 1,
		Arcs: []design.Arc{
			{From: 0, To: 1, Cost: 1, Weight: 2},
			{From: 0, To: 2, Cost: 1, Weight: 2},
			{From: 1, To: 2, Cost: 5, Weight: 2},
		},
		MaxOut: []float64{3, free, free},
	}
	exact, _ := design.Solve(p, design.Options{})
	fmt.Println(exact.Status, exact.Value, exact.Solution.Copies)

	quick, _ := design.Relax(p, design.Relaxation{}, design.Options{})
	fmt.Printf("%s %g, %.2f times a bound\n", quick.Status, quick.Value, quick.Violation)
	// Output:
	// optimal 6 [1 0 1]
	// relaxed 2, 1.33 times a bound
}
