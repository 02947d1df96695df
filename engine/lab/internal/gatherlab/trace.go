package gatherlab

import (
	"fmt"
	"slices"
	"strings"

	"airfield/engine/figure"
	"airfield/engine/gather"
	"airfield/engine/lab/internal/kit"
)

func (net *network) trace(r *kit.Request) gather.Trace {
	if r.Trace == nil {
		return nil
	}
	return func(step gather.Step) {
		r.Step(func() (string, figure.Figure) { return net.sentence(step), net.stepPicture(step) })
	}
}

func (net *network) sentence(step gather.Step) string {
	path, total := net.spell(step.Path), packets(step.Value)
	switch step.Kind {
	case gather.FlowColumn:
		if step.Columns == 1 {
			return fmt.Sprintf("No battery has a price yet, so any path is worth adding. Column 1 is %s. It carries %s before a battery is empty, and that battery gets a price.", path, total)
		}
		return fmt.Sprintf("At the batteries' prices, %s costs %s of what a packet is worth, so it becomes column %d. The flow is now %s.",
			path, kit.Percent(step.Length), step.Columns, total)
	case gather.EnergyColumn:
		return fmt.Sprintf("Now for energy: counting the prices, %s costs %s of what the paths in use do, so it becomes column %d. The flow stays at %s.",
			path, kit.Percent(step.Length), step.Columns, total)
	case gather.Relaxed:
		return fmt.Sprintf("No other path would help. With split packets, the flow is %s.", total)
	case gather.KeepWhole:
		return fmt.Sprintf("%s has room for %s without splitting. That makes %s.", path, packets(step.Packets), total)
	case gather.RoundUp, gather.RoundDown:
		outcome := "no: the fraction is dropped"
		if step.Kind == gather.RoundUp {
			outcome = "yes: it gets a whole packet"
		}
		return fmt.Sprintf("%s has %s of a packet left. A coin with that chance says %s. That makes %s.", path, kit.Num(step.Packets), outcome, total)
	case gather.Bunch:
		return fmt.Sprintf("The leftmost fractions add up to one packet. It travels whole along %s, their cheapest arcs. That makes %s.", path, total)
	}
	return fmt.Sprintf("The best flow in whole packets on these %s delivers %s.", kit.Count(step.Columns, "column"), total)
}

// spell names a path's nodes, leaving out the middle of a long one.
func (net *network) spell(path []gather.Arc) string {
	var ids []string
	for _, a := range path {
		ids = append(ids, net.ID(a.From))
	}
	if ids = append(ids, net.ID(net.Sink)); len(ids) > 7 {
		ids = slices.Concat(ids[:3], []string{"…"}, ids[len(ids)-2:])
	}
	return strings.Join(ids, " → ")
}

func (net *network) stepPicture(step gather.Step) figure.Figure {
	f := net.picture(step.Flow(), false)
	drawn := slices.Clone(step.Path)
	for _, a := range step.Others {
		if !slices.Contains(drawn, a) {
			f.Add(arrowOf(a, figure.Secondary))
			drawn = append(drawn, a)
		}
	}
	if len(drawn) > len(step.Path) {
		f.Explain(figure.Arrow, figure.Secondary, "Fractions that it replaces")
	}
	role := figure.Warning
	if step.Kind == gather.RoundDown {
		role = figure.Blocked
	}
	for _, a := range step.Path {
		f.Add(arrowOf(a, role))
	}
	if len(step.Path) > 0 {
		f.Explain(figure.Arrow, role, "This step's path")
	}
	return f
}
