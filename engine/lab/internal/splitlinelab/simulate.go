package splitlinelab

import (
	"fmt"
	"math"
	"math/bits"
	"math/rand/v2"

	"airfield/engine/lab/internal/kit"
	"airfield/engine/splitline"
)

// runTrials repeats a trial that costs work, and reports about twenty times.
func runTrials(s *kit.Study, work int, trial func(), findings func(trials float64) kit.Findings) error {
	total := s.Params.Int("trials")
	for done := 1; done <= total; done++ {
		trial()
		stop := s.Budget.Tick(work)
		if stop || done == total || done%(total/20+1) == 0 {
			f := findings(float64(done))
			f.Done = float64(done) / float64(total)
			s.Report(f)
		}
		if stop {
			break
		}
	}
	return nil
}

// listenAt plays random splitlines on a segment of length 1 to a node at x. It
// calls heard with what the node knows after 0, 1, ..., rounds of them.
func listenAt(x float64, rounds int, random *rand.Rand, heard func(t int, known splitline.Interval)) {
	known := splitline.Interval{High: 1}
	for t := range rounds + 1 {
		heard(t, known)
		if line := random.Float64(); line <= x {
			known.Low, known.Below = max(known.Low, line), known.Below+1
		} else {
			known.High = min(known.High, line)
		}
	}
}

func runRandom(s *kit.Study) error {
	const places = 20
	rounds, random := s.Params.Int("rounds"), s.Params.Random()
	// The sums of uncertainty, by round, at each of the places and at a random one.
	sums := make([][]float64, places+2)
	for i := range sums {
		sums[i] = make([]float64, rounds+1)
	}
	anywhere := sums[places+1]
	trial := func() {
		for i, sum := range sums {
			x := float64(i) / places
			if i > places {
				x = random.Float64()
			}
			listenAt(x, rounds, random, func(t int, known splitline.Interval) { sum[t] += known.High - known.Low })
		}
	}
	return runTrials(s, 4*places*rounds, trial, func(trials float64) kit.Findings {
		byRound := kit.Chart{Title: "Expected uncertainty (Figure 3.2)", XLabel: "Splitlines heard", YLabel: "Share of ℓ"}
		add := func(name string, sum []float64, formula func(t int) float64) {
			byRound.Series = append(byRound.Series, overRounds(name, kit.Line, 0, rounds, formula),
				overRounds(name+", simulated", kit.Dots, 0, rounds, func(t int) float64 { return sum[t] / trials }))
		}
		add("In the middle", sums[places/2], func(t int) float64 { return splitline.ExpectedAt(t, 0.5) })
		add("Anywhere", anywhere, splitline.Expected)
		add("At a beacon", sums[0], func(t int) float64 { return splitline.ExpectedAt(t, 0) })
		simulated := kit.Series{Name: "Simulated", Style: kit.Dots}
		for i, sum := range sums[:places+1] {
			simulated.X, simulated.Y = append(simulated.X, float64(i)/places), append(simulated.Y, sum[rounds]/trials)
		}
		byPlace := kit.Chart{
			Title: fmt.Sprintf("By place, after %s (Figure 3.1)", kit.Count(rounds, "splitline")), XLabel: "Place, from A to B", YLabel: "Share of ℓ",
			Series: []kit.Series{overPlaces("Formula", kit.Line, func(x float64) float64 { return splitline.ExpectedAt(rounds, x) }), simulated},
		}
		return kit.Findings{Charts: []kit.Chart{byRound, byPlace}, Summary: fmt.Sprintf("After %s, the mean uncertainty is %s ℓ; the formula gives %s ℓ.",
			kit.Count(rounds, "splitline"), kit.Num(anywhere[rounds]/trials), kit.Num(splitline.Expected(rounds)))}
	})
}

// histogram gathers places between 0 and 1.
type histogram struct {
	bins  [40]float64
	total float64
}

func (h *histogram) add(x float64) {
	h.bins[int(x*float64(len(h.bins)))]++
	h.total++
}

func (h *histogram) density(name string) kit.Series {
	s, bins := kit.Series{Name: name, Style: kit.Dots}, float64(len(h.bins))
	for i, count := range h.bins {
		s.X, s.Y = append(s.X, (float64(i)+0.5)/bins), append(s.Y, count*bins/h.total)
	}
	return s
}

func runEstimators(s *kit.Study) error {
	const near = 0.005 // how close a midpoint must be to count as the estimate
	rounds, estimate, random := s.Params.Int("rounds"), s.Params.Float("estimate"), s.Params.Random()
	var midpoints, counts histogram
	var midpointError, countError float64
	trial := func() {
		x := random.Float64()
		var last splitline.Interval
		listenAt(x, rounds, random, func(_ int, known splitline.Interval) { last = known })
		midpoint, share := (last.Low+last.High)/2, float64(last.Below)/float64(rounds)
		midpointError += (midpoint - x) * (midpoint - x)
		countError += (share - x) * (share - x)
		if math.Abs(midpoint-estimate) < near {
			midpoints.add(x)
		}
		if math.Abs(share-estimate) < 1e-9 {
			counts.add(x)
		}
	}
	return runTrials(s, 4*rounds, trial, func(trials float64) kit.Findings {
		chart := densityChart(rounds, estimate)
		chart.Series = append(chart.Series, midpoints.density("With location messages, simulated"))
		if counts.total > 0 {
			chart.Series = append(chart.Series, counts.density("Counting, simulated"))
		}
		return kit.Findings{Charts: []kit.Chart{chart}, Summary: fmt.Sprintf("The root-mean-square error is %s ℓ with location messages and %s ℓ without.",
			kit.Num(math.Sqrt(midpointError/trials)), kit.Num(math.Sqrt(countError/trials)))}
	})
}

func runReverseBinary(s *kit.Study) error {
	n, random := s.Params.Int("positions"), s.Params.Random()
	order, err := splitline.ReverseBinary(n)
	if err != nil {
		return err
	}
	worst := order.Worst(s.Budget)
	if worst == nil {
		return nil
	}
	exact := func(t int) float64 { return float64(worst.At(t)) / float64(n+1) }
	// Theorem 3.37, at the last power of two.
	guarantee := func(t int) float64 { return 4 / float64(int(1)<<bits.Len(uint(t))) }
	sum, pastGuarantee, pastExact := make([]float64, n+1), make([]float64, n+1), make([]float64, n+1)
	trial := func() {
		listenAt(random.Float64(), n, random, func(t int, known splitline.Interval) {
			u := known.High - known.Low
			sum[t] += u
			if u > guarantee(t) {
				pastGuarantee[t]++
			}
			if u > exact(t) {
				pastExact[t]++
			}
		})
	}
	return runTrials(s, 8*n, trial, func(trials float64) kit.Findings {
		mean := func(name string, style kit.Style, sums []float64) kit.Series {
			return overRounds(name, style, 1, n, func(t int) float64 { return sums[t] / trials })
		}
		return kit.Findings{
			Summary: fmt.Sprintf("On %d positions, reverse-binary stays within a factor %s of the lower bound.", n, kit.Num(worst.Ratio())),
			Charts: []kit.Chart{{
				Title: "Worst case against expectation (Figure 3.7)", XLabel: "Splitlines heard", YLabel: "Share of ℓ", LogY: true,
				Series: []kit.Series{
					overRounds("Reverse-binary, guarantee", kit.Steps, 1, n, func(t int) float64 { return min(1, guarantee(t)) }),
					overRounds("Reverse-binary, exact", kit.Steps, 1, n, exact),
					overRounds("Random, in the middle", kit.Line, 1, n, func(t int) float64 { return splitline.ExpectedAt(t, 0.5) }),
					overRounds("Random, anywhere", kit.Dashed, 1, n, splitline.Expected),
					overRounds("Random, at a beacon", kit.Line, 1, n, func(t int) float64 { return splitline.ExpectedAt(t, 0) }),
					mean("Random, simulated", kit.Dots, sum),
				},
			}, {
				Title: "How often random splitlines do worse (Figure 3.8)", XLabel: "Splitlines heard", YLabel: "Probability",
				Series: []kit.Series{mean("Than the guarantee", kit.Line, pastGuarantee), mean("Than the exact worst case", kit.Line, pastExact)},
			}},
		}
	})
}
