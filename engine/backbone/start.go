package backbone

import "slices"

// startPlan keeps what is still valid of the problem's Start. Under Fair no
// threshold is set yet, and clusters stay whole.
func (f *field) startPlan(o Options) plan {
	start := f.problem.Start
	if start == nil {
		return plan{}
	}
	number := make(map[int]int32, len(f.origin))
	for l, origin := range f.origin {
		number[origin] = int32(l)
	}
	var discs []disc
	for _, b := range start.Backbones {
		var members []int32
		for _, node := range b.Members {
			if node >= 0 && node < len(start.Places) {
				if l, known := number[start.Places[node]]; known {
					members = append(members, l)
					delete(number, start.Places[node])
				}
			}
		}
		if len(members) > 0 && f.problem.Objective == Served {
			members, _ = f.bestCluster(f.oneCentre(members), members, o.Budget)
		}
		if slices.Sort(members); len(members) > 0 && len(discs) < f.k {
			discs = append(discs, disc{members, len(members)})
		}
	}
	return f.assign(discs, o.Budget).plan()
}
