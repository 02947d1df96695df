package channel_test

import (
	"fmt"

	"airfield/engine/channel"
)

// One station can give a near client 9, or all three clients 4 each.
func Example() {
	p := channel.Problem{
		Stations: []channel.Station{{Budget: 100}},
		Demands:  []float64{10, 10, 10},
		Links: []channel.Link{
			{Station: 0, Client: 0, Capacity: 9},
			{Station: 0, Client: 1, Capacity: 5},
			{Station: 0, Client: 2, Capacity: 4},
		},
	}
	result, _ := channel.Solve(p, channel.Options{})
	fmt.Println(result.Status, result.Value, result.Solution.Widths, result.Solution.Flows)
	// Output: optimal 12 [4] [4 4 4]
}
