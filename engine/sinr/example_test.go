package sinr_test

import (
	"fmt"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/sinr"
	"airfield/engine/solve"
)

// Three links in a row. The middle sender stands too close to the first receiver.
func Example() {
	p := sinr.Problem{
		Nodes: []r2.Vec{{X: 0}, {X: 2}, {X: 3}, {X: 4}, {X: 7}, {X: 5}},
		Links: []sinr.Link{{From: 0, To: 1}, {From: 2, To: 3}, {From: 4, To: 5}},
		Alpha: 3, Beta: 2,
	}
	set, _ := sinr.MaxSet(p, solve.Options[sinr.Set]{})
	fmt.Println(set.Status, set.Solution.Active)

	receptions, _ := sinr.Receptions(p, set.Solution.Active, nil)
	fmt.Printf("link 1 would push link %d down to SINR %.2f\n", receptions[1].Victim, receptions[1].VictimSINR)

	schedule, _ := sinr.MinSchedule(p, solve.Options[sinr.Schedule]{})
	fmt.Println(schedule.Status, schedule.Solution.Slots)
	// Output:
	// optimal [0 2]
	// link 1 would push link 0 down to SINR 0.12
	// optimal [[0 2] [1]]
}
