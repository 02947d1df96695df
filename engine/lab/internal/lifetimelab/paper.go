package lifetimelab

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"airfield/engine/lab/internal/kit"
	"airfield/engine/lifetime"
	"airfield/engine/scene"
	"airfield/engine/solve"
)

var sends = kit.Param{
	Name: "sends", Label: "Average sends in a battery", Kind: kit.Number, Min: 1, Max: 1e6, Default: 10,
	Slider: kit.Range{Min: 1, Max: 1e6, Log: true}, Help: "Each battery pays for this many messages over its node's average link.",
}

var thesisField = kit.Generator{
	ID: "lee", Name: "Lifetime field (Lee 9.4.2)", Make: makeThesisField,
	Params: []kit.Param{
		{Name: "nodes", Label: "Nodes", Symbol: "n", Kind: kit.Integer, Min: 2, Max: 1000, Default: 30, Slider: kit.Range{Min: 10, Max: 100, Step: 1}},
		{Name: "neighbors", Label: "Neighbours of each node", Symbol: "h", Kind: kit.Integer, Min: 1, Max: 50, Default: 5, Slider: kit.Range{Min: 3, Max: 15, Step: 1}},
		sends, kit.Seed,
	},
}

func makeThesisField(v kit.Values) (*scene.Scene, error) {
	p, points, err := lifetime.Generate(v.Int("nodes"), v.Int("neighbors"), v.Float("sends"), v.Random())
	if err != nil {
		return nil, err
	}
	s := &scene.Scene{Title: fmt.Sprintf("%d nodes as in Lee's experiments", len(points)), Lab: "lifetime"}
	for i, at := range points {
		s.Nodes = append(s.Nodes, scene.Node{ID: fmt.Sprint("n", i), X: at.X, Y: at.Y, Attributes: scene.Attributes{"battery": p.Batteries[i]}})
	}
	s.Params = map[string]map[string]any{"lifetime": {
		"task": "broadcast", "topology": "multiple", "root": s.Nodes[p.Root].ID, "sink": s.Nodes[p.Sink].ID,
		"graph": "nearest", "neighbors": float64(v.Int("neighbors")), "alpha": 2.0,
	}}
	return s, nil
}

var figure92 = kit.Experiment{
	ID: "lee-9.2", Name: "Broadcast rounds against the bound (Lee, Figure 9.2)", Run: runFigure92,
	About: "Random fields of 20 to 50 nodes with 5 and 10 neighbours. The thesis sets its search over β and a breadth-first heuristic against the LP bound; here auto joins them.",
	Params: []kit.Param{
		{Name: "trials", Label: "Fields of each size", Kind: kit.Integer, Min: 1, Max: 100, Default: 10, Slider: kit.Range{Min: 1, Max: 30, Step: 1}},
		sends, kit.Seed,
	},
}

// autoChecks is auto's budget on each field. Unlike a time, it gives the same
// figures on every machine.
const autoChecks = 1000

var contenders = [...]string{"Breadth-first", "Search over β", "Auto", "Bound"}

// A batch gathers the trials on fields of one kind.
type batch struct {
	neighbours, nodes int
	rounds            [len(contenders)][]float64
	betas             []float64
}

func runFigure92(study *kit.Study) error {
	random, trials := study.Params.Random(), study.Params.Int("trials")
	var batches []*batch
	for _, neighbours := range []int{5, 10} {
		for nodes := 20; nodes <= 50; nodes += 10 {
			batches = append(batches, &batch{neighbours: neighbours, nodes: nodes})
		}
	}
	for trial := range trials {
		for i, b := range batches {
			p, _, err := lifetime.Generate(b.nodes, b.neighbours, study.Params.Float("sends"), random)
			if err == nil {
				err = b.add(p, study.Budget)
			}
			if err != nil || study.Budget.Spent() {
				return err
			}
			study.Report(summarise(batches, float64(trial*len(batches)+i+1)/float64(trials*len(batches))))
		}
	}
	return nil
}

func (b *batch) add(p lifetime.Problem, budget *solve.Budget) error {
	simple, err := lifetime.BreadthFirst(p, lifetime.Options{Budget: budget})
	if err != nil {
		return err
	}
	searched, err := lifetime.SearchBeta(p, nil, lifetime.Options{Budget: budget})
	if err != nil {
		return err
	}
	checks := solve.Checks(autoChecks)
	best, err := lifetime.Auto(p, lifetime.Options{Budget: solve.Until(func() bool { return budget.Spent() || checks.Spent() })})
	for i, rounds := range [...]float64{simple.Value, searched.Value, best.Value, simple.Bound} {
		b.rounds[i] = append(b.rounds[i], rounds)
	}
	b.betas = append(b.betas, searched.Stats["beta"])
	return err
}

func summarise(batches []*batch, done float64) kit.Findings {
	table := kit.Table{
		Title: "Mean rounds, and the β found", Caption: "The thesis's Tables 9.1 and 9.2 have β from 1.10 to 1.97.",
		Columns: slices.Concat([]string{"Neighbours", "Nodes"}, contenders[:], []string{"Least β", "Mean β", "Greatest β"}),
	}
	var charts []kit.Chart
	var totals [len(contenders)]float64
	for i, b := range batches {
		if len(b.betas) == 0 {
			break
		}
		if i == 0 || b.neighbours != batches[i-1].neighbours {
			charts = append(charts, kit.Chart{Title: fmt.Sprintf("%d neighbours", b.neighbours), XLabel: "Nodes", YLabel: "Mean rounds", Series: make([]kit.Series, len(contenders))})
		}
		chart := &charts[len(charts)-1]
		row := []string{fmt.Sprint(b.neighbours), fmt.Sprint(b.nodes)}
		for c, rounds := range b.rounds {
			mean, s := stat.Mean(rounds, nil), chart.Series[c]
			chart.Series[c] = kit.Series{Name: contenders[c], Style: kit.Bars, X: append(s.X, float64(len(s.X))), Y: append(s.Y, mean)}
			row, totals[c] = append(row, kit.Num(mean)), totals[c]+floats.Sum(rounds)
		}
		chart.Categories = append(chart.Categories, fmt.Sprint(b.nodes))
		table.Rows = append(table.Rows, append(row, kit.Num(slices.Min(b.betas)), kit.Num(stat.Mean(b.betas, nil)), kit.Num(slices.Max(b.betas))))
	}
	share := func(c int) string { return kit.Percent(totals[c] / math.Max(totals[len(totals)-1], 1)) }
	summary := fmt.Sprintf("Of the rounds that the bound allows, the breadth-first heuristic finds %s, the search over β %s and auto %s.", share(0), share(1), share(2))
	return kit.Findings{Done: done, Summary: summary, Charts: charts, Tables: []kit.Table{table}}
}
