package sinr

import "airfield/engine/solve"

// A colouring is an exhaustive search for a schedule with a given number of
// slots. Like DSatur in graph colouring, it always places the link that has the
// fewest slots left.
type colouring struct {
	*slots
	budget *solve.Budget
	// closed[t][j] is set once link j no longer fits in slot t.
	closed  [][]bool
	options []int // the slots in which each link still fits
	// blame counts how often each link ran out of slots; it breaks ties.
	blame   []int
	trail   []int // the links for which a slot was closed, in order
	nodes   int
	stopped bool
}

// colour looks for a schedule of count slots, given fewer links than that which
// all clash. If it finds none and finished is true, there is none.
func colour(m *matrix, count int, clique, blame []int, budget *solve.Budget) (schedule [][]int, nodes int, finished bool) {
	c := colouring{slots: newSlots(m, count), budget: budget, options: make([]int, m.n), blame: blame}
	for range count {
		c.closed = append(c.closed, make([]bool, m.n))
	}
	for j := range c.options {
		c.options[j] = count
	}
	for t, j := range clique {
		c.place(j, t)
	}
	if c.extend(len(clique)) {
		return c.schedule(), c.nodes, true
	}
	return nil, c.nodes, !c.stopped
}

func (c *colouring) place(j, t int) {
	c.put(j, t)
	for i, slot := range c.slotOf {
		if slot < 0 && !c.closed[t][i] && !c.fits(i, t) {
			c.closed[t][i], c.trail = true, append(c.trail, i)
			c.options[i]--
		}
	}
}

// extend completes the schedule, of whose slots the first used have members.
func (c *colouring) extend(used int) bool {
	c.nodes++
	j := c.hardest()
	if j < 0 {
		return true
	}
	if c.options[j] == 0 {
		c.blame[j]++
	}
	// Empty slots are all alike, so one of them is enough to try.
	for t := range min(used+1, len(c.members)) {
		if c.closed[t][j] {
			continue
		}
		if c.stopped = c.stopped || c.budget.Tick(c.n*(4+len(c.members[t]))); c.stopped {
			return false
		}
		mark := len(c.trail)
		c.place(j, t)
		if c.extend(max(used, t+1)) {
			return true
		}
		for _, i := range c.trail[mark:] {
			c.closed[t][i] = false
			c.options[i]++
		}
		c.trail = c.trail[:mark]
		c.take(j)
	}
	return false
}

// hardest returns the unplaced link with the fewest options, or -1.
func (c *colouring) hardest() int {
	pick := -1
	for j, slot := range c.slotOf {
		if slot < 0 && (pick < 0 || c.options[j] < c.options[pick] || c.options[j] == c.options[pick] && c.blame[j] > c.blame[pick]) {
			pick = j
		}
	}
	return pick
}
