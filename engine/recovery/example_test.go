package recovery_test

import (
	"fmt"
	"log"

	"airfield/engine/recovery"
)

func Example() {
	problem := recovery.Problem{Nodes: 4, Source: 0, Target: 3, Rule: recovery.OneToOne, Objective: recovery.Length, Edges: []recovery.Edge{
		{From: 0, To: 1, Cost: 1}, {From: 1, To: 3, Cost: 1},
		{From: 0, To: 2, Cost: 2}, {From: 2, To: 3, Cost: 2},
	}}
	result, err := recovery.Auto(problem, recovery.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Status, result.Value, result.Solution.Steps)
	fmt.Println("without node 1:", result.Solution.Detour(1))
	// Output:
	// optimal 2 [{0 0} {1 2} {3 3}]
	// without node 1: [0 2 3]
}
