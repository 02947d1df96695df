package solve

import (
	"context"
	"time"
)

// workPerCheck is some tens of microseconds of inner-loop steps. Reading the
// clock in WebAssembly is a call into JavaScript, too dear for every step.
const workPerCheck = 1 << 14

// A Budget tells a solver when to stop. Once spent, it stays spent. A nil
// *Budget never runs out. A Budget serves one goroutine.
type Budget struct {
	stop   func() bool
	parent *Budget
	work   int
	spent  bool
}

// Within returns a budget that runs out when ctx is done or limit has passed.
// A limit of zero or less means no limit.
func Within(ctx context.Context, limit time.Duration) *Budget {
	start := time.Now()
	return Until(func() bool { return ctx.Err() != nil || limit > 0 && time.Since(start) >= limit })
}

// Until returns a budget that runs out when stop first returns true. Solvers
// call stop at least every few milliseconds, so it may also yield the thread.
func Until(stop func() bool) *Budget { return &Budget{stop: stop} }

// Checks returns a budget that passes n checks and fails the next. Unlike a
// time limit, it stops a solver at the same place on every machine.
func Checks(n int) *Budget {
	return Until(func() bool { n--; return n < 0 })
}

// Slice returns a budget for one phase: it runs out with b, or after d.
func (b *Budget) Slice(d time.Duration) *Budget {
	slice := Within(context.Background(), max(d, 1))
	slice.parent = b
	return slice
}

// Spent checks the budget and reports whether the solver must stop.
func (b *Budget) Spent() bool {
	if b == nil {
		return false
	}
	if !b.spent {
		b.work = 0
		b.spent = b.parent.Spent() || b.stop()
	}
	return b.spent
}

// Tick is Spent for hot loops: it adds up work, in inner-loop steps of a few
// nanoseconds each, and checks only when enough has gathered.
func (b *Budget) Tick(work int) bool {
	if b == nil {
		return false
	}
	b.work += work
	return b.spent || b.work >= workPerCheck && b.Spent()
}
