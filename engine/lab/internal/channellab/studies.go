package channellab

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"time"

	"airfield/engine/channel"
	"airfield/engine/lab/internal/kit"
)

var widthSweep = kit.Experiment{
	ID: "demand-by-width", Name: "Narrow or wide?", OnScene: true, Run: sweepWidth,
	About: "This field with the same width at every station, against the best mix of widths. The curve climbs as the links widen, and drops whenever one is lost.",
}

// sweepPoints is about how many widths a sweep tries.
const sweepPoints = 80

func sweepWidth(study *kit.Study) error {
	n, err := newNetwork(study.Field)
	if err != nil {
		return err
	}
	best, err := channel.Solve(n.problem, channel.Options{Budget: study.Budget.Slice(time.Second)})
	if err != nil {
		return err
	}
	var critical, widths, values kit.Numbers
	for _, l := range n.problem.Links {
		if l.Capacity > 0 {
			critical = append(critical, l.Capacity)
		}
	}
	slices.Sort(critical)
	critical = slices.Compact(critical)
	if len(critical) == 0 {
		study.Report(kit.Findings{Done: 1, Summary: "This chart needs a station with a client in reach."})
		return nil
	}
	p := n.problem
	p.Stations = slices.Clone(p.Stations)
	for i := 0; i < len(critical); i += 1 + len(critical)/sweepPoints {
		// Just past a critical capacity lies the foot of the drop.
		for _, width := range [...]float64{critical[i], critical[i] * (1 + 1e-6)} {
			if len(widths) > 0 && width <= widths[len(widths)-1] {
				continue
			}
			for b := range p.Stations {
				p.Stations[b].Width = width
			}
			r, err := channel.Solve(p, channel.Options{Budget: study.Budget})
			if err != nil || study.Budget.Spent() {
				return err
			}
			widths, values = append(widths, width), append(values, r.Value)
		}
	}
	peak := slices.Index(values, slices.Max(values))
	study.Report(kit.Findings{
		Done:    1,
		Summary: fmt.Sprintf("Of the common widths tried, %s is best and satisfies %s. A width for each station satisfies %s.", kit.Num(widths[peak]), kit.Num(values[peak]), kit.Num(best.Value)),
		Charts: []kit.Chart{{
			Title: "Satisfied demand against a common width", XLabel: "Width τ", YLabel: "Satisfied demand", LogX: true,
			Series: []kit.Series{
				{Name: "One width for all", Style: kit.Line, X: widths, Y: values},
				{Name: "A width for each", Style: kit.Dashed, X: widths, Y: slices.Repeat(kit.Numbers{best.Value}, len(widths))},
			},
		}},
	})
	return nil
}

var integralityGap = kit.Experiment{
	ID: "azar-gap", Name: "The weak LP's gap (Azar et al., 3.2)", Run: measureGap,
	About:  "One station, and groups of clients that halve in number as their critical capacity doubles. The weak LP overrates this field more and more; the LP of section 3.3 does not.",
	Params: []kit.Param{{Name: "levels", Label: "Doublings", Symbol: "log r", Kind: kit.Integer, Min: 2, Max: 11, Default: 10, Slider: kit.Range{Min: 2, Max: 11, Step: 1}}},
}

func measureGap(study *kit.Study) error {
	var clients, weak, strong kit.Numbers
	last, options := study.Params.Int("levels"), channel.Options{Budget: study.Budget}
	unused := rand.New(rand.NewPCG(0, 0)) // Only the LPs' values matter here.
	for levels := 2; levels <= last; levels++ {
		p := channel.Problem{Stations: []channel.Station{{Budget: math.Inf(1)}}}
		for i := 0; i <= levels; i++ {
			for range 1 << (levels - i) {
				p.Links = append(p.Links, channel.Link{Client: len(p.Demands), Capacity: math.Ldexp(1, i)})
				p.Demands = append(p.Demands, math.Ldexp(1, i)/float64(levels))
			}
		}
		best, _ := channel.Solve(p, options)
		_, first, _ := channel.RoundWeak(p, unused, options)
		_, second, err := channel.Round(p, unused, options)
		if err != nil || study.Budget.Spent() {
			return err
		}
		clients, weak, strong = append(clients, float64(len(p.Demands))), append(weak, first.Bound/best.Value), append(strong, second.Bound/best.Value)
		study.Report(kit.Findings{
			Done:    float64(levels-1) / float64(last-1),
			Summary: fmt.Sprintf("With %s, the weak LP promises %.2f times the optimum.", kit.Count(len(p.Demands), "client"), weak[len(weak)-1]),
			Charts: []kit.Chart{{
				Title: "Bound against the optimum", XLabel: "Clients", YLabel: "Bound ÷ optimum", LogX: true,
				Series: []kit.Series{{Name: "Weak LP (3.2)", Style: kit.Line, X: clients, Y: weak}, {Name: "Strong LP (3.3)", Style: kit.Line, X: clients, Y: strong}},
			}},
		})
	}
	return nil
}
