package splitline

import (
	_ "embed"
	"strconv"
	"strings"
)

//go:generate go run ./internal/tabulate -limit 0 -to 23 optimal.txt

// optimalTable has one schedule a line, its positions as base-36 digits.
//
//go:embed optimal.txt
var optimalTable string

// Known returns what [Search] proves for n positions, from a table computed
// once, or nil if n is past the table's end.
func Known(n int) Front {
	var front Front
	for line := range strings.FieldsSeq(optimalTable) {
		if len(line) != n {
			continue
		}
		order := make(Schedule, n)
		for i := range order {
			position, _ := strconv.ParseInt(line[i:i+1], 36, 0) // the tests check the table
			order[i] = int(position)
		}
		front = append(front, Entry{order, order.Worst(nil)})
	}
	return front
}
