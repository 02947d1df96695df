package lp_test

import (
	"fmt"

	"airfield/engine/lp"
	"airfield/engine/solve"
)

// A relay has 10 units of energy, and a packet costs it 4. Its dual tells what
// a new route may spend there and still be worth adding.
func Example() {
	m := lp.New(lp.Maximize)
	battery := m.AddRow(-lp.Inf, 10)
	m.AddColumn(1, 0, lp.Inf, lp.Entry{Index: battery, Value: 4})
	fmt.Println(m.Solve(nil), m.Objective(), "packets, dual", m.Dual(battery))

	m.AddColumn(1, 0, lp.Inf, lp.Entry{Index: battery, Value: 2})
	fmt.Println(m.Solve(nil), m.Objective(), "packets, dual", m.Dual(battery))
	// Output:
	// optimal 2.5 packets, dual 0.25
	// optimal 5 packets, dual 0.5
}

// Of three links, any two interfere. Each conflict is added only once it matters.
func ExampleModel_SolveInteger() {
	m := lp.New(lp.Maximize)
	links := []int{m.AddColumn(2, 0, 1), m.AddColumn(3, 0, 1), m.AddColumn(2, 0, 1)}
	conflicts := func(x []float64) (rows []lp.Row) {
		for a := range links {
			if b := (a + 1) % len(links); x[a]+x[b] > 1 {
				rows = append(rows, lp.Row{Upper: 1, Entries: []lp.Entry{{Index: a, Value: 1}, {Index: b, Value: 1}}})
			}
		}
		return rows
	}
	result, err := m.SolveInteger(lp.Search{Integer: links, Lazy: conflicts}, solve.Options[lp.Solution]{})
	fmt.Println(result.Status, result.Value, result.Solution.Values, err)
	// Output: optimal 3 [0 1 0] <nil>
}
