package sinrlab

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/figure"
	"airfield/engine/internal/geom"
	"airfield/engine/lab/internal/kit"
	"airfield/engine/sinr"
)

// An origin says where a problem's links come from.
type origin int

const (
	drawn    origin = iota // the scene's links
	derived                // nearest neighbours, in a scene without links
	abstract               // the rows of a gain matrix in a scene without links
)

// A network is a field's problem, with the way back to the field.
type network struct {
	field *kit.Field
	sinr.Problem
	origin origin
}

func newNetwork(f *kit.Field) (*network, error) {
	n := &network{field: f, Problem: sinr.Problem{
		Nodes: f.Points, Gain: f.Params.Matrix("gain"),
		Alpha: f.Params.Float("alpha"), Beta: f.Params.Float("beta"), Noise: f.Params.Float("noise"), Torus: f.Params.Float("torus"),
	}}
	for _, l := range f.Scene.Links {
		n.Links = append(n.Links, sinr.Link{From: l.From, To: l.To})
	}
	switch {
	case n.Gain != nil && len(n.Links) > 0 && len(n.Gain) != len(n.Links):
		return nil, fmt.Errorf("params.sinr.gain: has %s, but the scene has %s; it needs one link for each row, or none",
			kit.Count(len(n.Gain), "row"), kit.Count(len(n.Links), "link"))
	case n.Gain != nil && len(n.Links) == 0:
		n.origin = abstract
	case n.Gain == nil && len(n.Links) == 0 && f.Params.Text("unlinked") == "nearest":
		n.origin, n.Links = derived, nearestNeighbours(f.Points)
	}
	n.Power, n.Weight = n.attribute("power"), n.attribute("weight")
	if n.Gain != nil {
		n.Torus = 0
		if len(n.Gain) > 0 && len(n.Gain[0]) != len(n.Gain) {
			return nil, fmt.Errorf("params.sinr.gain: must be square, but has %s of %d entries", kit.Count(len(n.Gain), "row"), len(n.Gain[0]))
		}
	}
	return n, n.Validate()
}

// attribute lists the links' values, or returns nil if all are 1.
func (n *network) attribute(name string) []float64 {
	var values []float64
	for i, l := range n.field.Scene.Links {
		if v := l.Number(name, 1); v != 1 {
			if values == nil {
				values = slices.Repeat([]float64{1}, n.Len())
			}
			values[i] = v
		}
	}
	return values
}

// nearestNeighbours links each node to its nearest. Two nodes that choose each
// other get one link.
func nearestNeighbours(points []r2.Vec) []sinr.Link {
	if len(points) < 2 {
		return nil
	}
	// Nodes in one place link to the first of them, which keeps the search quick.
	first := map[r2.Vec]int{}
	var places []r2.Vec
	var owners []int
	nearest := make([]int, len(points))
	for v, at := range points {
		if u, taken := first[at]; taken {
			nearest[u], nearest[v] = v, u
		} else {
			first[at], nearest[v] = v, -1
			places, owners = append(places, at), append(owners, v)
		}
	}
	index := geom.NewIndex(places)
	var links []sinr.Link
	for v, at := range points {
		if nearest[v] < 0 {
			found := index.Nearest(at, 2)
			if nearest[v] = owners[found[1].Point]; nearest[v] == v {
				nearest[v] = owners[found[0].Point]
			}
		}
		if u := nearest[v]; u > v || nearest[u] != v {
			links = append(links, sinr.Link{From: v, To: u})
		}
	}
	return links
}

// name is how the reader knows link i.
func (n *network) name(i int) string {
	if n.origin == abstract {
		return "#" + strconv.Itoa(i)
	}
	return n.field.ID(n.Links[i].From) + "→" + n.field.ID(n.Links[i].To)
}

// subject is what the user points at to ask about link i.
func (n *network) subject(i int) figure.Subject {
	switch n.origin {
	case drawn:
		return figure.OfLink(i)
	case derived:
		return figure.OfNode(n.Links[i].From)
	}
	return 0
}

func (n *network) weightOf(links []int) float64 {
	if n.Weight == nil {
		return float64(len(links))
	}
	total := 0.0
	for _, i := range links {
		total += n.Weight[i]
	}
	return total
}

// noiseSlider ends where the noise alone defeats a link of median strength.
func (n *network) noiseSlider() kit.Range {
	var signals []float64
	for i := range n.Len() {
		if s := n.GainAt(i, i); s > 0 && !math.IsInf(s, 1) {
			signals = append(signals, s)
		}
	}
	if len(signals) == 0 {
		return kit.Range{Max: 1}
	}
	slices.Sort(signals)
	top := kit.Round(min(signals[len(signals)/2]/n.Beta, 1e300))
	return kit.Range{Max: top, Step: top / 200}
}
