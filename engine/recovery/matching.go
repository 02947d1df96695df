package recovery

import (
	"slices"

	"airfield/engine/internal/pqueue"
	"airfield/engine/solve"
)

// matching gives rows distinct backups at least total cost, by shortest
// augmenting paths. Each row lists its options as arcs, the preferred first.
type matching struct {
	rows   [][]arc
	chosen []arc           // of each row that is matched
	owner  map[int]int     // the row of each backup in use
	price  map[int]float64 // of each backup: its dual value, negated
}

// match returns each row's choice. If there is no matching, it returns rows that
// have too few options between them. If the budget runs out, it returns neither.
func match(rows [][]arc, budget *solve.Budget) (chosen []arc, crowded []int) {
	m := matching{rows, make([]arc, len(rows)), map[int]int{}, map[int]float64{}}
	for row := range rows {
		if crowded = m.augment(row, budget); crowded != nil || budget.Tick(0) {
			return nil, crowded
		}
	}
	return m.chosen, nil
}

func (m *matching) augment(root int, budget *solve.Budget) (crowded []int) {
	type offer struct {
		row    int
		option arc
	}
	type taken struct {
		offer
		distance float64
	}
	settled := map[int]taken{}
	var queue pqueue.Queue[offer]
	for row, base := root, 0.0; !budget.Tick(32 * len(m.rows[row])); {
		crowded = append(crowded, row)
		for _, option := range m.rows[row] {
			queue.Push(offer{row, option}, base+option.cost+m.price[option.to])
		}
		var next taken
		for stale := true; stale; _, stale = settled[next.option.to] {
			if queue.Len() == 0 {
				slices.Sort(crowded)
				return crowded
			}
			next.offer, next.distance = queue.Pop()
		}
		backup := next.option.to
		settled[backup] = next
		if owner, inUse := m.owner[backup]; inUse {
			row, base = owner, next.distance-m.chosen[owner].cost-m.price[backup]
			continue
		}
		for b, t := range settled {
			m.price[b] += next.distance - t.distance
		}
		for {
			t := settled[backup]
			m.owner[backup], m.chosen[t.row], backup = t.row, t.option, m.chosen[t.row].to
			if t.row == root {
				return nil
			}
		}
	}
	return nil
}
