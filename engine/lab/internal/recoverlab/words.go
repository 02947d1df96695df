package recoverlab

import (
	"fmt"
	"slices"
	"strings"

	"airfield/engine/lab/internal/kit"
	"airfield/engine/recovery"
)

// names writes "a", "a and b" or "a, b and c", and cuts a long list short.
func (n network) names(nodes []int) string {
	const most = 6
	ids := n.IDs(nodes)
	if len(ids) > most {
		ids = append(ids[:most-1], fmt.Sprintf("%d more", len(ids)-most+1))
	}
	if len(ids) < 2 {
		return strings.Join(ids, "")
	}
	return strings.Join(ids[:len(ids)-1], ", ") + " and " + ids[len(ids)-1]
}

// amount writes a value of the objective.
func (n network) amount(cost float64) string {
	switch n.problem.Objective {
	case recovery.Hops:
		return kit.Count(int(cost+0.5), "hop")
	case recovery.Expected:
		return "expected length " + kit.Num(cost)
	}
	return "length " + kit.Num(cost)
}

// clash says how main nodes and backups break the rule.
func (n network) clash(mains, backups []int) string {
	switch {
	case len(mains) > 1:
		return fmt.Sprintf("%s backs up both %s", n.names(backups), n.names(mains))
	case len(backups) > 1:
		return fmt.Sprintf("%s is backed up by both %s", n.names(mains), n.names(backups))
	}
	return n.names(mains) + " is visited twice"
}

// whyNot is the reason for an infeasible result, with the nodes' names.
func (p plan) whyNot() string {
	o := p.Obstacle
	switch {
	case o.Route != nil && o.Mains != nil:
		return fmt.Sprintf("%s; on the best of them, %s", p.Reason, p.clash(o.Mains, o.Backups))
	case p.path == nil:
		return p.Reason
	case len(o.Backups) == 0 && len(o.Mains) == 2:
		return fmt.Sprintf("there is no link from %s to %s", p.ID(o.Mains[0]), p.ID(o.Mains[1]))
	case len(o.Backups) == 0:
		return fmt.Sprintf("no stand-in for %s is linked to the nodes both before and after it", p.names(o.Mains))
	case len(o.Mains) == 1:
		return fmt.Sprintf("no one backup suits every visit to %s", p.names(o.Mains))
	case p.Stats["branches"] > 1:
		return fmt.Sprintf("%s; %s compete for %s, for one", p.Reason, p.names(o.Mains), p.names(o.Backups))
	}
	return fmt.Sprintf("nodes %s each need a backup of their own, but have only %s between them", p.names(o.Mains), p.names(o.Backups))
}

// notes explain each node's part in the plan.
func (p plan) notes(failed int) []string {
	backups, mains := map[int][]int{}, map[int][]int{}
	for _, s := range p.steps() {
		if s.Main != s.Backup && s.Backup >= 0 && !slices.Contains(backups[s.Main], s.Backup) {
			backups[s.Main], mains[s.Backup] = append(backups[s.Main], s.Backup), append(mains[s.Backup], s.Main)
		}
	}
	notes := make([]string, len(p.Points))
	for v := range notes {
		var parts []string
		switch {
		case p.isEnd(v):
			parts = append(parts, "An end of the route; it never fails.")
		case v == failed:
			parts = append(parts, "It has failed.")
		}
		if len(backups[v]) > 0 {
			parts = append(parts, "On the route, backed up by "+p.names(backups[v])+".")
		}
		if len(mains[v]) > 0 {
			parts = append(parts, "It stands in for "+p.names(mains[v])+".")
		}
		if slices.Contains(p.Obstacle.Mains, v) {
			parts = append(parts, "At fault: "+p.whyNot()+".")
		}
		if parts == nil {
			parts = append(parts, "It has no part in the plan.")
		}
		if f := p.problem.Failure[v]; f > 0 && !p.isEnd(v) {
			parts = append(parts, "It fails with probability "+kit.Num(f)+".")
		}
		notes[v] = strings.Join(parts, " ")
	}
	return notes
}
