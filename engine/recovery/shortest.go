package recovery

import (
	"math"

	"airfield/engine/internal/pqueue"
)

// pairSearch finds cheapest many-to-many paths from the source: A* in the pair
// graph, led by the plain distance to the target. It can be resumed.
type pairSearch struct {
	*network
	toTarget []float64
	onward   []int
	trail    trail
	settled  []bool
	place    map[state]int
	queue    pqueue.Queue[int]
	frontier float64 // no state that is not settled has a lower priority
	buffer   []move
}

func newPairSearch(g *network) *pairSearch {
	s := &pairSearch{network: g, place: map[state]int{}}
	s.toTarget, s.onward = g.distancesTo(g.Target)
	s.offer(visit{pair(g.Source, g.Source), 0, -1}, 0)
	return s
}

func (s *pairSearch) offer(v visit, owed float64) {
	at, seen := s.place[v.state]
	switch {
	case !seen:
		at = len(s.trail)
		s.place[v.state], s.trail, s.settled = at, append(s.trail, v), append(s.settled, false)
	case s.settled[at] || v.cost >= s.trail[at].cost:
		return
	}
	s.trail[at] = v
	s.queue.Push(at, priority(v.cost, owed+s.toTarget[v.main()]))
}

// next settles one more state and returns its place in the trail. It returns −1
// if there is none, or no budget or memory for it.
func (s *pairSearch) next() int {
	for s.queue.Len() > 0 {
		at, key := s.queue.Peek()
		v := s.trail[at]
		if s.budget.Tick(s.work(v.state)) || len(s.trail) > maxStates {
			return -1
		}
		if s.queue.Pop(); s.settled[at] {
			continue
		}
		s.settled[at], s.frontier = true, key
		if v.state != pair(s.Target, s.Target) {
			s.buffer = s.moves(s.buffer[:0], v.state, s.Source)
			for _, m := range s.buffer {
				s.offer(visit{m.to, v.cost + m.cost, at}, m.owed)
			}
		}
		return at
	}
	s.frontier = math.Inf(1)
	return -1
}

// plainRoute is a cheapest path with no backups. The target must be in reach.
func (s *pairSearch) plainRoute() []Step {
	steps := []Step{{s.Source, -1}}
	for v := s.Source; v != s.Target; v = s.onward[v] {
		steps = append(steps, Step{s.onward[v], -1})
	}
	return steps
}

func (s *pairSearch) exhausted() bool { return math.IsInf(s.frontier, 1) }

// route returns a cheapest path to the target, or nil. It passes each settled
// hop to extended.
func (s *pairSearch) route(extended func(at int)) []Step {
	for at := s.next(); at >= 0; at = s.next() {
		if s.trail[at].state == pair(s.Target, s.Target) {
			return s.trail.forwards(at)
		}
		if s.trail[at].isHop() {
			extended(at)
		}
	}
	return nil
}

// widen settles further states, for a bounded amount of work, to sharpen guide.
func (s *pairSearch) widen(work int) {
	for work > 0 {
		at := s.next()
		if at < 0 {
			return
		}
		work -= s.work(s.trail[at].state)
	}
}

// guide is a lower bound on the cost that is left after a move of a path that
// runs from the target to the source. It is the many-to-many distance wherever
// the search has been.
func (s *pairSearch) guide(m move) float64 {
	mirror := m.to.reversed()
	if at, seen := s.place[mirror]; seen && s.settled[at] {
		return s.trail[at].cost
	}
	return max(0, s.frontier-m.owed-s.toTarget[mirror.main()])
}

// reached lists the nodes that the search has entered.
func (s *pairSearch) reached() []int {
	var nodes []int
	listed := make([]bool, s.Nodes)
	for _, v := range s.trail {
		if !listed[v.main()] {
			listed[v.main()], nodes = true, append(nodes, v.main())
		}
	}
	return nodes
}
