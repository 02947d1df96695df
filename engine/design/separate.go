package design

import (
	"slices"

	"airfield/engine/internal/maxflow"
)

// enters reports whether an arc between two nodes counts towards the cut.
func (c Cut) enters(from, to int) bool { return c.Inside[to] && !c.Inside[from] }

func (c Cut) size() (nodes int) {
	for _, inside := range c.Inside {
		if inside {
			nodes++
		}
	}
	return nodes
}

func (c Cut) shortfall(design []Share) float64 {
	missing := float64(c.Need)
	for _, s := range design {
		if c.enters(s.From, s.To) {
			missing -= s.Amount
		}
	}
	return missing
}

func complement(set []bool) []bool {
	for v := range set {
		set[v] = !set[v]
	}
	return set
}

// A separator finds the cuts that a fractional design violates.
type separator struct {
	*instance
	network maxflow.Network
}

// violated lists cuts that the design misses by more than slack. The list may be
// incomplete if the budget is spent.
func (s *separator) violated(design []Share, slack float64) (cuts []Cut) {
	if s.Oracle != nil {
		s.budget.Spent()
		return slices.DeleteFunc(slices.Clone(s.Oracle(design)), func(c Cut) bool { return c.shortfall(design) <= slack })
	}
	for _, e := range s.served() {
		cuts = s.rootCuts(cuts, design, e, slack)
	}
	return cuts
}

// rootCuts appends minimum cuts between the root and each node, in the direction
// that serves the node's end e.
//
// A node joins the root once it is done, as in the method of Hao and Orlin: later
// searches are then short, the flow needs no clearing, and no cut comes twice.
func (s *separator) rootCuts(cuts []Cut, design []Share, e end, slack float64) []Cut {
	g := &s.network
	g.Reset(s.Nodes)
	for _, share := range design {
		if s.budget.Tick(8) {
			return cuts
		}
		if e == head {
			g.AddArc(share.From, share.To, share.Amount)
		} else {
			g.AddArc(share.To, share.From, share.Amount)
		}
	}
	want := float64(s.K) - slack
	for v := range s.Nodes {
		if s.budget.Tick(4*g.Arcs() + s.Nodes) {
			break
		}
		if v == s.Root {
			continue
		}
		if g.Augment(s.Root, v, want) < want {
			inside := g.SinkSide(v, nil)
			if e == tail {
				complement(inside)
			}
			cuts = append(cuts, Cut{inside, s.K})
		}
		g.AddArc(s.Root, v, 2*float64(s.K))
	}
	return cuts
}

// obstacle returns the smallest cut found that all usable arcs together miss.
func (s *separator) obstacle() *Cut {
	cuts := s.violated(shares(s.Arcs, s.offer), 0.5)
	if len(cuts) == 0 {
		return nil
	}
	smallerSide := func(c Cut) int { return min(c.size(), s.Nodes-c.size()) }
	cut := slices.MinFunc(cuts, func(a, b Cut) int { return smallerSide(a) - smallerSide(b) })
	return &cut
}
