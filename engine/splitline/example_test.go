package splitline_test

import (
	"fmt"
	"log"

	"airfield/engine/solve"
	"airfield/engine/splitline"
)

func Example() {
	order, err := splitline.Regular(13, splitline.GoldenStep(13))
	if err != nil {
		log.Fatal(err)
	}
	problem := splitline.Problem{Schedule: order, Heard: 4, Nodes: [][]float64{{2.5, 9.2, 12}}}
	result, err := splitline.Solve(problem, solve.Options[splitline.Solution]{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("heard", result.Solution.Lines, "worst case", result.Value)
	for _, known := range result.Solution.Boxes[0] {
		fmt.Println("between", known.Low, "and", known.High)
	}
	// Output:
	// heard [1 6 11 3] worst case 5
	// between 1 and 3
	// between 6 and 11
	// between 11 and 14
}

func ExampleSearch() {
	result, err := splitline.Search(7, solve.Options[splitline.Front]{})
	if err != nil {
		log.Fatal(err)
	}
	for _, entry := range *result.Solution {
		fmt.Println(entry.Order, entry.Worst)
	}
	// Output:
	// [1 4 7 3 6 2 5] [7 4 3 3 2 2 1]
	// [1 3 5 7 2 4 6] [7 5 3 2 2 2 1]
}
