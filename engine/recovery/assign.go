package recovery

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
)

// Assign chooses the cheapest backups for a given main path (section 6.5), or
// proves that there are none and names the nodes at fault. The path's first and
// last nodes replace p.Source and p.Target. Where the objective leaves a choice,
// Assign prefers short detours.
//
// It is greedy under ManyToMany and Functional, and a minimum-cost matching
// under OneToOne. Under Injective it is the same matching if the path is simple;
// otherwise the problem is NP-hard and it branches on contested backups.
func Assign(p Problem, path []int, opts Options) (Result, error) {
	if len(path) == 0 {
		return Result{}, errors.New("the path is empty")
	}
	for i, v := range path {
		if v < 0 || v >= p.Nodes {
			return Result{}, fmt.Errorf("entry %d of the path is %d, which is not among the %d nodes", i, v, p.Nodes)
		}
	}
	p.Source, p.Target = path[0], path[len(path)-1]
	g, err := newNetwork(p, opts.Budget)
	if g == nil {
		return stopped(), err
	}
	best := newIncumbent(g, opts)
	for i, v := range path[1:] {
		if _, exists := g.edge(path[i], v); !exists {
			return best.conclude("two nodes in a row are not linked", Obstacle{Mains: []int{path[i], v}}), nil
		}
	}
	a := assignment{g, path, best, g.Rule.functional()}
	fault := a.run()
	if g.budget.Tick(0) {
		return best.result(), nil
	}
	return best.conclude(fault.reason, fault.Obstacle), nil
}

// reassign returns the route's main path with the best backups that polynomial
// time can find, or nil.
func (g *network) reassign(route []Step) []Step {
	a := assignment{g, Solution{route}.Detour(-1), newIncumbent(g, Options{}), g.Rule != ManyToMany}
	a.run()
	return a.best.steps
}

type assignment struct {
	*network
	path []int
	best *incumbent
	// merged makes all visits of a node choose together.
	merged bool
}

// A choice is one backup to pick for some visits of a main node.
type choice struct {
	main    int
	visits  []int
	options []arc // the backups with their costs, cheapest first
}

type fault struct {
	reason string
	Obstacle
}

// run offers the best assignment to the incumbent, or else returns the fault.
func (a assignment) run() fault {
	var choices []choice
	first := map[int]int{}
	for i, v := range a.path {
		if a.isEnd(v) {
			continue
		}
		friends := a.friends(i)
		if a.budget.Tick(a.work(pair(a.path[i-1], a.path[i+1]))) {
			return fault{}
		}
		if len(friends) == 0 {
			return fault{"no node can stand in for one on the path", Obstacle{Mains: []int{v}}}
		}
		at, again := first[v]
		if !again || !a.merged {
			first[v], choices = len(choices), append(choices, choice{v, []int{i}, friends})
			continue
		}
		c := &choices[at]
		shared := intersect(c.options, friends)
		if len(shared) == 0 {
			return fault{"no one backup suits every visit of a node", Obstacle{Mains: []int{v}, Backups: backupsOf(c.options, friends)}}
		}
		c.visits, c.options = append(c.visits, i), shared
	}
	for _, c := range choices {
		slices.SortStableFunc(c.options, func(x, y arc) int { return cmp.Compare(x.cost, y.cost) })
		if a.Objective == Expected {
			for i := range c.options {
				c.options[i].cost *= a.fails[c.main]
			}
		}
	}
	return a.branch(choices, true)
}

// friends lists the nodes that can stand in for visit i (Definition 6.29), in
// order, with the lengths of their detours.
func (a assignment) friends(i int) []arc {
	var list []arc
	a.eachCommon(a.path[i-1], a.path[i+1], func(backup int, in, out float64) {
		if a.mayBackUp(backup, a.path[i]) {
			list = append(list, arc{backup, in + out})
		}
	})
	return list
}

// branch solves a relaxation in which only the first choice of each main node
// must avoid the others. Where two main nodes still share a backup, either one
// of them has it to itself, or it does without.
func (a assignment) branch(choices []choice, isRoot bool) fault {
	a.best.stats["branches"]++
	picks, crowded := a.relax(choices)
	if picks == nil {
		return fault{"some nodes on the path have too few backups between them", crowded}
	}
	steps := a.steps(choices, picks)
	cost := a.cost(steps)
	if isRoot {
		a.best.raise(cost)
	}
	if cost >= a.best.value || a.best.proved() {
		return fault{}
	}
	backup, mains := a.contested(steps)
	if mains == nil {
		a.best.offer(steps)
		return fault{}
	}
	a.best.observe(Event{Clashed, steps, cost, mains, []int{backup}})
	for _, keeps := range []bool{true, false} {
		narrowed := slices.Clone(choices)
		for i, c := range narrowed {
			if (c.main == mains[0]) != keeps {
				narrowed[i].options = slices.DeleteFunc(slices.Clone(c.options), func(o arc) bool { return o.to == backup })
			}
		}
		if !a.best.proved() && !a.budget.Tick(64*len(a.path)) {
			a.branch(narrowed, false)
		}
	}
	return fault{"however the backups are shared out, two nodes on the path need the same one", Obstacle{Mains: mains, Backups: []int{backup}}}
}

// relax returns a backup for each choice, or nil and the choices that cannot all
// have one.
func (a assignment) relax(choices []choice) (picks []int, crowded Obstacle) {
	picks = make([]int, len(choices))
	var rows [][]arc
	var matched []int
	hasRow := map[int]bool{}
	for i, c := range choices {
		if len(c.options) == 0 {
			return nil, Obstacle{Mains: []int{c.main}}
		}
		picks[i] = c.options[0].to
		if a.Rule.injective() && !hasRow[c.main] {
			hasRow[c.main], rows, matched = true, append(rows, c.options), append(matched, i)
		}
	}
	chosen, short := match(rows, a.budget)
	for _, row := range short {
		crowded.Mains = append(crowded.Mains, choices[matched[row]].main)
		crowded.Backups = append(crowded.Backups, backupsOf(rows[row])...)
	}
	if chosen == nil {
		crowded.Backups = slices.Compact(slices.Sorted(slices.Values(crowded.Backups)))
		return nil, crowded
	}
	for row, option := range chosen {
		picks[matched[row]] = option.to
	}
	return picks, Obstacle{}
}

func (a assignment) steps(choices []choice, picks []int) []Step {
	steps := make([]Step, len(a.path))
	for i, v := range a.path {
		steps[i] = Step{v, v}
	}
	for i, c := range choices {
		for _, visit := range c.visits {
			steps[visit].Backup = picks[i]
		}
	}
	return steps
}

// contested finds a backup that two main nodes share against the rule.
func (a assignment) contested(steps []Step) (backup int, mains []int) {
	owner := map[int]int{}
	for _, step := range steps {
		if main, inUse := owner[step.Backup]; inUse && main != step.Main && a.Rule.injective() {
			return step.Backup, []int{main, step.Main}
		}
		owner[step.Backup] = step.Main
	}
	return 0, nil
}

// intersect returns the options in both sorted lists, with their costs added.
func intersect(a, b []arc) []arc {
	var both []arc
	for _, option := range a {
		if i, found := slices.BinarySearchFunc(b, option, func(x, y arc) int { return x.to - y.to }); found {
			both = append(both, arc{option.to, option.cost + b[i].cost})
		}
	}
	return both
}

func backupsOf(lists ...[]arc) []int {
	var nodes []int
	for _, option := range slices.Concat(lists...) {
		nodes = append(nodes, option.to)
	}
	return nodes
}
