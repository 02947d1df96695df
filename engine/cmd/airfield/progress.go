package main

import (
	"fmt"
	"time"

	"airfield/engine/solve"
)

// redrawEvery also keeps a quick run from showing any progress.
const redrawEvery = 200 * time.Millisecond

// watch runs work under a budget that the time limit or Ctrl-C ends. Meanwhile a
// terminal shows one line with the time and the status.
func (c *console) watch(limit time.Duration, status func() string, work func(*solve.Budget) error) error {
	ctx, release := c.interrupts()
	defer release()
	within := solve.Within(ctx, limit)
	start := time.Now()
	drawn := start
	draw := func(line string) { _, _ = fmt.Fprintf(c.stderr, "\r\x1b[K%.79s", line) }
	defer func() {
		if drawn != start {
			draw("")
		}
	}()
	err := work(solve.Until(func() bool {
		if c.isTerminal && time.Since(drawn) >= redrawEvery {
			drawn = time.Now()
			draw(fmt.Sprintf("%.1f s · %s · Ctrl-C stops", time.Since(start).Seconds(), status()))
		}
		return within.Spent()
	}))
	if ctx.Err() != nil {
		c.notes = append(c.notes, "Interrupted; this is what had been found by then.")
	}
	return err
}
