package gatherlab

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"time"

	"gonum.org/v1/gonum/stat"

	"airfield/engine/gather"
	"airfield/engine/lab/internal/kit"
	"airfield/engine/scene"
)

func nodesParam(usual, most int) kit.Param {
	return kit.Param{Name: "nodes", Label: "Nodes", Symbol: "n", Kind: kit.Integer, Min: 2, Max: float64(most), Default: usual, Slider: kit.Range{Min: 10, Max: 500, Step: 10}}
}

var cornerToCorner = kit.Generator{
	ID: "corner-to-corner", Name: "Corner to corner (van Dijk 8.6)",
	Params: []kit.Param{nodesParam(40, 10_000), kit.Seed},
	Make: func(params kit.Values) (*scene.Scene, error) {
		p := gather.RandomProblem(params.Int("nodes"), params.Random())
		s := &scene.Scene{Title: "Corner to corner", Lab: "gather"}
		for v, at := range p.Points {
			s.Nodes = append(s.Nodes, scene.Node{ID: "n" + strconv.Itoa(v), X: at.X, Y: at.Y, Attributes: scene.Attributes{"battery": p.Batteries[v]}})
		}
		s.Params = map[string]map[string]any{"gather": {
			"graph": "complete", "alpha": 2.0, "packets": "fractional", "sources": []any{s.Nodes[0].ID}, "sink": s.Nodes[p.Sink].ID,
		}}
		return s, nil
	},
}

var columnCounts = kit.Experiment{
	ID: "van-dijk-8.4", Name: "Columns generated (van Dijk, Figure 8.4)",
	About: "Complete networks in a square, from one corner to the other, with equal batteries. Plain column generation wastes paths on wild detours; see how few the two variants that also mind the energy need.",
	Params: []kit.Param{
		nodesParam(200, 1000),
		{Name: "trials", Label: "Networks", Kind: kit.Integer, Min: 1, Max: 1000, Default: 50, Slider: kit.Range{Min: 10, Max: 200, Step: 10}},
		{Name: "sourceFactor", Label: "Source battery factor", Kind: kit.Number, Positive: true, Max: 1000, Default: 1.0, Slider: kit.Range{Min: 1, Max: 20, Step: 1}},
		kit.Seed,
	},
	Run: countColumns,
}

// A variant gathers the runs of one kind of column generation.
type variant struct {
	name        string
	pricing     gather.Pricing
	columns, ms []float64
}

func countColumns(study *kit.Study) error {
	variants := []variant{{name: "CG", pricing: gather.Basic}, {name: "CG_A", pricing: gather.Alternating}, {name: "CG_BAT", pricing: gather.Combined}}
	random, trials := study.Params.Random(), study.Params.Int("trials")
	for trial := 1; trial <= trials; trial++ {
		p := gather.RandomProblem(study.Params.Int("nodes"), random)
		p.Batteries = slices.Repeat([]float64{10_000}, len(p.Points))
		p.Batteries[0] *= study.Params.Float("sourceFactor")
		for i := range variants {
			v, start := &variants[i], time.Now()
			result, err := gather.GenerateColumns(p, v.pricing, nil, gather.Options{Budget: study.Budget})
			if err != nil || study.Budget.Spent() {
				return err
			}
			v.columns, v.ms = append(v.columns, result.Stats["columns"]), append(v.ms, time.Since(start).Seconds()*1000)
		}
		findings := summarize(variants)
		findings.Done = float64(trial) / float64(trials)
		study.Report(findings)
	}
	return nil
}

func summarize(variants []variant) kit.Findings {
	chart := kit.Chart{Title: "Networks solved within so many columns", XLabel: "Columns generated", YLabel: "Share of the networks (%)", LogX: true}
	table := kit.Table{Title: "Columns generated", Columns: []string{"Method", "Least", "Lower quartile", "Median", "Upper quartile", "Most", "Mean time (ms)"}}
	var medians []string
	for _, v := range variants {
		sorted := slices.Sorted(slices.Values(v.columns))
		series := kit.Series{Name: v.name, Style: kit.Steps, X: slices.Compact(slices.Clone(sorted))}
		for _, x := range series.X {
			series.Y = append(series.Y, math.Round(1000*stat.CDF(x, stat.Empirical, sorted, nil))/10)
		}
		row := []string{v.name}
		for _, share := range []float64{0, 0.25, 0.5, 0.75, 1} {
			row = append(row, kit.Num(stat.Quantile(share, stat.Empirical, sorted, nil)))
		}
		medians = append(medians, row[3])
		chart.Series, table.Rows = append(chart.Series, series), append(table.Rows, append(row, kit.Num(stat.Mean(v.ms, nil))))
	}
	summary := fmt.Sprintf("Over %s, the median number of columns is %s for CG, %s for CG_A and %s for CG_BAT.",
		kit.Count(len(variants[0].columns), "network"), medians[0], medians[1], medians[2])
	return kit.Findings{Summary: summary, Charts: []kit.Chart{chart}, Tables: []kit.Table{table}}
}
