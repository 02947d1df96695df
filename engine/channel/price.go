package channel

import (
	"cmp"
	"math"
	"slices"
)

// A pricer evaluates the Lagrangian of the LP of section 3.3.
//
// Charge a toll between 0 and 1 for each unit that a client receives, and lift
// the demand limits. Each station then acts alone: for each width it fills the
// clients with the lowest tolls first. The stations' best profits, plus the
// tolls on all demand, bound the optimum whatever the tolls; the lowest such
// bound is the LP's value.
type pricer struct {
	*instance
	profit []float64 // by option, for those allowed
	best   []int     // by station: the allowed option with the highest profit
	queue  [][]stop  // by station: its links, lowest toll first
}

// A stop is a link with what the pricer's inner loop needs.
type stop struct {
	rank, client int // rank is the link's place in instance.links
	demand, gain float64
}

func newPricer(in *instance) *pricer {
	p := &pricer{instance: in, profit: make([]float64, len(in.options)), best: make([]int, len(in.Stations)), queue: make([][]stop, len(in.Stations))}
	for b, links := range in.links {
		for rank, i := range links {
			c := in.Links[i].Client
			p.queue[b] = append(p.queue[b], stop{rank: rank, client: c, demand: in.Demands[c]})
		}
	}
	return p
}

// price returns the bound for the tolls, which are by client. Every station needs
// an allowed option. If the budget runs out, ok is false.
func (p *pricer) price(tolls []float64, allowed []bool) (bound float64, ok bool) {
	for c, toll := range tolls {
		bound += toll * p.Demands[c]
	}
	for b, queue := range p.queue {
		for i := range queue {
			queue[i].gain = 1 - tolls[queue[i].client]
		}
		slices.SortFunc(queue, func(x, y stop) int {
			if x.gain == y.gain {
				return x.rank - y.rank
			}
			return cmp.Compare(y.gain, x.gain)
		})
		p.best[b] = -1
		for o := p.first[b]; o < p.first[b+1]; o++ {
			if !allowed[o] {
				continue
			}
			if p.budget.Tick(2 * len(queue)) {
				return 0, false
			}
			if p.profit[o] = p.fill(o, nil); p.best[b] < 0 || p.profit[o] > p.profit[p.best[b]] {
				p.best[b] = o
			}
		}
		bound += p.profit[p.best[b]]
	}
	return bound, true
}

// fill returns an option's profit under the last tolls, and tells send, if it is
// not nil, what each client gets.
func (p *pricer) fill(o int, send func(client int, amount float64)) (profit float64) {
	opt := p.options[o]
	left := p.Stations[opt.station].Budget
	for _, s := range p.queue[opt.station] {
		if s.gain <= 0 || left <= 0 {
			break
		}
		if s.rank >= len(opt.links) {
			continue
		}
		amount := opt.width
		if s.demand < amount {
			amount = s.demand
		}
		if left < amount {
			amount = left
		}
		left -= amount
		profit += s.gain * amount
		if send != nil {
			send(s.client, amount)
		}
	}
	return profit
}

// subgradient returns tolls with a low bound. Its steps are far cheaper than the
// LP's, and give that a good start. After each, known hears the lowest bound so far
// and returns the value of the best solution known.
func (p *pricer) subgradient(allowed []bool, known func(step int, bound float64) float64) []float64 {
	const steps = 150
	tolls := make([]float64, len(p.Demands))
	best, lowest, pace, stale := slices.Clone(tolls), math.Inf(1), 1.0, 0
	for step := range steps {
		bound, ok := p.price(tolls, allowed)
		if !ok {
			break
		}
		if stale++; bound < lowest {
			lowest, stale = bound, 0
			copy(best, tolls)
		} else if stale%4 == 0 {
			pace *= 0.6
		}
		if value := known(step, lowest); !p.beats(lowest, value) || !p.descend(tolls, pace*(bound-value)) {
			break
		}
	}
	return best
}

// descend moves the tolls against the last pricing's excess demand, far enough to
// lower the bound by drop if it were linear. It reports whether any toll could move.
func (p *pricer) descend(tolls []float64, drop float64) bool {
	excess := make([]float64, len(tolls)) // as a share of the demand
	for _, o := range p.best {
		p.fill(o, func(c int, amount float64) { excess[c] += amount / p.Demands[c] })
	}
	slope := 0.0
	for c := range excess {
		if excess[c]--; excess[c] < 0 && tolls[c] == 0 {
			excess[c] = 0
		}
		slope += excess[c] * excess[c] * p.Demands[c]
	}
	if slope == 0 {
		return false
	}
	for c := range tolls {
		tolls[c] = min(max(tolls[c]+drop/slope*excess[c], 0), 1)
	}
	return true
}
