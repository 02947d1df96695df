package backbonelab

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"time"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/stat"

	"airfield/engine/backbone"
	"airfield/engine/lab/internal/kit"
	"airfield/engine/solve"
)

var figure3 = kit.Experiment{
	ID: "craparo-3", Name: "Greedy against exact (Craparo, Figure 3)", Params: studyParams(100),
	About: "Random fields of growing size, with a backbone for every seven nodes. Greedy is only sure of 63% of the optimum; see how close it really gets, and what each method costs.",
	Run:   func(s *kit.Study) error { return greedyAgainstExact(s, false) },
}

var figure6 = kit.Experiment{
	ID: "craparo-6", Name: "The same with mobile nodes (Craparo, Figure 6)", Params: studyParams(50),
	About: "As Figure 3, but with one and a half locations for every node, and nodes that may move to a location nearby.",
	Run:   func(s *kit.Study) error { return greedyAgainstExact(s, true) },
}

func studyParams(largest int) []kit.Param {
	return []kit.Param{
		{Name: "largest", Label: "Largest field", Symbol: "N", Kind: kit.Integer, Min: 10, Max: 200, Default: largest, Slider: kit.Range{Min: 10, Max: 200, Step: 10}},
		{Name: "trials", Label: "Fields of each size", Kind: kit.Integer, Min: 1, Max: 1000, Default: 8, Slider: kit.Range{Min: 1, Max: 50, Step: 1}},
		kit.Seed,
	}
}

// randomProblem scatters nodes over a square. The paper asks only for a
// threshold at which serving all is not trivial.
func randomProblem(random *rand.Rand, nodes int, mobile bool) backbone.Problem {
	const side = 100
	scatter := func(n int) []r2.Vec {
		points := make([]r2.Vec, n)
		for i := range points {
			points[i] = r2.Vec{X: side * random.Float64(), Y: side * random.Float64()}
		}
		return points
	}
	model, k := backbone.Aloha{Alpha: 2, Approximate: true}, max(2, (nodes+3)/7)
	p := backbone.Problem{Nodes: scatter(nodes), K: k, Model: model}
	radius := 0.36 * side / math.Sqrt(float64(k))
	if mobile {
		p.Sites, p.Reach = scatter(nodes/2), slices.Repeat([]float64{side / math.Sqrt(float64(nodes))}, nodes)
		radius *= 0.85
	}
	p.MinThroughput = model.Throughput(1, radius) * float64(k) / float64(nodes)
	return p
}

// timed runs a method for at most limit, and returns its time in milliseconds.
func timed(method func(backbone.Problem, backbone.Options) (backbone.Result, error), p backbone.Problem, budget *solve.Budget, limit time.Duration) (backbone.Result, float64, error) {
	start := time.Now()
	result, err := method(p, backbone.Options{Budget: budget.Slice(limit)})
	return result, max(time.Since(start).Seconds()*1000, 0.01), err
}

func greedy(p backbone.Problem, o backbone.Options) (backbone.Result, error) {
	return backbone.Greedy(p, o, nil)
}

// A sizeTrials gathers the trials on fields of one size.
type sizeTrials struct {
	nodes                             int
	shares, greedyMs, exactMs, milpMs []float64
	unproved                          int
	// skipMILP is set once the paper's MILP has become too slow to wait for.
	skipMILP bool
}

// milpPatience is the longest that a study waits for the paper's MILP.
const milpPatience = 1500 * time.Millisecond

func (t *sizeTrials) add(p backbone.Problem, budget *solve.Budget) error {
	picked, greedyMs, err := timed(greedy, p, budget, time.Minute)
	if err != nil {
		return err
	}
	best, exactMs, err := timed(backbone.Solve, p, budget, 5*time.Second)
	if err != nil {
		return err
	}
	if best.Status != solve.Optimal {
		t.unproved++
	}
	t.shares = append(t.shares, 100*picked.Value/best.Bound)
	t.greedyMs, t.exactMs = append(t.greedyMs, greedyMs), append(t.exactMs, exactMs)
	if !t.skipMILP {
		proof, milpMs, err := timed(backbone.MILP, p, budget, milpPatience)
		t.milpMs, t.skipMILP = append(t.milpMs, milpMs), err != nil || proof.Status != solve.Optimal
	}
	return nil
}

func greedyAgainstExact(study *kit.Study, mobile bool) error {
	random, largest := study.Params.Random(), study.Params.Int("largest")
	var sizes []sizeTrials
	for nodes := 10; nodes <= largest; nodes += 10 {
		t := sizeTrials{nodes: nodes, skipMILP: len(sizes) > 0 && sizes[len(sizes)-1].skipMILP}
		for range study.Params.Int("trials") {
			if err := t.add(randomProblem(random, nodes, mobile), study.Budget); err != nil || study.Budget.Spent() {
				return err
			}
		}
		sizes = append(sizes, t)
		findings := summarize(sizes)
		findings.Done = float64(len(sizes)) / float64(largest/10)
		study.Report(findings)
	}
	return nil
}

func summarize(sizes []sizeTrials) kit.Findings {
	series := func(name string, style kit.Style, y func(sizeTrials) float64) kit.Series {
		s := kit.Series{Name: name, Style: style}
		for _, t := range sizes {
			s.X, s.Y = append(s.X, float64(t.nodes)), append(s.Y, y(t))
		}
		return s
	}
	var shares []float64
	unproved := 0
	for _, t := range sizes {
		shares, unproved = append(shares, t.shares...), unproved+t.unproved
	}
	summary := fmt.Sprintf("Over %s, greedy reached %s%% of the optimum on average, and %s%% at worst.",
		kit.Count(len(shares), "field"), kit.Num(stat.Mean(shares, nil)), kit.Num(slices.Min(shares)))
	if unproved > 0 {
		summary += fmt.Sprintf(" In %d of them the optimum was not proved in time, and its bound stands in.", unproved)
	}
	if i := slices.IndexFunc(sizes, func(t sizeTrials) bool { return t.skipMILP }); i >= 0 {
		summary += fmt.Sprintf(" The paper's MILP is left out from %d nodes on, where it first took over %s s.", sizes[i].nodes, kit.Num(milpPatience.Seconds()))
	}
	return kit.Findings{Summary: summary, Charts: []kit.Chart{
		{Title: "Greedy's share of the optimum", XLabel: "Nodes N", YLabel: "Share of the optimum (%)", Series: []kit.Series{
			series("Mean", kit.Line, func(t sizeTrials) float64 { return stat.Mean(t.shares, nil) }),
			series("Worst", kit.Dots, func(t sizeTrials) float64 { return slices.Min(t.shares) }),
			series("Guarantee 1 − 1/e", kit.Dashed, func(sizeTrials) float64 { return 100 * (1 - 1/math.E) }),
		}},
		{Title: "Computation time", XLabel: "Nodes N", YLabel: "Mean time (ms)", LogY: true, Series: []kit.Series{
			series("Greedy", kit.Line, func(t sizeTrials) float64 { return stat.Mean(t.greedyMs, nil) }),
			series("Exact (auto)", kit.Line, func(t sizeTrials) float64 { return stat.Mean(t.exactMs, nil) }),
			series("The paper's MILP", kit.Line, func(t sizeTrials) float64 {
				if t.skipMILP {
					return math.NaN()
				}
				return stat.Mean(t.milpMs, nil)
			}),
		}},
	}}
}
