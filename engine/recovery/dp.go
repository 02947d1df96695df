package recovery

import (
	"errors"
	"fmt"
	"math"

	"airfield/engine/solve"
)

// MaxDynamicProgram is the most nodes that [DynamicProgram] takes.
const MaxDynamicProgram = 32

// DynamicProgram solves the three hard rules by the recurrences of section
// 6.4.1, with least costs in place of truth values. A table entry is a set of
// used main nodes, of used backups or of both, with the last two main nodes or
// the last main node and its backup. Time is O(2ⁿ·n³), or O(4ⁿ·n³) under
// OneToOne.
//
// It fills the table level by level, and stores only entries that can be reached
// and might lead to a path within a limit on the cost, which it raises until
// there is one. A table of more than a million entries ends the run as if its
// budget had run out.
func DynamicProgram(p Problem, opts Options) (Result, error) {
	if p.Rule == ManyToMany {
		return Result{}, errors.New("the dynamic program is for the functional, injective and one-to-one rules; auto solves many-to-many")
	}
	if p.Nodes > MaxDynamicProgram {
		return Result{}, fmt.Errorf("the dynamic program takes up to %d nodes, not %d; auto has no such limit", MaxDynamicProgram, p.Nodes)
	}
	g, err := newNetwork(p, opts.Budget)
	if g == nil {
		return stopped(), err
	}
	best := newIncumbent(g, opts)
	table := dpTable{network: g}
	table.toTarget, _ = g.distancesTo(g.Target)
	plain := table.toTarget[g.Source]
	if math.IsInf(plain, 1) && !g.budget.Tick(0) {
		return best.conclude(disconnected, Obstacle{}), nil
	}
	for limit := plain; table.fill(best, limit); limit = max(table.leftOut, 2*limit-plain) {
		if best.steps != nil || math.IsInf(table.leftOut, 1) {
			return best.conclude("no recoverable path keeps the "+string(g.Rule)+" rule", Obstacle{}), nil
		}
		best.raise(table.leftOut)
	}
	return best.giveUp(), nil
}

type dpEntry struct {
	used uint64 // one bit for each role
	state
}

type dpTable struct {
	*network
	toTarget []float64
	trail    trail
	used     []uint64        // of each entry of the trail
	next     map[dpEntry]int // the entries of the level being filled
	leftOut  float64         // no path through an entry past the limit costs less
	buffer   []move
}

// fill offers the cheapest path that costs at most limit, if there is one. It
// reports whether budget and memory sufficed.
func (t *dpTable) fill(best *incumbent, limit float64) bool {
	t.trail, t.used, t.leftOut = append(t.trail[:0], visit{pair(t.Source, t.Source), 0, -1}), append(t.used[:0], 0), math.Inf(1)
	for at, levelEnd := 0, 0; at < len(t.trail); at++ {
		if at == levelEnd {
			levelEnd, t.next = len(t.trail), map[dpEntry]int{}
		}
		if t.budget.Tick(t.work(t.trail[at].state)) || len(t.trail) > maxStates {
			return false
		}
		if t.trail[at].state == pair(t.Target, t.Target) {
			best.offer(t.trail.forwards(at))
		} else {
			t.extend(at, limit)
		}
	}
	best.stats["entries"] = float64(len(t.trail))
	return !t.budget.Tick(0)
}

// extend passes an entry's cost on to the next level.
func (t *dpTable) extend(at int, limit float64) {
	t.buffer = t.moves(t.buffer[:0], t.trail[at].state, t.Source)
	for _, m := range t.buffer {
		v, entry := visit{m.to, t.trail[at].cost + m.cost, at}, dpEntry{t.used[at], m.to}
		if taken := t.roleOf(m.to); taken != noRole {
			if entry.used |= 1 << taken; entry.used == t.used[at] {
				continue
			}
		}
		if least := v.cost + m.owed + t.toTarget[v.main()]; !solve.AtMost(least, limit) {
			t.leftOut = min(t.leftOut, least)
			continue
		}
		if place, seen := t.next[entry]; !seen {
			t.next[entry], t.trail, t.used = len(t.trail), append(t.trail, v), append(t.used, entry.used)
		} else if v.cost < t.trail[place].cost {
			t.trail[place] = v
		}
	}
}
