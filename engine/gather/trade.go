package gather

import "math"

// leastShare stands in for the cost of a free arc, so that it can be divided by.
const leastShare = 1e-14

// A lane is an arc that a trader may use.
type lane struct {
	to      *trader
	column  int
	packets float64
	// cost is what the model's objective charges for a packet's energy.
	cost float64
	// share is the part of the battery that a packet takes, and fits its inverse.
	share, fits float64
	// Sending d packets more gains gain·d − stiffness·d²/2, but for the sender's own penalty.
	gain, stiffness float64
}

func (t *trader) send(l *lane, packets float64) {
	l.packets += packets
	l.to.surplus += packets
	t.surplus -= packets
	t.spare -= packets * l.share
}

// price is what the next packet costs to leave at the node.
func (t *trader) price() float64 { return t.potential + t.stiffness*t.surplus }

// A deal changes the packets on up to three lanes.
type deal struct {
	gain    float64
	lanes   [3]*lane
	packets [3]float64
}

// trade makes the node's best deal. It changes one lane, or two of which one is
// in use, or it moves a packet between two lanes and evens out on the busiest.
func (t *trader) trade() {
	lanes, used := t.promisingLanes()
	best := deal{gain: 1e-9}
	var busiest *lane
	for i := range lanes {
		l := &lanes[i]
		if gain, packets := t.refill(l, 0, t.spare); gain > best.gain {
			best = deal{gain, [3]*lane{l}, [3]float64{packets}}
		}
		if busiest == nil || l.packets > busiest.packets {
			busiest = l
		}
	}
	for i := range used {
		for j := range lanes {
			a, b := &lanes[i], &lanes[j]
			if j != i && a != busiest && b != busiest {
				gain, packets := t.refill(busiest, 0, t.spare+a.share-b.share)
				if gain += b.gain - a.gain - (a.stiffness+b.stiffness)/2; gain > best.gain {
					best = deal{gain, [3]*lane{a, b, busiest}, [3]float64{-1, 1, packets}}
				}
			}
			if j > i {
				t.tradePair(a, b, &best)
			}
		}
	}
	for i, l := range best.lanes {
		if l != nil {
			t.send(l, best.packets[i])
		}
	}
}

// promisingLanes prices the lanes. It returns those in use, how many they are,
// and after them the others that might pay for the energy they would take.
func (t *trader) promisingLanes() (lanes []lane, used int) {
	lanes = t.lanes
	price, rate := t.price(), inf
	for i := range lanes {
		l := &lanes[i]
		l.gain, l.stiffness = price-l.to.price()-l.cost, l.to.stiffness
		if l.packets > 0 {
			if l.gain*l.fits < rate {
				rate = l.gain * l.fits
			}
			if i != used {
				lanes[i], lanes[used] = lanes[used], lanes[i]
			}
			used++
		}
	}
	if rate < 0 || used == 0 {
		rate = 0
	}
	count := used
	for i := used; i < len(lanes); i++ {
		if l := &lanes[i]; l.gain-l.stiffness/2 > rate*(l.share-t.spare) {
			lanes[i], lanes[count] = lanes[count], lanes[i]
			count++
		}
	}
	return lanes[:count], used
}

// tradePair tries the whole numbers next to the best split of a full battery between two lanes.
func (t *trader) tradePair(dear, cheap *lane, best *deal) {
	if dear.share < cheap.share {
		dear, cheap = cheap, dear
	}
	ratio, room := dear.share*cheap.fits, t.spare*cheap.fits
	slope := dear.gain - ratio*cheap.gain + room*(cheap.stiffness*ratio+t.stiffness*(ratio-1))
	curvature := dear.stiffness + cheap.stiffness*ratio*ratio + t.stiffness*(ratio-1)*(ratio-1)
	ideal := clamp(slope/curvature, -dear.packets, math.Floor((t.spare+cheap.packets*cheap.share)*dear.fits))
	below := math.Floor(ideal)
	for _, d := range [...]float64{below, below + 1} {
		if d == 0 || d-1 >= ideal {
			continue
		}
		gain, packets := t.refill(cheap, d, t.spare-d*dear.share)
		if gain += d * (dear.gain - (dear.stiffness+t.stiffness)*d/2); gain > best.gain {
			*best = deal{gain, [3]*lane{dear, cheap}, [3]float64{d, packets}}
		}
	}
}

// refill finds the best change on a lane, once other lanes have sent some more
// packets and left the given spare share. The gain is −∞ if none makes up for an overdraft.
func (t *trader) refill(l *lane, sent, spare float64) (gain, packets float64) {
	most := math.Floor(spare * l.fits)
	if most < -l.packets {
		return -inf, 0
	}
	slope, curvature := l.gain-t.stiffness*sent, l.stiffness+t.stiffness
	packets = clamp(math.Floor(slope/curvature+0.5), -l.packets, most)
	return packets * (slope - curvature*packets/2), packets
}

// clamp takes NaN to the upper end.
func clamp(x, low, high float64) float64 {
	if x < low {
		return low
	}
	if x < high {
		return x
	}
	return high
}
