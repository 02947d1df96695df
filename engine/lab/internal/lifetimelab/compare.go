package lifetimelab

import (
	"errors"
	"math"
	"slices"
	"time"

	"airfield/engine/lab/internal/kit"
	"airfield/engine/lifetime"
	"airfield/engine/solve"
)

const (
	// glimpseChecks is the budget of each side computation of a view: some
	// milliseconds, and the same on every machine.
	glimpseChecks = 250
	maxRivalArcs  = 4000
)

// rivals is what short searches learn about both topologies.
type rivals struct {
	single, multiple solve.Outcome
}

// glimpseRivals leaves out what auto is itself working on.
func (n *network) glimpseRivals(method string) rivals {
	glimpse := func(single bool) solve.Outcome {
		if method == "auto" && single == n.problem.Single {
			return solve.Outcome{}
		}
		p := n.problem
		p.Single = single
		result, _ := lifetime.Auto(p, lifetime.Options{Budget: solve.Checks(glimpseChecks)})
		return result.Outcome
	}
	return rivals{glimpse(true), glimpse(false)}
}

// comparison sets one tree against many, and both against the bound.
func (p *presentation) comparison() kit.Chart {
	r := p.rivals()
	own := &r.multiple
	if p.problem.Single {
		own = &r.single
	}
	if p.method == "auto" || p.Value > own.Value {
		*own = p.Outcome
	}
	chart := kit.Chart{Title: "One " + p.noun() + " against many", YLabel: "Rounds"}
	bars := kit.Series{Name: "Rounds", Style: kit.Bars}
	add := func(name string, rounds float64) {
		chart.Categories = append(chart.Categories, name)
		bars.X, bars.Y = append(bars.X, float64(len(bars.X))), append(bars.Y, rounds)
	}
	if p.method != "auto" {
		add("This method", p.Value)
	}
	add("Single", r.single.Value)
	add("Multiple", max(r.multiple.Value, r.single.Value))
	if bound, ok := r.multiple.Stats["relaxation"]; ok {
		add("LP bound", bound)
	} else if r.multiple.HasBound {
		add("Bound", r.multiple.Bound)
	}
	if r.single.Status != solve.Optimal || r.multiple.Status != solve.Optimal {
		chart.XLabel = "Best found so far"
	}
	chart.Series = []kit.Series{bars}
	return chart
}

var roundsByBattery = kit.Experiment{
	ID: "rounds-by-battery", Name: "Larger batteries, more rounds", OnScene: true, Run: sweepBatteries,
	About: "This field with every battery scaled from nothing to double: one tree, many trees, and the LP bound, in which rounds may be split.",
}

func sweepBatteries(study *kit.Study) error {
	const points = 20
	n, err := newNetwork(study.Field)
	if err != nil {
		return err
	}
	if len(n.Points) < 2 {
		study.Report(kit.Findings{Done: 1, Summary: "Add some nodes to see this chart."})
		return nil
	}
	scales, single, multiple, bound := kit.Numbers{0}, kit.Numbers{0}, kit.Numbers{0}, kit.Numbers{0}
	summary := "Every point is proved optimal."
	for i := 1; i <= points; i++ {
		p, scale := n.problem, 2*float64(i)/points
		p.Batteries = slices.Clone(p.Batteries)
		for v := range p.Batteries {
			p.Batteries[v] *= scale
		}
		for _, series := range []*kit.Numbers{&single, &multiple} {
			p.Single = series == &single
			result, err := lifetime.Auto(p, lifetime.Options{Budget: study.Budget.Slice(200 * time.Millisecond)})
			if errors.Is(err, lifetime.ErrUnlimited) {
				study.Report(kit.Findings{Done: 1, Summary: "Sending costs next to nothing here, so the batteries last for ever."})
				return nil
			} else if err != nil {
				return err
			}
			if *series = append(*series, result.Value); result.Status != solve.Optimal {
				summary = "Some points are the best that a short search found."
			}
		}
		limit, done, _ := lifetime.Fractional(p, study.Budget.Slice(time.Second))
		if study.Budget.Spent() {
			return nil
		}
		if !done {
			limit = math.NaN()
		}
		scales, bound = append(scales, scale), append(bound, limit)
		study.Report(kit.Findings{Done: float64(i) / points, Summary: summary, Charts: []kit.Chart{{
			Title: "Rounds against battery size", XLabel: "Batteries, times their present size", YLabel: "Rounds", Marks: kit.Numbers{1},
			Series: []kit.Series{
				{Name: "Multiple topology", Style: kit.Line, X: scales, Y: multiple},
				{Name: "Single topology", Style: kit.Line, X: scales, Y: single},
				{Name: "LP bound", Style: kit.Dashed, X: scales, Y: bound},
			},
		}}})
	}
	return nil
}
