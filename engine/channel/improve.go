package channel

import (
	"cmp"
	"slices"
)

// greedy chooses widths without any flow computation. Each station in turn gives
// back what it sends, and takes the width that serves most of the demand left.
func (in *instance) greedy(allowed []bool) []int {
	const sampled = 64 // the most widths to try at one station
	choice := slices.Clone(in.first[:len(in.Stations)])
	wanted, sent := slices.Clone(in.Demands), make([]float64, len(in.Links))
	for range 2 {
		for b, station := range in.Stations {
			for _, i := range in.links[b] {
				wanted[in.Links[i].Client] += sent[i]
				sent[i] = 0
			}
			most, stride := -1.0, 1+(in.first[b+1]-in.first[b])/sampled
			for o := in.first[b]; o < in.first[b+1] && !in.budget.Tick(len(in.options[o].links)); o += stride {
				if !allowed[o] {
					continue
				}
				if amount := in.offer(o, wanted); amount > most {
					choice[b], most = o, amount
				}
			}
			left := station.Budget
			for _, i := range in.options[choice[b]].links {
				c := in.Links[i].Client
				sent[i] = min(in.options[choice[b]].width, wanted[c], left)
				wanted[c] -= sent[i]
				left -= sent[i]
			}
		}
	}
	return choice
}

// offer is how much of the wanted amounts, by client, an option can serve alone.
func (in *instance) offer(o int, wanted []float64) (sum float64) {
	opt := in.options[o]
	for _, i := range opt.links {
		if w := wanted[in.Links[i].Client]; w < opt.width {
			sum += w
		} else {
			sum += opt.width
		}
	}
	return min(sum, in.Stations[opt.station].Budget)
}

// improve changes one station's width at a time for as long as that helps, and
// returns the demand then satisfied.
//
// A change can gain no more than it adds to the present minimum cut, that is, to
// what the station offers the clients beyond the cut. That rules out most
// changes without a flow computation, and each one tried yields another cut.
func (in *instance) improve(choice []int, allowed []bool) float64 {
	value := in.serve(choice)
	wanted := in.wantedBeyondCut(nil)
	type change struct {
		option int
		hope   float64
	}
	var changes []change
	var tried []float64
	for b, idle := 0, 0; idle < len(choice) && !in.budget.Tick(1); b = (b + 1) % len(choice) {
		idle++
		changes = changes[:0]
		present := in.offer(choice[b], wanted)
		for o := in.first[b]; o < in.first[b+1] && !in.budget.Tick(len(in.options[o].links)); o++ {
			if !allowed[o] {
				continue
			}
			if hope := value + in.offer(o, wanted) - present; in.beats(hope, value) {
				changes = append(changes, change{o, hope})
			}
		}
		slices.SortStableFunc(changes, func(x, y change) int { return cmp.Compare(y.hope, x.hope) })
		for k := range changes {
			if !in.beats(changes[k].hope, value) || in.budget.Tick(1) {
				continue
			}
			kept := choice[b]
			choice[b] = changes[k].option
			reached := in.serve(choice)
			tried = in.wantedBeyondCut(tried)
			others := reached - in.offer(choice[b], tried)
			for j := k + 1; j < len(changes) && !in.budget.Tick(len(in.links[b])); j++ {
				changes[j].hope = min(changes[j].hope, others+in.offer(changes[j].option, tried))
			}
			if in.beats(reached, value) {
				value, idle, wanted = reached, 0, append(wanted[:0], tried...)
			} else {
				choice[b] = kept
			}
		}
	}
	return value
}

// wantedBeyondCut lists the demands of the clients on the sink's side of the last
// flow's minimum cut, and zero for the others. It reuses wanted.
func (in *instance) wantedBeyondCut(wanted []float64) []float64 {
	wanted = append(wanted[:0], in.Demands...)
	beyond := in.network.SinkSide(sink, nil)
	for c := range wanted {
		if !beyond[in.clientNode(c)] {
			wanted[c] = 0
		}
	}
	return wanted
}
