package solve

import (
	"context"
	"math"
	"testing"
	"time"
)

func TestChecksStopsAtTheSamePlace(t *testing.T) {
	b := Checks(2)
	if b.Spent() || b.Tick(workPerCheck) || b.Tick(1) {
		t.Fatal("spent early")
	}
	if !b.Spent() || !b.Tick(1) {
		t.Fatal("not spent at the third check")
	}
}

func TestSliceEndsWithItsParentButNotTheReverse(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	parent := Within(ctx, 0)
	short, long := parent.Slice(0), parent.Slice(time.Hour)
	time.Sleep(time.Millisecond)
	if !short.Spent() || parent.Spent() || long.Spent() {
		t.Fatal("a spent slice must leave its parent alone")
	}
	cancel()
	if !long.Spent() {
		t.Fatal("a slice outlived its parent")
	}
}

func TestNilBudgetNeverRunsOut(t *testing.T) {
	var b *Budget
	if b.Spent() || b.Tick(1<<30) || b.Slice(time.Hour).Spent() {
		t.Fatal("spent")
	}
}

func TestAtMost(t *testing.T) {
	inf := math.Inf(1)
	for _, c := range []struct {
		a, limit float64
		want     bool
	}{{0.1 + 0.2, 0.3, true}, {1 + 5e-10, 1, true}, {1 + 2e-9, 1, false}, {1e-300, 0, false},
		{inf, inf, true}, {inf, 1, false}, {0, -inf, false}, {math.NaN(), 1, false}} {
		if AtMost(c.a, c.limit) != c.want {
			t.Errorf("AtMost(%v, %v) != %v", c.a, c.limit, c.want)
		}
	}
}
