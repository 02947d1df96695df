package lifetimelab

import "airfield/engine/lifetime"

// interleave returns how often each tree has been used after so many uses in
// all. The uses of each tree are spread evenly over the lifetime, so the trees
// take turns and the batteries drain steadily. The work does not grow with done.
func interleave(counts []int, done int) []int {
	total := 0
	for _, count := range counts {
		total += count
	}
	// Use j of a tree falls due at the time (j − ½)/count. Jump close, then step.
	early := float64(max(done-len(counts), 0)) / float64(total)
	used := make([]int, len(counts))
	for i, count := range counts {
		used[i] = int(early*float64(count) + 0.5)
		done -= used[i]
	}
	due := func(i int) float64 { return (float64(used[i]) + 0.5) / float64(counts[i]) }
	for ; done > 0; done-- {
		next := 0
		for i := range counts {
			if due(i) < due(next) {
				next = i
			}
		}
		used[next]++
	}
	return used
}

// usesBy returns how often each of the solution's trees has been used after a round.
func (n *network) usesBy(s *lifetime.Solution, round int) (used []int) {
	var counts []int
	for i, t := range s.Trees {
		counts = append(counts, t.Rounds)
		if i+1 == len(s.Trees) || s.Trees[i+1].Task != t.Task {
			used, counts = append(used, interleave(counts, round*n.times(t.Task))...), nil
		}
	}
	return used
}

// traffic is the messages on each arc of the problem, by task.
type traffic map[lifetime.Task][]float64

func (n *network) traffic(trees []lifetime.Tree, uses []int) traffic {
	sent := traffic{}
	for i, t := range trees {
		if sent[t.Task] == nil {
			sent[t.Task] = make([]float64, len(n.arcs))
		}
		for _, a := range t.Arcs {
			sent[t.Task][a] += float64(uses[i])
		}
	}
	return sent
}

var treeTasks = []lifetime.Task{lifetime.Unicast, lifetime.Broadcast, lifetime.Convergecast}

// spent is the energy that the traffic takes from each node.
func (n *network) spent(sent traffic) []float64 {
	energy := make([]float64, len(n.Points))
	for _, task := range treeTasks {
		for a, messages := range sent[task] {
			energy[n.arcs[a].From] += messages * n.problem.Arcs[a].Energy
		}
	}
	return energy
}

// left is the share of a node's battery that remains once it has spent so much.
func (n *network) left(node int, spent float64) float64 {
	if battery := n.problem.Batteries[node]; battery > 0 {
		return max(1-spent/battery, 0)
	}
	return 0
}

// A moment is the network after some round, or over its whole lifetime.
type moment struct {
	round int     // 0 for the whole lifetime
	sent  traffic // in that round
	trees []int   // used in that round
	spent []float64
	// flat marks the nodes that can no longer pay for an average round of theirs,
	// or for the cheapest message that they ever send.
	flat []bool
}

func (n *network) momentOf(s *lifetime.Solution, round int) moment {
	m := moment{round: min(round, s.Rounds), flat: make([]bool, len(n.Points))}
	uses := n.usesBy(s, s.Rounds)
	m.sent = n.traffic(s.Trees, uses)
	m.spent = n.spent(m.sent)
	inAll, cheapest := m.spent, make([]float64, len(n.Points))
	for _, t := range s.Trees {
		for _, a := range t.Arcs {
			if arc := n.arcs[a]; cheapest[arc.From] == 0 || arc.Energy < cheapest[arc.From] {
				cheapest[arc.From] = arc.Energy
			}
		}
	}
	if m.round > 0 {
		uses = n.usesBy(s, m.round)
		m.spent = n.spent(n.traffic(s.Trees, uses))
		for i, before := range n.usesBy(s, m.round-1) {
			if uses[i] -= before; uses[i] > 0 {
				m.trees = append(m.trees, i)
			}
		}
		m.sent = n.traffic(s.Trees, uses)
	}
	for v, battery := range n.problem.Batteries {
		m.flat[v] = inAll[v] > 0 && (battery-m.spent[v])*(1+1e-6) < max(inAll[v]/float64(s.Rounds), cheapest[v])
	}
	return m
}
