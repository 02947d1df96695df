package designlab

import (
	"fmt"
	"strings"

	"airfield/engine/design"
	"airfield/engine/figure"
	"airfield/engine/internal/maxflow"
)

// Past these sizes, the links on offer and each node's paths are not drawn.
const (
	offersUpTo = 500
	pathsUpTo  = 80
)

// ground is the picture before any link is bought.
func (n *network) ground() figure.Figure {
	graph := n.Params.Text("graph")
	f := figure.Figure{HideLinks: graph != "drawn"}
	if graph != "drawn" && graph != "complete" && 0 < len(n.arcs) && len(n.arcs) <= offersUpTo {
		drawn := map[[2]int]bool{}
		for _, a := range n.arcs {
			if drawn[[2]int{a.From, a.To}] = true; !drawn[[2]int{a.To, a.From}] {
				f.Add(figure.Shape{Kind: figure.Segment, Role: figure.Muted, A: figure.Node(a.From), B: figure.Node(a.To)})
			}
		}
		f.Explain(figure.Segment, figure.Muted, "Link on offer")
	}
	if n.problem.Connectivity != design.Strong {
		n.addRoot(&f)
	}
	return f
}

func (n *network) addRoot(f *figure.Figure) {
	f.Add(figure.Shape{Kind: figure.Diamond, Role: figure.Ink, A: figure.Node(n.problem.Root)})
	f.Explain(figure.Diamond, figure.Ink, "Root")
}

func (n *network) draw(arcs []int, loads [2]load, overview bool) figure.Figure {
	f := figure.Figure{HideLinks: true}
	if !overview {
		f = n.ground()
	}
	n.addArcs(&f, arcs, figure.Primary, "Link bought")
	if !overview {
		n.addGauges(&f, loads)
		n.addPaths(&f, arcs)
	}
	return f
}

func (n *network) arrow(arc int, role figure.Role) figure.Shape {
	return figure.Shape{Kind: figure.Arrow, Role: role, A: figure.Node(n.arcs[arc].From), B: figure.Node(n.arcs[arc].To)}
}

func (n *network) addArcs(f *figure.Figure, arcs []int, role figure.Role, meaning string) {
	for _, i := range arcs {
		f.Add(n.arrow(i, role))
	}
	if len(arcs) > 0 {
		f.Explain(figure.Arrow, role, meaning)
	}
}

// addGauges shows how much of the tighter of its limits each node uses.
func (n *network) addGauges(f *figure.Figure, loads [2]load) {
	within, over := false, false
	for node := range n.Points {
		if !loads[0].isLimited(node) && !loads[1].isLimited(node) {
			continue
		}
		share := max(loads[0].share(node), loads[1].share(node))
		gauge := figure.Shape{Kind: figure.Gauge, Role: figure.Ink, A: figure.Node(node), Weight: min(share, 1)}
		// An LP fills a limit to within its own, coarser tolerance.
		if share < 1+1e-7 {
			within = true
		} else {
			gauge.Role, over = figure.Warning, true
			factor := strings.Replace(fmt.Sprintf("%.2f×", share), "+Inf", "∞", 1) // over a limit of 0
			f.Add(figure.Shape{Kind: figure.Label, Role: figure.Warning, A: gauge.A, Text: factor})
		}
		f.Add(gauge)
	}
	if within {
		f.Explain(figure.Gauge, figure.Ink, "Share of its limit in use")
	}
	if over {
		f.Explain(figure.Gauge, figure.Warning, "Over its limit")
	}
}

// addPaths shows a node's k paths while the user points at it.
func (n *network) addPaths(f *figure.Figure, arcs []int) {
	p := n.problem
	if p.Nodes > pathsUpTo || p.K > 5 {
		return
	}
	flows, leaving := maxflow.New(p.Nodes), make([][]int, p.Nodes)
	for _, i := range arcs {
		from := n.arcs[i].From
		leaving[from] = append(leaving[from], flows.AddArc(from, n.arcs[i].To, 1))
	}
	for node := range p.Nodes {
		start, finish := p.Root, node
		if p.Connectivity == design.In {
			start, finish = node, p.Root
		}
		flows.Solve(start, finish, float64(p.K))
		next := make([]int, p.Nodes) // by node: the first arc out that no path has taken
		for path := 1; path <= p.K; path++ {
			for at := start; at != finish && next[at] < len(leaving[at]); {
				j := leaving[at][next[at]]
				if next[at]++; flows.Flow(j) > 0 {
					step := n.arrow(arcs[j], figure.Primary)
					step.Group, step.Weight, step.Only = path+1, 0.8, figure.OfNode(node)
					f.Add(step)
					at = n.arcs[arcs[j]].To
				}
			}
		}
	}
}
