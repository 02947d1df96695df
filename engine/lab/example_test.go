package lab_test

import (
	"context"
	"fmt"
	"log"

	"airfield/engine/lab"
	"airfield/engine/scene"
)

func ExampleSolve() {
	s, err := scene.Parse([]byte(`{"airfield": 1, "lab": "backbone",
		"nodes": [{"id": "a", "x": 0, "y": 0}, {"id": "b", "x": 10, "y": 4}, {"id": "c", "x": 90, "y": 0}],
		"params": {"backbone": {"k": 1, "minThroughput": 0.001}}}`))
	if err != nil {
		log.Fatal(err)
	}
	result, err := lab.Solve(context.Background(), s, lab.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Status, *result.Value)
	// Output: optimal 2
}
