package main

import (
	"context"
	"strings"
	"testing"
	"time"

	"airfield/engine/solve"
)

func TestOnlyATerminalShowsProgressAndCtrlCEndsTheWork(t *testing.T) {
	for _, isTerminal := range []bool{true, false} {
		var shown strings.Builder
		ctx, interrupt := context.WithCancel(t.Context())
		c := &console{
			stderr: &shown, isTerminal: isTerminal,
			interrupts: func() (context.Context, context.CancelFunc) { return ctx, interrupt },
		}
		err := c.watch(time.Hour, func() string { return "value 7" }, func(budget *solve.Budget) error {
			time.Sleep(redrawEvery)
			interrupt()
			if !budget.Spent() {
				t.Error("the work goes on after Ctrl-C")
			}
			return nil
		})
		if err != nil || len(c.notes) != 1 {
			t.Errorf("got error %v and notes %q", err, c.notes)
		}
		erased := strings.HasSuffix(shown.String(), "value 7 · Ctrl-C stops\r\x1b[K")
		if isTerminal && !erased || !isTerminal && shown.Len() > 0 {
			t.Errorf("terminal %v: showed %q", isTerminal, shown.String())
		}
	}
}
