package recovery

import (
	"slices"

	"airfield/engine/internal/pqueue"
	"airfield/engine/solve"
)

// labelSearch looks for paths that keep a hard rule. It runs from the target to
// the source, so that the many-to-many search from the source is its guide.
type labelSearch struct {
	*pairSearch
	memory memory
	labels int // made so far, in all runs
}

// cheapest returns a cheapest path, below the given cost, that repeats no role
// while it has the role in mind. It returns nil if there is none; complete is
// false if budget or memory ran out first.
func (s *labelSearch) cheapest(below float64) (steps []Step, complete bool) {
	type label struct {
		used  []role
		rival int // the label before it at the same state, or −1
	}
	labels, newest := []label{{rival: -1}}, map[state]int{}
	return s.bestFirst(below, func(t trail, v visit) bool {
		taken := s.roleOf(v.state)
		if slices.Contains(labels[v.parent].used, taken) {
			return false
		}
		l := label{s.memory.after(labels[v.parent].used, v.main(), taken), newest[v.state] - 1}
		for at := l.rival; at >= 0; at = labels[at].rival {
			if s.budget.Tick(2+len(l.used)) || t[at].cost <= v.cost && isSubset(labels[at].used, l.used) {
				return false
			}
		}
		labels = append(labels, l)
		newest[v.state] = len(labels)
		return true
	})
}

// greedy returns a path that keeps the rule, or nil. It forgets nothing, but
// keeps a path to a state only if it is the cheapest yet, and so may miss some.
func (s *labelSearch) greedy(below float64) []Step {
	cheapest := map[state]float64{}
	steps, _ := s.bestFirst(below, func(t trail, v visit) bool {
		if cost, seen := cheapest[v.state]; seen && solve.AtMost(cost, v.cost) {
			return false
		}
		if taken := s.roleOf(v.state); taken != noRole {
			for at := v.parent; at >= 0; at = t[at].parent {
				if s.budget.Tick(1) || s.roleOf(t[at].state) == taken {
					return false
				}
			}
		}
		cheapest[v.state] = v.cost
		return true
	})
	return steps
}

// bestFirst is A* over the partial paths that admit accepts. Each of them joins
// the trail, after the root.
func (s *labelSearch) bestFirst(below float64, admit func(trail, visit) bool) (steps []Step, complete bool) {
	t := trail{{pair(s.Target, s.Target), 0, -1}}
	var queue pqueue.Queue[int]
	var moves []move
	for queue.Push(0, 0); queue.Len() > 0; {
		at, _ := queue.Pop()
		from := t[at]
		if s.budget.Tick(2*s.work(from.state)) || len(t) > maxStates {
			return nil, false
		}
		if from.state == pair(s.Source, s.Source) {
			return t.backwards(at), true
		}
		moves = s.moves(moves[:0], from.state, s.Target)
		for _, m := range moves {
			v, toGo := visit{m.to, from.cost + m.cost, at}, s.guide(m)
			if !solve.AtMost(below, v.cost+toGo) && admit(t, v) {
				queue.Push(len(t), priority(v.cost, toGo))
				t = append(t, v)
				s.labels++
			}
		}
	}
	return nil, !s.budget.Tick(0)
}
