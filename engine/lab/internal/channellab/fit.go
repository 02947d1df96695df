package channellab

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/channel"
	"airfield/engine/internal/geom"
	"airfield/engine/lab/internal/kit"
	"airfield/engine/scene"
)

// cast returns the stations and the clients, in the scene's order. A site is
// neither, unless the user makes it a station.
func cast(f *kit.Field) (stations, clients []int) {
	picked := make([]bool, len(f.Points))
	for _, v := range f.Params.Nodes("stations") {
		picked[v] = true
	}
	for v, node := range f.Scene.Nodes {
		if picked[v] || node.Role == scene.Station {
			stations = append(stations, v)
		} else if node.Role != scene.Site {
			clients = append(clients, v)
		}
	}
	return stations, clients
}

func pointsOf(f *kit.Field, nodes []int) []r2.Vec {
	points := make([]r2.Vec, len(nodes))
	for i, v := range nodes {
		points[i] = f.Points[v]
	}
	return points
}

// fitStations chooses stations for a field that has none: the senders of links with
// critical capacities, or else nodes in the midst of many others.
func fitStations(f *kit.Field) any {
	stations, clients := cast(f)
	if len(stations) > 0 || len(clients) < 2 {
		return nil
	}
	for _, l := range f.Scene.Links {
		if l.Number("capacity", -1) >= 0 {
			stations = append(stations, l.From)
		}
	}
	if stations == nil {
		points := pointsOf(f, clients)
		index := geom.NewIndex(points)
		for _, centre := range centres(points, min(int(math.Sqrt(float64(len(points)))*0.7+0.5), 12)) {
			stations = append(stations, clients[index.Nearest(centre, 1)[0].Point])
		}
	}
	slices.Sort(stations)
	return slices.Compact(stations)
}

// centres is a few rounds of k-means, from points that lie far apart.
func centres(points []r2.Vec, k int) []r2.Vec {
	found := []r2.Vec{points[0]}
	nearest := func(p r2.Vec) (best int) {
		for i, c := range found {
			if geom.Dist2(p, c) < geom.Dist2(p, found[best]) {
				best = i
			}
		}
		return best
	}
	for len(found) < k {
		farthest, most := points[0], 0.0
		for _, p := range points {
			if d := geom.Dist2(p, found[nearest(p)]); d > most {
				farthest, most = p, d
			}
		}
		found = append(found, farthest)
	}
	for range 6 {
		shift, members := make([]r2.Vec, k), make([]float64, k)
		for _, p := range points {
			i := nearest(p)
			shift[i], members[i] = r2.Add(shift[i], r2.Sub(p, found[i])), members[i]+1
		}
		for i := range found {
			found[i] = r2.Add(found[i], r2.Scale(1/max(members[i], 1), shift[i]))
		}
	}
	return found
}

// fitGraph takes the drawn links if most of them run from a station to a client.
// The starter links of an imported point list say nothing of the user's network.
func fitGraph(f *kit.Field) any {
	own := slices.DeleteFunc(drawnLinks(f, newPlaces(f)), func(i int) bool { return f.Scene.Links[i].Attributes["starter"] == true })
	if 2*len(own) > len(f.Scene.Links) {
		return "drawn"
	}
	return "range"
}

// fitRange lets the median client get a critical capacity of about 14 from its
// nearest station, so that neither the widest nor the narrowest channel is best.
func fitRange(f *kit.Field) any {
	const typicalWidth, sampled = 14, 500
	stations, clients := cast(f)
	var distances []float64
	index, stride := geom.NewIndex(pointsOf(f, stations)), 1+len(clients)/sampled
	for i := 0; i < len(clients) && len(stations) > 0; i += stride {
		if d := index.Nearest(f.Points[clients[i]], 1)[0].Dist2; d > 0 {
			distances = append(distances, math.Sqrt(d))
		}
	}
	if len(distances) == 0 {
		return 1
	}
	slices.Sort(distances)
	// The limit keeps a tiny exponent from overflowing.
	reach := distances[len(distances)/2] * min(math.Pow(typicalWidth, 1/f.Params.Float("alpha")), 100)
	// On a large field, shorten the reach until the links are well within their limit.
	for range 20 {
		links := 0
		for i := 0; i < len(clients); i += stride {
			links += stride * len(index.Within(f.Points[clients[i]], reach*reach))
		}
		if links <= channel.MaxLinks/2 {
			break
		}
		reach *= 0.95 * math.Sqrt(channel.MaxLinks/2/float64(links))
	}
	return kit.Round(reach)
}

// fitBudget is an even share of all demand, and a fifth more.
func fitBudget(f *kit.Field) any {
	stations, clients := cast(f)
	share := 0.0
	for _, v := range clients {
		share += f.Scene.Nodes[v].Number("demand", f.Params.Float("demand")) / float64(max(len(stations), 1))
	}
	if share == 0 || share > 1e300 {
		return 100
	}
	return kit.Round(1.2 * share)
}
