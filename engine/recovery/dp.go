package recovery

import (
	"errors"
	"fmt"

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
// and might still beat the best path. A table of more than a million entries
// ends the run as if its budget had run out.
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
	table := dpTable{network: g, toTarget: g.distancesTo(g.Target), trail: trail{{pair(g.Source, g.Source), 0, -1}}, used: []uint64{0}}
	for level := 0; level < len(table.trail); {
		end := len(table.trail)
		table.next = map[dpEntry]int{}
		for at := level; at < end; at++ {
			if g.budget.Tick(g.work(table.trail[at].state)) || len(table.trail) > maxStates {
				return best.giveUp(), nil
			}
			best.stats["entries"] = float64(len(table.trail))
			if table.trail[at].state == pair(g.Target, g.Target) {
				best.offer(table.trail.forwards(at))
			} else {
				table.extend(at, best.value)
			}
		}
		level = end
	}
	return best.conclude("no recoverable path keeps the "+string(g.Rule)+" rule", Obstacle{}), nil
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
	buffer   []move
}

// extend passes an entry's cost on to the next level.
func (t *dpTable) extend(at int, below float64) {
	t.buffer = t.moves(t.buffer[:0], t.trail[at].state, t.Source)
	for _, m := range t.buffer {
		v, entry := visit{m.to, t.trail[at].cost + m.cost, at}, dpEntry{t.used[at], m.to}
		if taken := t.roleOf(m.to); taken != noRole {
			if entry.used |= 1 << taken; entry.used == t.used[at] {
				continue
			}
		}
		if solve.AtMost(below, v.cost+m.owed+t.toTarget[v.main()]) {
			continue
		}
		if place, seen := t.next[entry]; !seen {
			t.next[entry], t.trail, t.used = len(t.trail), append(t.trail, v), append(t.used, entry.used)
		} else if v.cost < t.trail[place].cost {
			t.trail[place] = v
		}
	}
}
