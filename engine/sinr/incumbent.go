package sinr

import (
	"maps"

	"airfield/engine/solve"
)

// An incumbent holds the best set and the best bound, and reports each change.
type incumbent struct {
	channel      *channel
	opts         solve.Options[Set]
	set          *Set
	value, bound float64
	stats        map[string]float64
}

func newIncumbent(c *channel, opts solve.Options[Set]) *incumbent {
	return &incumbent{channel: c, opts: opts, set: &Set{Active: []int{}}, bound: c.weightOf(c.audible()), stats: map[string]float64{}}
}

// offer keeps a sorted, feasible set if it is the best so far.
func (b *incumbent) offer(links []int) {
	if value := b.channel.weightOf(links); value > b.value {
		b.set, b.value = &Set{Active: links}, value
		b.opts.Report(b.result())
	}
}

// limit records that no set outweighs both the best one and bound.
func (b *incumbent) limit(bound float64) {
	if bound < b.bound && !b.proved() {
		b.bound = bound
		b.opts.Report(b.result())
	}
}

func (b *incumbent) proved() bool { return b.bound <= b.value }

func (b *incumbent) result() solve.Result[Set] {
	status := solve.Feasible
	if b.proved() {
		status = solve.Optimal
	}
	outcome := solve.Outcome{Status: status, Value: b.value, Bound: max(b.bound, b.value), HasBound: true, Stats: maps.Clone(b.stats)}
	return solve.Result[Set]{Outcome: outcome, Solution: b.set}
}
