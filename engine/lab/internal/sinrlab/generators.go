package sinrlab

import (
	"fmt"
	"strconv"

	"airfield/engine/lab/internal/kit"
	"airfield/engine/scene"
	"airfield/engine/sinr"
)

func linksParam(links, most int) kit.Param {
	return kit.Param{Name: "links", Label: "Links", Symbol: "n", Kind: kit.Integer, Default: links, Min: 1, Max: float64(most), Slider: kit.Range{Min: 2, Max: float64(min(most, 200))}}
}

func sideParam(side float64) kit.Param {
	return kit.Param{
		Name: "side", Label: "Side of the square", Symbol: "L", Kind: kit.Number, Default: side, Min: 0.001, Max: 1e6,
		Slider: kit.Range{Min: 1, Max: 30, Step: 0.5}, Help: "No link is longer than 1.",
	}
}

var torusParam = kit.Param{Name: "torus", Label: "Wrap around", Kind: kit.Toggle, Default: false, Help: "Join opposite edges of the square into a torus."}

var generators = []kit.Generator{{
	ID: "binomial", Name: "Random links, a fixed number (binomial)",
	Params: []kit.Param{linksParam(40, sinr.MaxLinks), sideParam(5), torusParam, kit.Seed},
	Make: func(v kit.Values) (*scene.Scene, error) {
		return sceneOf("Binomial links", sinr.Binomial(v.Int("links"), regionOf(v), v.Random())), nil
	},
}, {
	ID: "poisson", Name: "Random links, a fixed density (Poisson)",
	Params: []kit.Param{
		{Name: "density", Label: "Links per unit of area", Symbol: "λ", Kind: kit.Number, Default: 1.5, Positive: true, Slider: kit.Range{Min: 0.1, Max: 10, Log: true}},
		sideParam(5), torusParam, kit.Seed,
	},
	Make: func(v kit.Values) (*scene.Scene, error) {
		// The margin keeps the random number of links within the limit too.
		const most = 0.95 * sinr.MaxLinks
		region := regionOf(v)
		if mean := v.Float("density") * region.Side * region.Side; mean > most {
			return nil, fmt.Errorf("density: that is about %s links on this square, and the limit is %s", kit.Num(mean), kit.Num(most))
		}
		return sceneOf("Poisson links", sinr.Poisson(v.Float("density"), region, v.Random())), nil
	},
}}

func regionOf(v kit.Values) sinr.Region {
	return sinr.Region{Side: v.Float("side"), Torus: v.Bool("torus")}
}

func sceneOf(title string, p sinr.Problem) *scene.Scene {
	params := map[string]any{"objective": "set", "alpha": p.Alpha, "beta": p.Beta, "noise": p.Noise}
	if p.Torus > 0 {
		title, params["torus"] = title+" on a torus", p.Torus
	}
	s := &scene.Scene{Title: title, Lab: "sinr", Params: map[string]map[string]any{"sinr": params}}
	for i, l := range p.Links {
		from, to, number := p.Nodes[l.From], p.Nodes[l.To], strconv.Itoa(i)
		s.Nodes = append(s.Nodes, scene.Node{ID: "s" + number, X: from.X, Y: from.Y}, scene.Node{ID: "r" + number, X: to.X, Y: to.Y})
		s.Links = append(s.Links, scene.Link{From: 2 * i, To: 2*i + 1})
	}
	return s
}
