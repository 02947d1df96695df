package sinr

import (
	"math/rand/v2"
	"slices"

	"airfield/engine/solve"
)

// A squeeze is a local search for a schedule with one slot fewer than a given
// one. It moves links between slots to lessen the overloads, and makes a link's
// overload dearer for as long as it lasts, which breaks out of local minima.
type squeeze struct {
	*slots
	rng     *rand.Rand
	urgency []float64 // the price of each link's overload
	rest    []int     // the move until which each link stays put
	moves   int
	unheard []int // scratch
}

// newSqueeze shares out the last slot of a schedule, given in the matrix's
// numbers, among the others. It returns nil if the budget runs out.
func newSqueeze(m *matrix, schedule [][]int, budget *solve.Budget) *squeeze {
	last := len(schedule) - 1
	q := &squeeze{slots: newSlots(m, last), rng: rand.New(rand.NewPCG(3, 4)), urgency: slices.Repeat([]float64{1}, m.n), rest: make([]int, m.n)}
	for t, slot := range schedule {
		for _, j := range slot {
			if budget.Tick(2 * m.n) {
				return nil
			}
			if t == last {
				cheapest, _ := q.cheapestSlot(j)
				q.put(j, cheapest)
			} else {
				q.put(j, t)
			}
		}
	}
	return q
}

// overload prices a load: a step for being unheard, and a slope to follow.
func overload(load float64) float64 {
	if load <= 1 {
		return 0
	}
	return load - 0.7
}

// price is what link j adds to the overloads of slot t, which it is not in. It
// gives up once that exceeds most.
func (q *squeeze) price(j, t int, most float64) float64 {
	load, harm := q.load[t], q.inflicts[j]
	price := q.urgency[j] * overload(load[j])
	for _, i := range q.members[t] {
		if price > most {
			break
		}
		if after := load[i] + harm[i]; after > 1 {
			price += q.urgency[i] * (overload(after) - overload(load[i]))
		}
	}
	return price
}

// relief is how much the overloads fall if link j leaves its slot.
func (q *squeeze) relief(j int) float64 {
	load, harm := q.load[q.slotOf[j]], q.inflicts[j]
	relief := q.urgency[j] * overload(load[j])
	for _, i := range q.members[q.slotOf[j]] {
		relief += q.urgency[i] * (overload(load[i]) - overload(load[i]-harm[i]))
	}
	return relief
}

// cheapestSlot returns the best slot for link j other than its own, or -1.
func (q *squeeze) cheapestSlot(j int) (slot int, least float64) {
	slot, least = -1, 1e300
	first := q.rng.IntN(len(q.members))
	for k := range q.members {
		if t := (first + k) % len(q.members); t != q.slotOf[j] {
			if price := q.price(j, t, least); price < least {
				slot, least = t, price
			}
		}
	}
	return slot, least
}

// run moves links until all are heard, which it reports, or the budget runs out.
func (q *squeeze) run(budget *solve.Budget) bool {
	for !budget.Tick(2 * q.n) {
		q.unheard = q.unheard[:0]
		for i, t := range q.slotOf {
			if q.load[t][i] > 1 {
				q.unheard = append(q.unheard, i)
			}
		}
		if len(q.unheard) == 0 {
			return true
		}
		q.help(q.unheard[q.rng.IntN(len(q.unheard))], budget)
	}
	return false
}

// help makes the best move out of the slot of an unheard link, if that does not
// make things worse.
func (q *squeeze) help(victim int, budget *solve.Budget) {
	const (
		patience = 2    // moves for which a moved link stays put
		fading   = 0.75 // of the urgency, every n moves
	)
	if q.moves++; q.moves%q.n == 0 {
		for i, u := range q.urgency {
			q.urgency[i] = 1 + (u-1)*fading
		}
	}
	mover, target, gain := -1, -1, -1e-9
	for _, j := range q.members[q.slotOf[victim]] {
		if relief := q.relief(j); relief > gain && q.rest[j] < q.moves && !budget.Tick(q.n) {
			if t, price := q.cheapestSlot(j); t >= 0 && relief-price > gain {
				mover, target, gain = j, t, relief-price
			}
		}
	}
	if gain <= 1e-9 {
		q.urgency[victim] += 0.4
	}
	if mover >= 0 {
		q.take(mover)
		q.put(mover, target)
		q.rest[mover] = q.moves + q.rng.IntN(patience+1)
	}
}
