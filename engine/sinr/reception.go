package sinr

import (
	"fmt"
	"math"

	"airfield/engine/internal/geom"
	"airfield/engine/solve"
)

// A Reception says how one link fares beside some active links or, if it is not
// one of them, how it would fare if it joined them. Fields that name a link are
// -1 when there is none.
type Reception struct {
	// SINR is signal over interference plus noise; zero if a radio is Busy.
	SINR  float64
	Heard bool
	// SNR is signal over noise, the SINR with all others silent.
	SNR float64
	// TooWeak says that noise alone defeats the link.
	TooWeak bool
	// Busy is an active link that shares a node with this one.
	Busy int
	// Loudest is the active link that interferes most, and LoudestShare its part
	// of the interference plus noise.
	Loudest      int
	LoudestShare float64
	// Victim is the active link, heard now, that this one would drown worst by
	// joining, and VictimSINR what it would be left with.
	Victim     int
	VictimSINR float64
}

// Receptions explains every link, given the active ones, which need not be a
// feasible set. It takes O(nk) time for k active links, and returns nil if the
// budget runs out.
func Receptions(p Problem, active []int, budget *solve.Budget) ([]Reception, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	isActive := make([]bool, p.Len())
	for _, i := range active {
		if i < 0 || i >= p.Len() || isActive[i] {
			return nil, fmt.Errorf("active link %d is repeated or not among the %d links", i, p.Len())
		}
		isActive[i] = true
	}
	c, all := newChannel(p), make([]Reception, p.Len())
	for i := range all {
		if budget.Tick(8 * len(active)) {
			return nil, nil
		}
		all[i] = c.reception(i, active)
	}
	for j := range all {
		if budget.Tick(8 * len(active)) {
			return nil, nil
		}
		for _, i := range active {
			if isActive[j] || !all[i].Heard {
				continue
			}
			against := 1/all[i].SINR + c.interference(i, j)
			if r := &all[j]; !solve.AtMost(against*p.Beta, 1) && (r.Victim < 0 || 1/against < r.VictimSINR) {
				r.Victim, r.VictimSINR = i, 1/against
			}
		}
	}
	return all, nil
}

func (c *channel) reception(i int, active []int) Reception {
	r := Reception{SNR: 1 / c.noise(i), TooWeak: c.room[i] < 0, Busy: -1, Loudest: -1, Victim: -1}
	total, loudest := 0.0, 0.0
	for _, j := range active {
		if j == i {
			continue
		}
		if c.shareNode(i, j) {
			r.Busy = j
		}
		share := c.interference(i, j)
		if total += share; share > loudest {
			r.Loudest, loudest = j, share
		}
	}
	r.SINR, r.Heard = 1/(total+c.noise(i)), total <= c.room[i]
	if math.IsInf(loudest, 1) {
		r.LoudestShare = 1
	} else if loudest > 0 {
		r.LoudestShare = loudest * r.SINR
	}
	return r
}

// GainAt is what the sender of link j delivers at the receiver of link i, in a
// valid problem. It is infinite for two links that share a node.
func (p Problem) GainAt(i, j int) float64 {
	c := channel{Problem: p}
	switch {
	case p.Gain != nil:
		return p.Gain[i][j]
	case i != j && c.shareNode(i, j):
		return math.Inf(1)
	}
	return oneIfNil(p.Power, j) / geom.PathLoss(c.dist2(p.Nodes[p.Links[j].From], p.Nodes[p.Links[i].To]), p.Alpha)
}
