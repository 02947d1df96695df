package design

import (
	"cmp"
	"slices"

	"airfield/engine/lp"
	"airfield/engine/solve"
)

// addCovers adds cover inequalities that the last solution violates, and reports
// whether it found any. A cover is a set of single arcs at one node that together
// exceed its bound, so that a design must do without one of them.
func (p *program) addCovers() (found bool) {
	for _, e := range bothEnds {
		for v, row := range p.loadRow[e] {
			if row < 0 || p.budget.Tick(len(p.at[e][v])) {
				continue
			}
			var single []int
			for _, i := range p.at[e][v] {
				if p.column[i] >= 0 && p.offer[i] == 1 && p.Arcs[i].Weight > 0 {
					single = append(single, i)
				}
			}
			found = p.addCover(single, p.bound[e][v]*(1+2*solve.Tolerance)) || found
		}
	}
	return found
}

func (p *program) addCover(arcs []int, bound float64) bool {
	value := func(i int) float64 { return p.model.Value(p.column[i]) }
	weight := func(i int) float64 { return p.Arcs[i].Weight }
	used := slices.DeleteFunc(slices.Clone(arcs), func(i int) bool { return value(i) < 1e-6 })
	slices.SortFunc(used, func(a, b int) int {
		return cmp.Or(cmp.Compare(value(b), value(a)), cmp.Compare(weight(b), weight(a)), a-b)
	})
	var cover []int
	load := 0.0
	for _, i := range used {
		if load <= bound {
			cover, load = append(cover, i), load+weight(i)
		}
	}
	if load <= bound {
		return false
	}
	for j, i := range slices.Backward(slices.Clone(cover)) {
		if load-weight(i) > bound {
			cover, load = slices.Delete(cover, j, j+1), load-weight(i)
		}
	}

	// The lifting of Letchford and Souli: cap the cover's weights at the level at
	// which they fill the bound, and count how many of them each arc outweighs.
	slices.SortFunc(cover, func(a, b int) int { return cmp.Compare(weight(b), weight(a)) })
	level, room := 0.0, bound
	for j, i := range slices.Backward(cover) {
		if level = room / float64(j+1); weight(i) >= level {
			break
		}
		room -= weight(i)
	}
	var entries []lp.Entry
	activity := 0.0
	for _, i := range arcs {
		count, sum := 0.0, 0.0
		for _, c := range cover {
			if sum += min(weight(c), level); weight(i) > sum*(1+1e-12) {
				count++
			}
		}
		if count == 0 && slices.Contains(cover, i) {
			count = 1
		}
		if count > 0 {
			entries = append(entries, lp.Entry{Index: p.column[i], Value: count})
			activity += count * value(i)
		}
	}
	most := float64(len(cover) - 1)
	if activity < most+0.01 {
		return false
	}
	p.model.AddRow(-lp.Inf, most, entries...)
	return true
}
