package sinrlab

import (
	"fmt"

	"gonum.org/v1/gonum/stat"

	"airfield/engine/lab/internal/kit"
	"airfield/engine/sinr"
	"airfield/engine/solve"
)

// variants are those of van Dijk's section 5.3.1.
var variants = []struct {
	name string
	sinr.Variant
}{
	{"Rules and bound", sinr.Variant{}},
	{"Rules only", sinr.Variant{NoBound: true}},
	{"Bound only", sinr.Variant{NoRules: true}},
	{"Enumeration", sinr.Variant{NoRules: true, NoBound: true}},
}

// measure runs the first count variants on a problem, and returns the statistics
// of each. It returns nil if the study has been stopped.
func measure(study *kit.Study, p sinr.Problem, count int) ([]map[string]float64, error) {
	var stats []map[string]float64
	for _, v := range variants[:count] {
		r, err := sinr.Branch(p, v.Variant, solve.Options[sinr.Set]{Budget: study.Budget})
		if err != nil || study.Budget.Spent() {
			return nil, err
		}
		stats = append(stats, r.Stats)
	}
	return stats, nil
}

func compareVariants(study *kit.Study) error {
	sides := []float64{1, 2, 3, 5, 8, 15, 30}
	var sweeps []*sweep
	for range variants {
		sweeps = append(sweeps, newSweep(sides))
	}
	runs, rng := study.Params.Int("trials")*len(sides), study.Params.Random()
	for done := range runs {
		k := done % len(sides)
		stats, err := measure(study, sinr.Binomial(study.Params.Int("links"), sinr.Region{Side: sides[k]}, rng), len(variants))
		if stats == nil {
			return err
		}
		chart := kit.Chart{Title: "Work of the four variants", XLabel: "Side of the square L", YLabel: "Search steps (geometric mean)", LogX: true, LogY: true}
		for v, s := range sweeps {
			s.samples[k] = append(s.samples[k], stats[v]["nodes"]+stats[v]["bigSteps"])
			chart.Series = append(chart.Series, s.series(variants[v].name, kit.Line, func(x []float64) float64 { return stat.GeometricMean(x, nil) }))
		}
		study.Report(kit.Findings{Done: float64(done+1) / float64(runs), Charts: []kit.Chart{chart}})
	}
	return nil
}

func branchingFactors(study *kit.Study) error {
	const (
		first, width, bins = 0.9, 0.02, 56
		withRules          = 2
	)
	trials, rng := study.Params.Int("trials"), study.Params.Random()
	var counts [withRules][bins]float64
	var sums [withRules]float64
	middles := make(kit.Numbers, bins)
	for b := range middles {
		middles[b] = first + width*(float64(b)+0.5)
	}
	for done := 1; done <= trials; done++ {
		stats, err := measure(study, sinr.Binomial(study.Params.Int("links"), regionOf(study.Params), rng), withRules)
		if stats == nil {
			return err
		}
		chart := kit.Chart{Title: "Effective branching factor", XLabel: "Effective branching factor", YLabel: "Instances", Marks: kit.Numbers{1.888}}
		for v := range stats {
			factor := stats[v]["branchingFactor"]
			counts[v][min(max(int((factor-first)/width), 0), bins-1)]++
			sums[v] += factor
			chart.Series = append(chart.Series, kit.Series{Name: variants[v].name, Style: kit.Bars, X: middles, Y: append(kit.Numbers{}, counts[v][:]...)})
		}
		study.Report(kit.Findings{
			Done: float64(done) / float64(trials), Charts: []kit.Chart{chart},
			Summary: fmt.Sprintf("Over %s, the mean factor is %s with the bound and %s without. For 22 links on side 5, the thesis reports below 1.1 and about 1.5.",
				kit.Count(done, "instance"), kit.Num(sums[0]/float64(done)), kit.Num(sums[1]/float64(done))),
		})
	}
	return nil
}
