package splitlinelab

import (
	"fmt"
	"math"

	"airfield/engine/lab/internal/kit"
	"airfield/engine/splitline"
)

// overRounds plots y(t) for t from first to last.
func overRounds(name string, style kit.Style, first, last int, y func(t int) float64) kit.Series {
	s := kit.Series{Name: name, Style: style}
	for t := first; t <= last; t++ {
		s.X, s.Y = append(s.X, float64(t)), append(s.Y, y(t))
	}
	return s
}

// overPlaces plots y(x) for x from 0 to 1.
func overPlaces(name string, style kit.Style, y func(x float64) float64) kit.Series {
	const samples = 200
	s := overRounds(name, style, 0, samples, func(i int) float64 { return y(float64(i) / samples) })
	for i := range s.X {
		s.X[i] /= samples
	}
	return s
}

func (h hearing) charts() []kit.Chart {
	n, l := h.positions(), h.frame.length
	uncertainty := kit.Chart{Title: "Worst-case uncertainty w(t)", XLabel: "Splitlines heard t", YLabel: "Positions", LogX: n > 24, LogY: n > 24}
	ratio := kit.Chart{Title: "Distance from the lower bound", XLabel: uncertainty.XLabel, YLabel: "w(t) · (t + 1) / ℓ", LogX: uncertainty.LogX, Folded: true}
	if t := h.problem.Heard; t >= 1 && t <= n {
		uncertainty.Marks = kit.Numbers{float64(t)}
		ratio.Marks = uncertainty.Marks
	}
	for _, s := range append([]named{h.schedule}, h.rivals...) {
		style, w := kit.Steps, func(t int) float64 { return float64(s.Worst.At(t)) }
		if s.Order == nil {
			style, w = kit.Line, func(t int) float64 { return l * splitline.Expected(t) }
		}
		uncertainty.Series = append(uncertainty.Series, overRounds(s.name, style, 1, n, w))
		ratio.Series = append(ratio.Series, overRounds(s.name, kit.Line, 1, n, func(t int) float64 { return w(t) * float64(t+1) / l }))
	}
	uncertainty.Series = append(uncertainty.Series, overRounds("Bound ℓ/(t + 1)", kit.Dashed, 1, n, func(t int) float64 { return l / float64(t+1) }))
	if h.problem.Random == nil {
		return []kit.Chart{uncertainty, ratio}
	}
	uncertainty.Title = "Expected uncertainty 2ℓ/(t + 2)"
	densities := densityChart(max(h.problem.Heard, 1), 0.25)
	densities.Folded = true
	return []kit.Chart{uncertainty, h.byPlaceChart(), densities}
}

// byPlaceChart sets the expectation at each place against this one broadcast.
func (h hearing) byPlaceChart() kit.Chart {
	l, lines := h.frame.length, append(h.distinctLines(), h.frame.length)
	low, next := 0.0, 0
	return kit.Chart{Title: "Uncertainty by place", XLabel: "Place, from A to B", YLabel: "Positions", Folded: true, Series: []kit.Series{
		overPlaces("This seed", kit.Steps, func(x float64) float64 {
			for ; lines[next] < x*l; next++ {
				low = lines[next]
			}
			return lines[next] - low
		}),
		overPlaces("Expected", kit.Dashed, func(x float64) float64 { return l * splitline.ExpectedAt(h.problem.Heard, x) }),
	}}
}

// densityChart is Figure 3.4: where a node really is, given its estimate.
func densityChart(t int, estimate float64) kit.Chart {
	chart := kit.Chart{
		Title:  fmt.Sprintf("True place of a node whose estimate is %s", kit.Num(estimate)),
		XLabel: "Place, from A to B", YLabel: "Probability density",
		Series: []kit.Series{overPlaces("With location messages", kit.Line, func(x float64) float64 { return splitline.MidpointDensity(t, estimate, x) })},
	}
	for _, speedUp := range []int{1, 4, 16} {
		chart.Series = append(chart.Series, overPlaces("Counting "+kit.Count(t*speedUp, "splitline"), kit.Dashed,
			func(x float64) float64 { return splitline.CountDensity(t*speedUp, estimate, x) }))
	}
	return chart
}

func (h hearing) tables() []kit.Table {
	var tables []kit.Table
	if h.front != nil {
		tables = append(tables, frontTable(h.verdict, h.front))
	}
	if table := h.dominanceTable(); len(table.Rows) > 1 {
		tables = append(tables, table)
	}
	if len(h.Lines) > 0 {
		tables = append(tables, h.timingTable())
	}
	return tables
}

func frontTable(title string, front splitline.Front) kit.Table {
	table := kit.Table{
		Title: title, Columns: []string{"Order", "w(1) to w(n)", "Kind"},
		Caption: "One schedule for each uncertainty tuple that no other beats.",
	}
	for _, e := range front {
		table.Rows = append(table.Rows, []string{spell(e.Order, math.MaxInt), spell(e.Worst, math.MaxInt), kindOf(e.Order)})
	}
	return table
}

func (h hearing) dominanceTable() kit.Table {
	table := kit.Table{
		Title: "Which schedule beats which", Columns: []string{"Schedule"},
		Caption: "A row beats a column if it is never worse, and better at some t.",
	}
	var schedules []named
	for _, s := range append([]named{h.schedule}, h.rivals...) {
		if s.Order != nil {
			schedules, table.Columns = append(schedules, s), append(table.Columns, s.name)
		}
	}
	words := map[splitline.Relation]string{
		splitline.Equal: "equal", splitline.Better: "beats", splitline.Worse: "is beaten", splitline.Incomparable: "incomparable",
	}
	for _, a := range schedules {
		row := []string{a.name}
		for _, b := range schedules {
			row = append(row, words[splitline.Compare(a.Worst, b.Worst)])
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

func (h hearing) timingTable() kit.Table {
	const most = 16
	table := kit.Table{
		Title: "Transmit times", Columns: []string{"Round", "Position", "B after A", "C after A"},
		Caption: "The newest rounds, for " + h.Params.Text("medium") + " on a field in metres. D waits for the sum of both delays.",
	}
	size := h.frame.Size()
	for i := max(0, len(h.Lines)-most); i < len(h.Lines); i++ {
		share := h.Lines[i] / h.frame.length
		table.Rows = append(table.Rows, []string{
			fmt.Sprint(h.problem.Offset + i), kit.Num(h.Lines[i]), h.signal.delay(share*size.X, size.X), h.signal.delay(share*size.Y, size.Y),
		})
	}
	return table
}
