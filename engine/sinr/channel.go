package sinr

import (
	"cmp"
	"math"
	"slices"

	"airfield/engine/internal/geom"
	"airfield/engine/solve"

	"gonum.org/v1/gonum/spatial/r2"
)

// fatal stands for any harm above 1. Keeping it finite lets loads be undone by
// subtraction.
const fatal = 2.0

// A channel restates a problem without units. The harm of link j to link i is
// the share of i's tolerable interference that j's sender uses up, so a set is
// feasible when the harms to each member sum to at most 1. Working with ratios
// of distances keeps huge and tiny fields within floating-point range.
type channel struct {
	Problem
	length2 []float64
	// room is the interference that a link tolerates, as a share of its signal.
	// It is negative if noise alone defeats the link.
	room []float64
}

func newChannel(p Problem) *channel {
	c := &channel{Problem: p, length2: make([]float64, p.Len()), room: make([]float64, p.Len())}
	for i := range c.room {
		if p.Gain == nil {
			c.length2[i] = c.dist2(p.Nodes[p.Links[i].From], p.Nodes[p.Links[i].To])
		}
		c.room[i] = (1+solve.Tolerance)/p.Beta - c.noise(i)
	}
	return c
}

func (c *channel) dist2(a, b r2.Vec) float64 {
	if c.Torus == 0 {
		return geom.Dist2(a, b)
	}
	d := r2.Sub(a, b)
	d.X -= c.Torus * math.Floor(d.X/c.Torus+0.5)
	d.Y -= c.Torus * math.Floor(d.Y/c.Torus+0.5)
	return r2.Norm2(d)
}

// noise is the noise at link i's receiver, as a share of its signal.
func (c *channel) noise(i int) float64 {
	switch {
	case c.Noise == 0:
		return 0
	case c.Gain != nil:
		return c.Noise / c.Gain[i][i]
	}
	return c.Noise * geom.PathLoss(c.length2[i], c.Alpha) / oneIfNil(c.Power, i)
}

// shareNode reports whether two different links need the same radio.
func (c *channel) shareNode(i, j int) bool {
	if c.Gain != nil {
		return false
	}
	a, b := c.Links[i], c.Links[j]
	return a.From == b.From || a.From == b.To || a.To == b.From || a.To == b.To
}

// interference is what link j's sender delivers at the receiver of another
// link i, as a share of i's signal.
func (c *channel) interference(i, j int) float64 {
	switch {
	case c.Gain != nil:
		if c.Gain[i][j] == 0 || math.IsInf(c.Gain[i][i], 1) {
			return 0
		}
		return c.Gain[i][j] / c.Gain[i][i]
	case c.shareNode(i, j):
		return math.Inf(1)
	case c.length2[i] == 0:
		return 0
	}
	share := geom.PathLoss(c.length2[i]/c.dist2(c.Nodes[c.Links[j].From], c.Nodes[c.Links[i].To]), c.Alpha)
	if c.Power != nil {
		return share * c.Power[j] / c.Power[i]
	}
	return share
}

// harm is the harm of link j to link i, which must be audible.
func (c *channel) harm(i, j int) float64 {
	if i == j {
		return 0
	}
	share := c.interference(i, j)
	if share == 0 {
		return 0
	}
	if harm := share / c.room[i]; harm <= 1 {
		return harm
	}
	return fatal
}

func (c *channel) weight(i int) float64 { return oneIfNil(c.Weight, i) }

func (c *channel) weightOf(links []int) float64 {
	total := 0.0
	for _, i := range links {
		total += c.weight(i)
	}
	return total
}

// audible lists the links that are heard when active alone.
func (c *channel) audible() []int {
	var links []int
	for i, room := range c.room {
		if room >= 0 {
			links = append(links, i)
		}
	}
	return links
}

// useful lists the links that can add to the weight of a set, most promising
// first: short and heavy ones, or in a matrix those that meddle least.
func (c *channel) useful() []int {
	links := slices.DeleteFunc(c.audible(), func(i int) bool { return c.weight(i) == 0 })
	cost := make([]float64, c.Len())
	for _, i := range links {
		if c.Gain == nil {
			cost[i] = c.length2[i]
		} else {
			// A sample keeps this linear for large matrices.
			for k := 0; k < len(links); k += 1 + len(links)/256 {
				cost[i] += c.harm(i, links[k]) + c.harm(links[k], i)
			}
		}
		cost[i] /= c.weight(i)
	}
	slices.SortFunc(links, func(i, j int) int {
		return cmp.Or(cmp.Compare(cost[i], cost[j]), cmp.Compare(c.weight(j), c.weight(i)), i-j)
	})
	return links
}
