package channellab

import (
	"fmt"
	"math"
	"slices"

	"airfield/engine/channel"
	"airfield/engine/internal/geom"
	"airfield/engine/lab/internal/kit"
	"airfield/engine/solve"
)

// places translates between the scene's nodes and the problem's stations and clients.
type places struct {
	stations, clients []int // nodes
	station, client   []int // by node; -1 for none
}

func newPlaces(f *kit.Field) (p places) {
	p.stations, p.clients = cast(f)
	inverse := func(nodes []int) []int {
		place := slices.Repeat([]int{-1}, len(f.Points))
		for i, v := range nodes {
			place[v] = i
		}
		return place
	}
	p.station, p.client = inverse(p.stations), inverse(p.clients)
	return p
}

// drawnLinks lists the scene's links that run from a station to a client. Of those
// with the same ends only the last counts, since a result names a link by its ends.
func drawnLinks(f *kit.Field, p places) (links []int) {
	seen := map[[2]int]bool{}
	for i, l := range slices.Backward(f.Scene.Links) {
		if ends := [2]int{l.From, l.To}; p.station[l.From] >= 0 && p.client[l.To] >= 0 && !seen[ends] {
			seen[ends] = true
			links = append(links, i)
		}
	}
	slices.Reverse(links)
	return links
}

// A network is a scene as a channel problem.
type network struct {
	*kit.Field
	places
	problem channel.Problem
	drawn   []int   // by link of the problem: its place in the scene; nil if derived
	linksOf [][]int // by station
	demand  float64 // of all clients
}

func newNetwork(f *kit.Field) (*network, error) {
	n := &network{Field: f, places: newPlaces(f)}
	for _, v := range n.stations {
		n.problem.Stations = append(n.problem.Stations, channel.Station{Budget: f.Scene.Nodes[v].Number("budget", f.Params.Float("budget"))})
	}
	for _, v := range n.clients {
		demand := f.Scene.Nodes[v].Number("demand", f.Params.Float("demand"))
		n.problem.Demands, n.demand = append(n.problem.Demands, demand), n.demand+demand
	}
	n.linksOf = make([][]int, len(n.stations))
	if n.isDrawn() {
		n.drawn = drawnLinks(f, n.places)
		for _, i := range n.drawn {
			l := f.Scene.Links[i]
			n.link(n.station[l.From], n.client[l.To], l.Number("capacity", n.capacityAt(geom.Dist2(f.Points[l.From], f.Points[l.To]))))
		}
	} else {
		index, reach := geom.NewIndex(pointsOf(f, n.clients)), f.Params.Float("range")*(1+solve.Tolerance)
		for b := 0; b < len(n.stations) && len(n.problem.Links) <= channel.MaxLinks; b++ {
			for _, near := range index.Within(f.Points[n.stations[b]], reach*reach) {
				n.link(b, near.Point, max(n.capacityAt(near.Dist2), 1))
			}
		}
	}
	if len(n.problem.Links) > channel.MaxLinks {
		return nil, fmt.Errorf("graph: there are more than %s from stations to clients, the limit here; shorten the reach, or use fewer stations", kit.Count(channel.MaxLinks, "link"))
	}
	return n, nil
}

func (n *network) isDrawn() bool { return n.Params.Text("graph") == "drawn" }

func (n *network) mootParams() []string {
	if len(n.stations) == 0 || len(n.clients) == 0 {
		return nil
	}
	moot := slices.Concat(
		n.Overridden("budget", func(v int) bool { return n.station[v] >= 0 }),
		n.Overridden("demand", func(v int) bool { return n.client[v] >= 0 }))
	if n.isDrawn() && !slices.ContainsFunc(n.drawn, func(i int) bool { return n.Scene.Links[i].Attributes["capacity"] == nil }) {
		moot = append(moot, "range", "widest", "alpha")
	}
	return moot
}

func (n *network) link(station, client int, capacity float64) {
	n.linksOf[station] = append(n.linksOf[station], len(n.problem.Links))
	n.problem.Links = append(n.problem.Links, channel.Link{Station: station, Client: client, Capacity: capacity})
}

// capacityAt is the widest whole channel that works at a squared distance. Noise
// grows with the width, so the width falls as the signal does.
func (n *network) capacityAt(dist2 float64) float64 {
	widest, reach := float64(n.Params.Int("widest")), n.Params.Float("range")*(1+solve.Tolerance)
	if dist2 == 0 {
		return widest
	}
	return min(widest, math.Floor(geom.PathLoss(reach/dist2*reach, n.Params.Float("alpha"))))
}

// reach is how far a station reaches at a width, or zero if no circle describes that.
func (n *network) reach(station int, width float64) float64 {
	if !n.isDrawn() {
		if width == 0 || width > float64(n.Params.Int("widest")) {
			return 0
		}
		// The capacities are whole numbers.
		return n.Params.Float("range") / math.Pow(math.Ceil(width), 1/n.Params.Float("alpha"))
	}
	farthest, nearestLost := 0.0, math.Inf(1)
	for _, i := range n.linksOf[station] {
		from, to := n.ends(i)
		if d := geom.Dist(n.Points[from], n.Points[to]); n.works(i, width) {
			farthest = max(farthest, d)
		} else {
			nearestLost = min(nearestLost, d)
		}
	}
	if nearestLost <= farthest || len(n.linksOf[station]) < 4 {
		return 0
	}
	return min(farthest*1.05, (farthest+nearestLost)/2)
}

func (n *network) works(link int, width float64) bool {
	return width > 0 && solve.AtMost(width, n.problem.Links[link].Capacity)
}

// ends returns the nodes that a link of the problem joins.
func (n *network) ends(link int) (from, to int) {
	l := n.problem.Links[link]
	return n.stations[l.Station], n.clients[l.Client]
}

// byHand is the problem with the widths that the user has set, if there are any.
func (n *network) byHand() (p channel.Problem, isSet bool) {
	p = n.problem
	p.Stations = slices.Clone(p.Stations)
	for v, width := range n.Params.PerNode("widths") {
		if b := n.station[v]; b >= 0 {
			p.Stations[b].Width, isSet = width, true
		}
	}
	return p, isSet
}
