package recovery

import "slices"

// A state is a node of the pair graph of Definition 6.10, with every arc cut in
// two as in Theorem 6.23: a path alternates between pairs, a main node with its
// backup, and hops, a main node with the main node before it. That turns
// O(degree²) arcs out of a pair into O(degree). The graph is never stored.
type state uint64

const hopBit = 1 << 63

func pair(main, backup int) state { return state(main)<<32 | state(backup) }
func hop(from, to int) state      { return pair(to, from) | hopBit }

func (s state) isHop() bool { return s&hopBit != 0 }
func (s state) main() int   { return int(s &^ hopBit >> 32) }

// other is the backup of a pair, or the node that a hop comes from.
func (s state) other() int { return int(uint32(s)) }

// reversed is the same place on a path that runs the other way.
func (s state) reversed() state {
	if s.isHop() {
		return hop(s.main(), s.other())
	}
	return s
}

// A move leads to the next state. A main edge is paid half on entering its hop
// and half on leaving it, so that a path costs the same in both directions.
type move struct {
	to   state
	cost float64
	owed float64 // the half that is still to pay
}

// moves appends the moves out of s to list. No cheapest path needs to return to
// the end that it starts from, so none does.
func (g *network) moves(list []move, s state, start int) []move {
	u := s.main()
	if !s.isHop() {
		g.eachCommon(u, s.other(), func(v int, fromMain, fromBackup float64) {
			if half := g.direct(u, v, fromMain) / 2; v != start {
				list = append(list, move{hop(u, v), half + fromBackup*g.fails[u], half})
			}
		})
		return list
	}
	cost, _ := g.edge(s.other(), u)
	half := g.direct(s.other(), u, cost) / 2
	if g.isEnd(u) {
		return append(list, move{to: pair(u, u), cost: half})
	}
	for _, a := range g.arcs[s.other()] {
		if g.mayBackUp(a.to, u) {
			list = append(list, move{to: pair(u, a.to), cost: half + a.cost*g.fails[u]})
		}
	}
	return list
}

// work is the budget's measure of trying the moves out of s.
func (g *network) work(s state) int {
	return 64 + 16*(len(g.arcs[s.main()])+len(g.arcs[s.other()]))
}

// maxStates bounds the memory of one search to about 100 MB.
const maxStates = 1 << 20

// A trail is a tree of partial paths, which are known by their place in it.
type trail []visit

type visit struct {
	state
	cost   float64
	parent int // −1 at the root
}

// backwards lists the steps of a partial path, last first.
func (t trail) backwards(at int) []Step {
	var steps []Step
	if t[at].isHop() {
		steps = append(steps, Step{t[at].main(), -1})
	}
	for ; at >= 0; at = t[at].parent {
		if !t[at].isHop() {
			steps = append(steps, Step{t[at].main(), t[at].other()})
		}
	}
	return steps
}

func (t trail) forwards(at int) []Step {
	steps := t.backwards(at)
	slices.Reverse(steps)
	return steps
}

// priority orders a best-first search. Among equal totals, which abound when
// hops are counted, the path that has come further goes first.
func priority(cost, toGo float64) float64 { return cost*(1-1e-12) + toGo }
