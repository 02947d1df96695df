// Command tabulate writes the table behind splitline.Known: the optimal
// schedules for n = 1, 2, ... for as long as its time allows.
//
//	go run ./engine/splitline/internal/tabulate -limit 0 -to 23 engine/splitline/optimal.txt
package main

import (
	"context"
	"flag"
	"log"
	"os"
	"strconv"
	"time"

	"airfield/engine/solve"
	"airfield/engine/splitline"
)

func main() {
	limit := flag.Duration("limit", 10*time.Minute, "when to stop; 0 for never")
	last := flag.Int("to", 35, "the last n, at most 35")
	flag.Parse()
	if flag.NArg() != 1 || *last > 35 {
		log.Fatal("usage: tabulate [-limit 10m] [-to N] FILE")
	}
	budget := solve.Within(context.Background(), *limit)
	var table []byte
	for n := 1; n <= *last; n++ {
		result, err := splitline.Search(n, solve.Options[splitline.Front]{Budget: budget})
		if err != nil {
			log.Fatal(err)
		}
		if result.Status != solve.Optimal {
			log.Printf("n = %d: out of time", n)
			return
		}
		log.Printf("n = %d: %d optimal schedules, %.0f search nodes", n, len(*result.Solution), result.Stats["nodes"])
		for _, entry := range *result.Solution {
			for _, position := range entry.Order {
				table = strconv.AppendInt(table, int64(position), 36)
			}
			table = append(table, '\n')
		}
		if err := os.WriteFile(flag.Arg(0), table, 0o644); err != nil {
			log.Fatal(err)
		}
	}
}
