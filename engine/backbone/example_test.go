package backbone_test

import (
	"fmt"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/backbone"
)

func Example() {
	problem := backbone.Problem{
		Nodes:         []r2.Vec{{X: 0, Y: 0}, {X: 6, Y: 0}, {X: 3, Y: 2}, {X: 40, Y: 0}, {X: 40, Y: 20}, {X: 90, Y: 50}},
		K:             2,
		Model:         backbone.Aloha{Alpha: 2},
		MinThroughput: 0.002,
	}
	result, err := backbone.Solve(problem, backbone.Options{})
	if err != nil {
		panic(err)
	}
	fmt.Println(result.Value, "served,", result.Status)
	for _, b := range result.Solution.Backbones {
		fmt.Println(b.At, "serves", b.Members)
	}
	// Unordered output:
	// 5 served, optimal
	// {3 0} serves [0 1 2]
	// {40 10} serves [3 4]
}

// Four nodes in a row share two backbones under a model of our own.
func ExampleModelFunc() {
	result, err := backbone.Solve(backbone.Problem{
		Nodes:     []r2.Vec{{X: 0}, {X: 2}, {X: 4}, {X: 10}},
		Objective: backbone.Fair,
		K:         2,
		Model:     backbone.ModelFunc(func(size int, distance float64) float64 { return 60 / (float64(size) * (1 + distance)) }),
	}, backbone.Options{})
	if err != nil {
		panic(err)
	}
	fmt.Println(result.Value, result.Status)
	// Output: 7.5 optimal
}
