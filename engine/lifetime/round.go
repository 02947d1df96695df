package lifetime

import (
	"cmp"
	"slices"
)

// looseTrees is about how many single uses the local search may change beyond
// those that rounding leaves open. The other uses stay fixed, so its effort does
// not depend on the number of rounds.
const looseTrees = 48

// round turns a blend into trees for so many rounds, which may overdraw some
// batteries: whole parts first, and then the largest remainders.
func (net *network) round(mix blend, rounds int) (fixed, loose plan) {
	for _, c := range net.casts {
		var parts blend
		total := 0.0
		for _, part := range mix {
			if part.cast == c && part.amount > 0 {
				parts, total = append(parts, part), total+part.amount
			}
		}
		counts, missing := make([]int, len(parts)), rounds*c.times
		order := make([]int, len(parts))
		for i := range parts {
			parts[i].amount *= float64(rounds*c.times) / total
			counts[i], order[i] = min(int(parts[i].amount), missing), i
			parts[i].amount -= float64(counts[i])
			missing -= counts[i]
		}
		slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(parts[j].amount, parts[i].amount) })
		for i := range missing {
			counts[order[i%len(order)]]++
		}
		each := 1 + looseTrees/len(parts)
		for i, part := range parts {
			for range min(each, counts[i]) {
				loose = append(loose, use{c, slices.Clone(part.tree), 1})
			}
			if counts[i] > each {
				fixed = append(fixed, use{c, part.tree, counts[i] - each})
			}
		}
	}
	return fixed, loose
}

// wholeParts is the plan that drops the fractions of a blend.
func (mix blend) wholeParts() plan {
	var p plan
	for _, part := range mix {
		if count := int(part.amount * (1 - 1e-14)); count > 0 {
			p = append(p, use{part.cast, part.tree, count})
		}
	}
	return p
}

// lasts is the number of rounds in a blend.
func (net *network) lasts(mix blend) float64 {
	total := 0.0
	for _, part := range mix {
		if part.cast == net.casts[0] {
			total += part.amount
		}
	}
	return total / float64(net.casts[0].times)
}

// climb looks for better plans near a blend, by repairing a rounding of it.
// It bisects between the best value and top, and spends up to effort on each try.
func (r *run) climb(s *repairer, mix blend, top, effort int) {
	for r.value() < min(top, r.bound) && !r.budget.Spent() {
		top = min(top, r.bound)
		target := (r.value() + top + 1) / 2
		if !r.attempt(s, mix, target, effort) {
			top = target - 1
		}
	}
}

// attempt tries to reach so many rounds. Under single topology it starts from
// a tree of the blend for each cast.
func (r *run) attempt(s *repairer, mix blend, rounds, effort int) bool {
	if !r.single {
		s.reset(r.round(mix, rounds))
		return s.repair(s.work+effort) && r.offer(s.plan())
	}
	loose := make(plan, len(r.casts))
	trees := make([]tree, len(r.casts))
	for i, c := range r.casts {
		for _, j := range s.rng.Perm(len(mix)) {
			if mix[j].cast == c {
				trees[i] = slices.Clone(mix[j].tree)
				break
			}
		}
		loose[i] = use{c, trees[i], rounds * c.times}
	}
	s.reset(nil, loose)
	return s.repair(s.work+effort) && r.offer(r.repeat(trees))
}
