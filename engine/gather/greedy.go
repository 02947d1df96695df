package gather

import (
	"math"
	"slices"
)

// fillRounds bounds the searches that one greedy fill makes.
const fillRounds = 400

// topUp sends more packets from the sources, for at most the given rounds.
func (p *plan) topUp(rounds int) {
	waiting := make([]float64, p.net.n)
	for _, s := range p.net.Sources {
		waiting[s] = inf
	}
	p.deliver(waiting, rounds)
}

// deliver takes the packets waiting at each node to the sink, as far as the
// spare energy allows, and leaves the rest in waiting. Each round finds the
// paths that cost the least share of what is left, and fills them half way,
// which spreads the load.
func (p *plan) deliver(waiting []float64, rounds int) {
	net := p.net
	search := net.shortPaths
	for ; rounds > 0 && slices.Max(waiting) > 0; rounds-- {
		t := search(p.scarcity())
		sent := false
		for _, v := range t.order[1:] {
			if waiting[v] == 0 {
				continue
			}
			path := t.path(v)
			packets := p.room(path)
			if rounds > 1 {
				packets /= 2
			}
			if net.Whole {
				packets = math.Ceil(packets)
			}
			packets = min(packets, waiting[v])
			p.send(packets, path...)
			waiting[v] -= packets
			sent = sent || packets > 0
			if net.budget.Tick(len(path)) {
				return
			}
		}
		if !sent && t.exact || net.budget.Tick(0) {
			return
		}
		if search = net.shortPaths; !sent {
			search = net.shortestPaths
		}
	}
}

// scarcity measures an arc by the share of its tail's spare energy that a packet takes.
func (p *plan) scarcity() metric {
	m := metric{weight: make([]float64, p.net.n), spare: make([]float64, p.net.n)}
	for v, battery := range p.net.battery {
		if spare := battery - p.spent[v]; spare > 0 && 1/spare < inf {
			m.weight[v], m.spare[v] = 1/spare, spare
		}
	}
	return m
}
