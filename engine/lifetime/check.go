package lifetime

import (
	"fmt"

	"airfield/engine/solve"
)

// Check returns nil if s is a valid schedule for p that lasts s.Rounds rounds,
// and otherwise says what is wrong. It shares no code with the solvers.
func Check(p Problem, s Solution) error {
	if err := p.validate(); err != nil {
		return err
	}
	perRound := map[Task]int{p.Task: 1}
	if p.Task == Mixedcast {
		perRound = map[Task]int{Broadcast: p.Broadcasts, Convergecast: p.Convergecasts}
	}
	done := map[Task]int{}
	spent := make([]float64, len(p.Batteries))
	for i, t := range s.Trees {
		switch {
		case perRound[t.Task] == 0:
			return fmt.Errorf("tree %d: a %s is no part of a %s", i, t.Task, p.Task)
		case t.Rounds < 1:
			return fmt.Errorf("tree %d is used %d times", i, t.Rounds)
		case p.Single && done[t.Task] > 0:
			return fmt.Errorf("tree %d is a second %s tree under single topology", i, t.Task)
		}
		if err := checkRoute(p, t); err != nil {
			return fmt.Errorf("tree %d: %w", i, err)
		}
		done[t.Task] += t.Rounds
		for _, a := range t.Arcs {
			spent[p.Arcs[a].From] += float64(t.Rounds) * p.Arcs[a].Energy
		}
	}
	for task, times := range perRound {
		if done[task] != times*s.Rounds {
			return fmt.Errorf("%d rounds need %d uses of %s trees, not %d", s.Rounds, times*s.Rounds, task, done[task])
		}
	}
	for v, energy := range spent {
		if !solve.AtMost(energy, p.Batteries[v]) {
			return fmt.Errorf("node %d spends %v from a battery of %v", v, energy, p.Batteries[v])
		}
	}
	return nil
}

func checkRoute(p Problem, t Tree) error {
	next := make([][]int, len(p.Batteries))
	for _, i := range t.Arcs {
		if i < 0 || i >= len(p.Arcs) {
			return fmt.Errorf("there is no arc %d", i)
		}
		if a := p.Arcs[i]; t.Task == Convergecast {
			next[a.To] = append(next[a.To], a.From)
		} else {
			next[a.From] = append(next[a.From], a.To)
		}
	}
	start := p.Root
	if t.Task == Convergecast {
		start = p.Sink
	}
	seen := make([]bool, len(next))
	seen[start] = true
	joined := []int{start}
	for i := 0; i < len(joined); i++ {
		for _, v := range next[joined[i]] {
			if !seen[v] {
				seen[v] = true
				joined = append(joined, v)
			}
		}
	}
	for v := range seen {
		if !seen[v] && (t.Task != Unicast || v == p.Sink) {
			return fmt.Errorf("it misses node %d", v)
		}
	}
	if len(t.Arcs) != len(joined)-1 {
		return fmt.Errorf("%d arcs on %d nodes are not a tree", len(t.Arcs), len(joined))
	}
	return nil
}
