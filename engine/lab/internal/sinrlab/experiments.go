package sinrlab

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"

	"airfield/engine/lab/internal/kit"
	"airfield/engine/sinr"
	"airfield/engine/solve"
)

func trialsParam(trials int) kit.Param {
	return kit.Param{Name: "trials", Label: "Random instances", Kind: kit.Integer, Default: trials, Min: 1, Max: 100_000, Slider: kit.Range{Min: 1, Max: float64(4 * trials)}}
}

var experiments = []kit.Experiment{{
	ID: "van-dijk-5.3", Name: "Rules or bound? (van Dijk, Figures 5.3 to 5.5)",
	About: "Search steps of the four variants of Algorithm 1, as the same number of links spreads out. " +
		"In a crowded square only the rules help; in a roomy one the bound does too. The thesis times 22 links; plain enumeration doubles with each.",
	Params: []kit.Param{linksParam(18, 26), trialsParam(10), kit.Seed}, Run: compareVariants,
}, {
	ID: "van-dijk-5.6", Name: "Effective branching factor (van Dijk, Figure 5.6)",
	About:  "How fast the search tree of Algorithm 1 grows on random links, with and without the bound. Enumeration has 2, and the proved worst case is 1.888. The thesis draws 735 instances.",
	Params: []kit.Param{linksParam(22, 40), sideParam(5), trialsParam(300), kit.Seed}, Run: branchingFactors,
}, {
	ID: "van-dijk-5.7", Name: "Best set by size of the region (van Dijk, Figure 5.7)",
	About:  "The optimum for a fixed number of random links as the square grows from side 1 to side 100. With enough room, all links are heard together.",
	Params: []kit.Param{linksParam(30, 60), trialsParam(30), torusParam, kit.Seed}, Run: optimumBySide,
}, {
	ID: "van-dijk-5.8", Name: "Best set by number of links (van Dijk, Figure 5.8)",
	About: "The optimum in a fixed square as links are added. It keeps growing, since ever shorter links turn up; Theorem 5.6 promises at least a multiple of √n. " +
		"The thesis stops at 75 links.",
	Params: []kit.Param{linksParam(300, sinr.MaxBranchLinks), sideParam(1), trialsParam(10), torusParam, kit.Seed}, Run: optimumByLinks,
}, {
	ID: "set-by-threshold", Name: "Best set by threshold", OnScene: true,
	About: "What this field carries at once as receivers grow more demanding.",
	Run:   setByThreshold,
}}

// A sweep gathers, for each x, samples of one quantity.
type sweep struct {
	x       kit.Numbers
	samples [][]float64
}

func newSweep(x []float64) *sweep { return &sweep{x, make([][]float64, len(x))} }

// series summarizes the samples at each x, leaving a gap where there are none.
func (s *sweep) series(name string, style kit.Style, summary func([]float64) float64) kit.Series {
	series := kit.Series{Name: name, Style: style, X: s.x}
	for _, samples := range s.samples {
		y := math.NaN()
		if len(samples) > 0 {
			y = summary(samples)
		}
		series.Y = append(series.Y, y)
	}
	return series
}

func mean(samples []float64) float64 { return stat.Mean(samples, nil) }

// sampleOptima solves a random problem for each x, trial after trial, so that a
// stopped study has the whole curve. It reports a chart of the optima after each.
func sampleOptima(study *kit.Study, x []float64, draw func(x float64) sinr.Problem, finish func(*sweep, *kit.Findings)) error {
	optima, trials := newSweep(x), study.Params.Int("trials")
	for done := range trials * len(x) {
		k := done % len(x)
		r, err := sinr.MaxSet(draw(x[k]), solve.Options[sinr.Set]{Budget: study.Budget})
		if err != nil || study.Budget.Spent() {
			return err
		}
		optima.samples[k] = append(optima.samples[k], r.Value)
		if done >= len(x) && k < len(x)-1 {
			continue
		}
		findings := kit.Findings{Done: float64(done+1) / float64(trials*len(x)), Charts: []kit.Chart{{
			Title: "Size of the best set", YLabel: "Links active at once",
			Series: []kit.Series{
				optima.series("Mean", kit.Line, mean),
				optima.series("Least", kit.Dots, slices.Min[[]float64]),
				optima.series("Greatest", kit.Dots, slices.Max[[]float64]),
			},
		}}}
		finish(optima, &findings)
		study.Report(findings)
	}
	return nil
}

func optimumBySide(study *kit.Study) error {
	sides := []float64{1, 2, 3, 4, 5, 7, 10, 15, 20, 25, 30, 40, 50, 60, 80, 100}
	links, rng := study.Params.Int("links"), study.Params.Random()
	draw := func(side float64) sinr.Problem {
		return sinr.Binomial(links, sinr.Region{Side: side, Torus: study.Params.Bool("torus")}, rng)
	}
	return sampleOptima(study, sides, draw, func(s *sweep, f *kit.Findings) {
		f.Charts[0].XLabel = "Side of the square L"
		if widest := s.samples[len(sides)-1]; len(widest) > 0 {
			f.Summary = fmt.Sprintf("Of %s, on average %s are active at once on side 1, and %s on side 100.", kit.Count(links, "link"), kit.Num(mean(s.samples[0])), kit.Num(mean(widest)))
		}
	})
}

func optimumByLinks(study *kit.Study) error {
	const points = 25
	most, rng := float64(study.Params.Int("links")), study.Params.Random()
	var counts []float64
	for k := 1.0; k <= points; k++ {
		// Closer together at the start, where the curve bends.
		counts = append(counts, math.Ceil(most*k*k/(points*points)))
	}
	counts = slices.Compact(counts)
	draw := func(links float64) sinr.Problem { return sinr.Binomial(int(links), regionOf(study.Params), rng) }
	return sampleOptima(study, counts, draw, func(s *sweep, f *kit.Findings) {
		chart := &f.Charts[0]
		chart.XLabel = "Links n"
		if len(s.samples[len(counts)-1]) == 0 {
			return
		}
		roots := make([]float64, len(counts))
		for k, n := range counts {
			roots[k] = math.Sqrt(n)
		}
		offset, slope := stat.LinearRegression(roots, chart.Series[0].Y, nil, false)
		if math.IsNaN(slope) {
			return
		}
		fit := kit.Series{Name: "Least-squares fit in √n", Style: kit.Dashed, X: counts}
		for _, root := range roots {
			fit.Y = append(fit.Y, offset+slope*root)
		}
		chart.Series = append(chart.Series, fit)
		f.Summary = fmt.Sprintf("The mean optimum is about %s + %s·√n.", kit.Num(offset), kit.Num(slope))
	})
}

func setByThreshold(study *kit.Study) error {
	const checks = 1500 // for each threshold: about a tenth of a second
	n, err := newNetwork(study.Field)
	if err != nil {
		return err
	}
	chart := kit.Chart{Title: "Best set by threshold", XLabel: "Reception threshold β", YLabel: "Links active at once", LogX: true, Marks: kit.Numbers{n.Beta}}
	if n.Weight != nil {
		chart.YLabel = "Weight of the active links"
	}
	found, bound := kit.Series{Name: "Best set found", Style: kit.Line}, kit.Series{Name: "Proved bound", Style: kit.Dashed}
	thresholds := []float64{0.25, 0.35, 0.5, 0.7, 1, 1.4, 2, 3, 4, 6, 8, 12, 16, 24, 32}
	for k, beta := range thresholds {
		p, share := n.Problem, solve.Checks(checks)
		p.Beta = beta
		r, err := sinr.MaxSet(p, solve.Options[sinr.Set]{Budget: solve.Until(func() bool { return share.Spent() || study.Budget.Spent() })})
		if err != nil || study.Budget.Spent() {
			return err
		}
		found.X, found.Y = append(found.X, beta), append(found.Y, r.Value)
		bound.X, bound.Y = found.X, append(bound.Y, r.Bound)
		if chart.Series = []kit.Series{found}; !slices.Equal(found.Y, bound.Y) {
			chart.Series = append(chart.Series, bound)
		}
		study.Report(kit.Findings{Done: float64(k+1) / float64(len(thresholds)), Charts: []kit.Chart{chart}})
	}
	return nil
}
