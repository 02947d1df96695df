package recovery

import "slices"

// A role is a node's use as a main node or as a backup. If a path repeats a step,
// cutting out the loop leaves one that is no dearer (Lemma 6.8). So a functional
// rule comes down to using each main role once, and an injective rule to using
// each backup role once.
type role int32

const noRole role = -1

// roleOf returns the limited role that a path takes up by entering s.
func (g *network) roleOf(s state) role {
	switch {
	case s.isHop() && g.Rule.functional():
		return role(2 * s.main())
	case !s.isHop() && g.Rule.injective():
		return role(2*s.other() + 1)
	}
	return noRole
}

// A clash is a role that two steps of a path share.
type clash struct {
	role        role
	first, last int
}

// clashes lists where a path uses a limited role again.
func (g *network) clashes(steps []Step) []clash {
	var list []clash
	lastUse := map[role]int{}
	for i, step := range steps {
		for _, r := range []role{g.roleOf(hop(0, step.Main)), g.roleOf(pair(step.Main, step.Backup))} {
			if first, used := lastUse[r]; used && r != noRole {
				list = append(list, clash{r, first, i})
			}
			lastUse[r] = i
		}
	}
	return list
}

// nodes returns the main nodes and the backups of the two steps.
func (c clash) nodes(steps []Step) (mains, backups []int) {
	a, b := steps[c.first], steps[c.last]
	return slices.Compact([]int{a.Main, b.Main}), slices.Compact([]int{a.Backup, b.Backup})
}

// memory says where a path remembers that it has used a role. A path that
// forgets may break the rule, so any memory gives a lower bound; and clashes far
// apart do not multiply the work, as they would if nothing were forgotten.
type memory map[role]*region

type region struct {
	holds  map[int]bool
	lapses int
}

func (m memory) keeps(r role, node int) bool {
	region := m[r]
	return region != nil && region.holds[node]
}

// learn rules out the clash, by keeping its role in mind between its two steps.
// A role that clashes again and again is kept ever further around them.
func (m memory) learn(g *network, steps []Step, c clash) {
	if m[c.role] == nil {
		m[c.role] = &region{holds: map[int]bool{}}
	}
	region := m[c.role]
	for _, step := range steps[c.first : c.last+1] {
		region.holds[step.Main] = true
	}
	if region.lapses++; region.lapses > 1 {
		var around []int
		for v := range region.holds {
			for _, a := range g.arcs[v] {
				if !region.holds[a.to] {
					around = append(around, a.to)
				}
			}
			g.budget.Tick(8 * len(g.arcs[v]))
		}
		for _, v := range around {
			region.holds[v] = true
		}
	}
}

// after returns the sorted roles that a path has in mind once it has entered a
// node and taken up a role there. It shares the old list if nothing changes.
func (m memory) after(used []role, node int, taken role) []role {
	forgotten := func(r role) bool { return !m.keeps(r, node) }
	if slices.ContainsFunc(used, forgotten) {
		used = slices.DeleteFunc(slices.Clone(used), forgotten)
	}
	if m.keeps(taken, node) {
		at, _ := slices.BinarySearch(used, taken)
		used = slices.Insert(slices.Clip(used), at, taken)
	}
	return used
}

func isSubset(a, b []role) bool {
	for _, r := range b {
		if len(a) > 0 && a[0] == r {
			a = a[1:]
		}
	}
	return len(a) == 0
}
