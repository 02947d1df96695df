package kit

import (
	"math"
	"strconv"

	"airfield/engine/figure"
)

// View is what the page shows of an answer. It is rebuilt for every answer during
// a drag, so keep it O(n) and quick.
type View struct {
	// Headline is the answer in a few words: "41 of 48 nodes served". The page
	// adds the status, the bound and Outcome.Reason.
	Headline string `json:"headline"`
	// Hint says what to do next, or what to notice, in a sentence.
	Hint string `json:"hint,omitempty"`
	// Idle says that there is nothing to solve yet, so that no status is shown.
	Idle bool `json:"idle,omitempty"`
	// Facts are up to about five figures that stand under the controls.
	Facts  []Fact  `json:"facts,omitempty"`
	Charts []Chart `json:"charts,omitempty"`
	Tables []Table `json:"tables,omitempty"`
	// NodeNotes and LinkNotes, by place in the scene, are what pointing at a node
	// or a drawn link explains, in a sentence or two. The page adds its name.
	NodeNotes []string `json:"nodeNotes,omitempty"`
	LinkNotes []string `json:"linkNotes,omitempty"`
	// Sliders has the ranges that depend on the field or the answer, by parameter.
	Sliders map[string]Range `json:"sliders,omitempty"`
	// Moot names the parameters that have no effect on this field, to hide their controls.
	Moot []string `json:"moot,omitempty"`
	// Start has the values, of the accessors' types, from which a tool or a handle
	// starts while its parameter is not set: the solver's own choice, say.
	Start  Values        `json:"-"`
	Figure figure.Figure `json:"-"`
}

// Fact is one labelled figure.
type Fact struct {
	Label string `json:"label"`
	Value string `json:"value"`
}

// Style is how a series is drawn.
type Style string

const (
	Line   Style = "line"
	Dashed Style = "dashed" // for a bound or a formula
	Steps  Style = "steps"
	Dots   Style = "dots"
	Bars   Style = "bars"
)

// Chart plots series against one x axis.
type Chart struct {
	Title  string   `json:"title"`
	XLabel string   `json:"xLabel"`
	YLabel string   `json:"yLabel"`
	LogX   bool     `json:"logX,omitempty"`
	LogY   bool     `json:"logY,omitempty"`
	Series []Series `json:"series"`
	// Marks are x values with a vertical line: the current t or k.
	Marks Numbers `json:"marks,omitempty"`
	// Categories, if set, names the x values 0, 1, 2, ... of a bar chart.
	Categories []string `json:"categories,omitempty"`
	// Folded hides the chart until the user asks for it.
	Folded bool `json:"folded,omitempty"`
}

// Series has X in rising order, without repeats. A NaN in Y is a gap.
type Series struct {
	Name  string  `json:"name"`
	Style Style   `json:"style"`
	X     Numbers `json:"x"`
	Y     Numbers `json:"y"`
}

// Numbers is a list that JSON can hold: what is not finite becomes null.
type Numbers []float64

// MarshalJSON keeps eight digits, which is plenty for a chart.
func (n Numbers) MarshalJSON() ([]byte, error) {
	out := []byte{'['}
	for i, x := range n {
		if i > 0 {
			out = append(out, ',')
		}
		if math.IsNaN(x) || math.IsInf(x, 0) {
			out = append(out, "null"...)
		} else {
			out = strconv.AppendFloat(out, x, 'g', 8, 64)
		}
	}
	return append(out, ']'), nil
}

// Table is folded away under its title. It has text in Rows, whose first column
// heads the row, or it is a heat table.
type Table struct {
	Title   string     `json:"title"`
	Caption string     `json:"caption,omitempty"`
	Columns []string   `json:"columns"`
	Rows    [][]string `json:"rows,omitempty"`
	// Heat makes a square heat table, with Columns naming the rows too. Cells are
	// shaded on a log scale up to 1, and marked beyond it; NaN is blank and +Inf
	// must be given as a large number. Keep to about 60 rows.
	Heat []Numbers `json:"heat,omitempty"`
	// Subjects ties each row (and each column of a heat table) to the field:
	// pointing at it singles out that node or link.
	Subjects []figure.Subject `json:"subjects,omitempty"`
}
