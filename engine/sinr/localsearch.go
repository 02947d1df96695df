package sinr

import (
	"math/rand/v2"
	"slices"

	"airfield/engine/solve"
)

// A walk is an iterated local search. A move forces one link in, drops links
// until all are heard, and refills greedily; a move that loses weight is
// mostly taken back.
type walk struct {
	*matrix
	rng     *rand.Rand
	members []int
	in      []bool
	load    []float64 // the harm that the members do to each link
	value   float64

	best      []int
	bestValue float64

	before, fitting []int // scratch
}

func newWalk(m *matrix) *walk {
	return &walk{matrix: m, rng: rand.New(rand.NewPCG(1, 2)), in: make([]bool, m.n), load: make([]float64, m.n)}
}

// jump moves to a feasible set.
func (w *walk) jump(members []int) {
	for k := len(w.members) - 1; k >= 0; k-- {
		if i := w.members[k]; !slices.Contains(members, i) {
			w.drop(i)
		}
	}
	for _, i := range members {
		if !w.in[i] {
			w.add(i)
		}
	}
}

func (w *walk) add(j int) {
	w.members, w.in[j], w.value = append(w.members, j), true, w.value+w.weight[j]
	load := w.load[:w.n]
	for i, harm := range w.inflicts[j][:len(load)] {
		load[i] += harm
	}
}

func (w *walk) drop(j int) {
	k, last := slices.Index(w.members, j), len(w.members)-1
	w.members[k] = w.members[last]
	w.members, w.in[j], w.value = w.members[:last], false, w.value-w.weight[j]
	load := w.load[:w.n]
	for i, harm := range w.inflicts[j][:len(load)] {
		load[i] -= harm
	}
}

// run makes some moves and reports whether it found a new best set.
func (w *walk) run(moves int, budget *solve.Budget) bool {
	improved := false
	for ; moves > 0 && len(w.members) < w.n && !budget.Tick(8*w.n+len(w.members)*len(w.members)); moves-- {
		w.before = append(w.before[:0], w.members...)
		value := w.value
		w.force(w.outsider())
		w.refill(budget)
		switch {
		case !solve.AtMost(w.value, w.bestValue):
			w.best, w.bestValue, improved = slices.Clone(w.members), w.value, true
		case w.value < value && !w.tolerate(value):
			w.jump(w.before)
		}
	}
	return improved
}

// tolerate decides whether to stay after a loss. That grows unlikely with the
// loss and with the distance from the best set, counted in average links.
func (w *walk) tolerate(before float64) bool {
	unit := w.value / float64(len(w.members))
	loss, behind := (before-w.value)/unit, (w.bestValue-w.value)/unit
	return w.rng.Float64()*(1+30*loss*behind*behind) < 1
}

// outsider picks a link to force in: of three, the one with the least load.
func (w *walk) outsider() int {
	pick := -1
	for found := 0; found < 3; {
		if j := w.rng.IntN(w.n); !w.in[j] {
			if found++; pick < 0 || w.load[j]*w.weight[pick] < w.load[pick]*w.weight[j] {
				pick = j
			}
		}
	}
	return pick
}

// force adds j and drops others until all are heard.
func (w *walk) force(j int) {
	w.add(j)
	for w.load[j] > 1 {
		loudest, harm := -1, w.suffers[j]
		for _, i := range w.members {
			if i != j && (loudest < 0 || harm[i]*w.weight[loudest] > harm[loudest]*w.weight[i]) {
				loudest = i
			}
		}
		w.drop(loudest)
	}
	for {
		worst := j
		for _, i := range w.members {
			if w.load[i] > w.load[worst] {
				worst = i
			}
		}
		if w.load[worst] <= 1 {
			return
		}
		w.drop(worst)
	}
}

// refill adds links while any fits, the least troublesome first.
func (w *walk) refill(budget *solve.Budget) {
	fitting := w.fitting[:0]
	for j, load := range w.load {
		if load <= 1 && !w.in[j] {
			fitting = append(fitting, j)
		}
	}
	w.fitting = fitting
	for len(fitting) > 0 && !budget.Tick(len(fitting)*len(w.members)) {
		pick, least, kept := -1, 0.0, fitting[:0]
		for _, j := range fitting {
			if cost, fits := w.trouble(j); fits {
				kept = append(kept, j)
				if pick < 0 || cost < least {
					pick, least = j, cost
				}
			}
		}
		if fitting = kept; pick >= 0 {
			w.add(pick)
		}
	}
}

// trouble is the harm that j would do and suffer, per weight, with some jitter.
func (w *walk) trouble(j int) (cost float64, fits bool) {
	if w.in[j] || w.load[j] > 1 {
		return 0, false
	}
	cost, harm := w.load[j], w.inflicts[j]
	for _, i := range w.members {
		if w.load[i]+harm[i] > 1 {
			return 0, false
		}
		cost += harm[i]
	}
	return (cost + 0.1) * (1 + w.rng.Float64()) / w.weight[j], true
}
