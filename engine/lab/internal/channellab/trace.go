package channellab

import (
	"fmt"
	"slices"
	"strings"

	"airfield/engine/channel"
	"airfield/engine/figure"
	"airfield/engine/lab/internal/kit"
)

// traceLottery tells how the widths were drawn from an LP's odds.
func (n *network) traceLottery(request *kit.Request, lottery channel.Lottery, s *channel.Solution) {
	// picture shows the first stations with their widths, and the rest with their odds.
	picture := func(drawn int) figure.Figure {
		f := n.ground()
		n.addWidths(&f, s.Widths[:drawn])
		rings := false
		for b := drawn; b < len(n.stations); b++ {
			at := figure.Node(n.stations[b])
			var widths []string
			for _, chance := range lottery.Odds[b] {
				widths = append(widths, kit.Num(chance.Width))
				if reach := n.reach(b, chance.Width); reach > 0 {
					f.Add(figure.Shape{Kind: figure.Ring, Role: figure.Secondary, A: at, Radius: reach, Group: b + 1})
					rings = true
				}
			}
			f.Add(figure.Shape{Kind: figure.Label, A: at, Text: strings.Join(widths, " or ") + "?", Group: b + 1})
		}
		if rings {
			f.Explain(figure.Ring, figure.Secondary, "Reach at a possible width")
		}
		return f
	}
	request.Step(func() (string, figure.Figure) {
		text := "The linear program lets each station mix its widths, with a flow of its own for each. The mixture satisfies %s, and no choice of widths can do better."
		if request.Method == "weak-lp" {
			text = "The weak linear program lets each station mix its widths, and a link carry its average capacity. That satisfies %s, and no choice of widths can do better."
		}
		return fmt.Sprintf(text, kit.Num(lottery.Bound)), picture(0)
	})
	for b, odds := range lottery.Odds {
		request.Step(func() (string, figure.Figure) {
			f, id := picture(b+1), n.ID(n.stations[b])
			f.Add(figure.Shape{Kind: figure.Halo, Role: figure.Warning, A: figure.Node(n.stations[b])})
			if len(odds) == 1 {
				return fmt.Sprintf("Station %s has nothing to draw: the program gives it width %s outright.", id, kit.Num(s.Widths[b])), f
			}
			var chances []string
			for _, chance := range odds {
				chances = append(chances, fmt.Sprintf("%s (%.0f%%)", kit.Num(chance.Width), 100*chance.Probability))
			}
			return fmt.Sprintf("Station %s draws lots among the widths %s, and gets %s.", id, strings.Join(chances, ", "), kit.Num(s.Widths[b])), f
		})
	}
	n.traceFlow(request, s, "With the widths fixed")
}

func (n *network) traceFlow(request *kit.Request, s *channel.Solution, opening string) {
	request.Step(func() (string, figure.Figure) {
		return fmt.Sprintf("%s, a maximum flow satisfies %s of the demand of %s.", opening, kit.Num(sum(s.Flows)), kit.Num(n.demand)), n.tally(s).draw(false)
	})
}

func sum(amounts []float64) (total float64) {
	for _, x := range amounts {
		total += x
	}
	return total
}

// traceGroups tells how the combinatorial algorithm arrived at its one width.
func (n *network) traceGroups(request *kit.Request, g channel.Grouping, s *channel.Solution) {
	if request.Trace == nil || len(g.Groups) == 0 {
		return
	}
	group := func(link int) int {
		return 1 + slices.IndexFunc(g.Groups, func(c channel.Group) bool { return c.Width == g.Rounded[link] })
	}
	// step shows every link with a capacity, the marked ones in a role of their own.
	step := func(text string, capacity func(link int) float64, marked func(link int) bool, role figure.Role, meaning string) {
		request.Step(func() (string, figure.Figure) {
			f, count := n.ground(), 0
			for i := range n.problem.Links {
				line := n.line(i, figure.Muted)
				if marked(i) {
					line.Role = role
					count++
				}
				f.Add(line)
				n.addLinkLabel(&f, i, kit.Num(capacity(i)))
			}
			if count > 0 {
				f.Explain(figure.Segment, role, meaning)
			}
			if count == 0 {
				return text + " Here that changes nothing.", f
			}
			return fmt.Sprintf("%s That affects %s.", text, kit.Count(count, "link")), f
		})
	}
	capped := func(i int) float64 { return min(n.problem.Links[i].Capacity, g.Cap) }
	step(fmt.Sprintf("Budgets and demands let no link carry more than %s, so lower every higher critical capacity to that.", kit.Num(g.Cap)),
		capped, func(i int) bool { return n.problem.Links[i].Capacity > g.Cap }, figure.Warning, "Lowered")
	step(fmt.Sprintf("Drop the weak links, of capacity %s or less (1/N² of the highest): all of them together are worth no more than the best link.", kit.Num(g.Weak)),
		capped, func(i int) bool { return g.Rounded[i] == 0 }, figure.Blocked, "Dropped")
	step(fmt.Sprintf("Round each capacity down to a power of two, which leaves %s and loses at most half.", kit.Count(len(g.Groups), "group")),
		func(i int) float64 { return g.Rounded[i] }, func(i int) bool { return 0 < g.Rounded[i] && g.Rounded[i] < capped(i) }, figure.Secondary, "Rounded down")
	flowsOf := func(shown func(link int) bool) figure.Figure {
		f, flows := n.ground(), slices.Clone(g.Flows)
		for i := range flows {
			if !shown(i) {
				flows[i] = 0
			}
			if flows[i] > 0 {
				n.addLinkLabel(&f, i, kit.Num(flows[i]))
			}
		}
		n.addFlows(&f, flows, group)
		return f
	}
	request.Step(func() (string, figure.Figure) {
		return fmt.Sprintf("Pretend that each link can have a width of its own. A maximum flow then carries %s; each group has its own colour.", kit.Num(sum(g.Flows))),
			flowsOf(func(int) bool { return true })
	})
	for _, c := range g.Groups {
		request.Step(func() (string, figure.Figure) {
			text := fmt.Sprintf("The links of capacity %s carry %s of that flow.", kit.Num(c.Width), kit.Num(c.Flow))
			if c == g.Best {
				text += " No group carries more."
			}
			return text, flowsOf(func(i int) bool { return g.Rounded[i] == c.Width })
		})
	}
	n.traceFlow(request, s, "Every station takes width "+kit.Num(g.Best.Width)+". On the original links")
}
