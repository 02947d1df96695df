// Package table reads delimited text as people save it. It finds the separator,
// the header and the decimal mark, and knows nothing of what the columns mean.
package table

import (
	"fmt"
	"slices"
	"strings"
)

const (
	// MaxColumns is the width of the widest table.
	MaxColumns = 500
	// sampleRows is how many rows show the separator, and how far down a header may be.
	sampleRows = 100
)

// Row is a line's cells, trimmed, without the empty ones at its end.
type Row struct {
	Line  int
	Cells []string
}

// Cell returns the cell in a column, or "" if there is none.
func (r Row) Cell(column int) string {
	if column < 0 || column >= len(r.Cells) {
		return ""
	}
	return r.Cells[column]
}

// Numbers counts the cells that are numbers.
func (r Row) Numbers() int {
	n := 0
	for _, cell := range r.Cells {
		if IsNumber(cell) {
			n++
		}
	}
	return n
}

// Table is a file's rows, sorted by what they are.
type Table struct {
	// Header is nil unless one was recognised.
	Header []string
	Rows   []Row
	// Skipped has the rows above the header, and repeats of the header.
	Skipped []Row
	// Commented has the comments that look like data rows.
	Commented []Row
	// Separator is 0 in a table that was not read from delimited text.
	Separator byte
}

// Read splits text, whose lines end in "\n", into at most maxRows rows. The
// header is the first row, or comment above the data, that isHeader accepts.
func Read(text string, maxRows int, isHeader func(cells []string) bool) (*Table, error) {
	separators := []byte{'\t', ';', '|', ',', blanks}
	// Excel's way to declare the separator.
	if first, rest, _ := strings.Cut(text, "\n"); strings.HasPrefix(strings.ToLower(strings.TrimPrefix(first, `"`)), "sep=") {
		if declared := strings.Trim(first, `"`)[len("sep="):]; declared != "" {
			separators, text = []byte{declared[0]}, "\n"+rest
		}
	}
	var best byte
	bestScore := -1
	for _, separator := range separators {
		// A fault is reported from the full read, if this separator wins in spite of it.
		sample, _ := read(text, separator, sampleRows, isHeader)
		if score := sample.score(); score > bestScore {
			best, bestScore = separator, score
		}
	}
	t, err := read(text, best, maxRows+sampleRows+1, isHeader)
	if err == nil && len(t.Rows)+len(t.Skipped) > maxRows+sampleRows {
		err = fmt.Errorf("there are more than %d rows, which is the limit", maxRows)
	}
	return t, err
}

func read(text string, separator byte, most int, isHeader func([]string) bool) (*Table, error) {
	rows, comments, err := split(text, separator, most)
	t := &Table{Rows: rows, Separator: separator}
	t.findHeader(isHeader)
	if t.Header == nil && len(rows) > 0 {
		t.findCommentedHeader(comments, isHeader)
	}
	for _, c := range comments {
		row := t.uncomment(c)
		if row.Numbers() >= 2 && (len(t.Rows) == 0 || len(row.Cells) == len(t.Rows[0].Cells)) {
			t.Commented = append(t.Commented, row)
		}
	}
	return t, err
}

func (t *Table) findHeader(isHeader func([]string) bool) {
	for i, row := range t.Rows[:min(len(t.Rows), sampleRows)] {
		cells := t.joinUnits(row.Cells)
		if !isHeader(cells) {
			continue
		}
		// A title such as "Positions x and y" may stand above the real header.
		if i+1 < len(t.Rows) && isHeader(t.joinUnits(t.Rows[i+1].Cells)) {
			continue
		}
		below := t.Rows[i+1:]
		t.Header, t.Skipped, t.Rows = cells, slices.Clone(t.Rows[:i]), nil
		for _, r := range below {
			if slices.EqualFunc(r.Cells, row.Cells, strings.EqualFold) {
				t.Skipped = append(t.Skipped, r)
			} else {
				t.Rows = append(t.Rows, r)
			}
		}
		return
	}
}

// findCommentedHeader accepts "# id x y", as plotting tools write, and "#,x,y".
func (t *Table) findCommentedHeader(comments []Row, isHeader func([]string) bool) {
	width := t.Width()
	for _, c := range comments[:min(len(comments), sampleRows)] {
		cells := t.joinUnits(t.uncomment(c).Cells)
		if len(cells) > 0 && cells[0] == "" {
			cells[0] = "#"
		} else if t.Separator == blanks && len(cells) == width-1 && strings.HasPrefix(c.Cells[0], "#") {
			cells = append([]string{"#"}, cells...)
		}
		if c.Line < t.Rows[0].Line && len(cells) == width && isHeader(cells) {
			t.Header = cells
		}
	}
}

func (t *Table) uncomment(comment Row) Row {
	s := splitter{rest: strings.TrimLeft(comment.Cells[0], "#%/"), line: comment.Line, separator: t.Separator}
	row, _ := s.row() // A comment need not be well formed.
	return row
}

// joinUnits mends a header such as "x (m) y (m)" that blanks have split.
func (t *Table) joinUnits(cells []string) []string {
	if t.Separator != blanks {
		return cells
	}
	var joined []string
	for _, cell := range cells {
		if len(joined) > 0 && strings.IndexAny(cell, "([") == 0 {
			joined[len(joined)-1] += " " + cell
		} else {
			joined = append(joined, cell)
		}
	}
	return joined
}

// Width is the commonest number of cells in a row; of equals, the largest.
func (t *Table) Width() int {
	var counts [MaxColumns + 1]int
	width := 0
	for _, row := range t.Rows {
		n := len(row.Cells)
		if counts[n]++; counts[n] > counts[width] || counts[n] == counts[width] && n > width {
			width = n
		}
	}
	return width
}

// score says how well the separator suits the text: a header counts most, then
// rows with two whole numbers, then rows that are split at all.
func (t *Table) score() int {
	score := 0
	for _, row := range t.Rows {
		if len(row.Cells) < 2 {
			continue
		}
		score++
		if row.Numbers() >= 2 && !slices.ContainsFunc(row.Cells, t.isFragment) {
			score += 2
		}
	}
	if t.Header != nil && (score > 0 || len(t.Rows) == 0) {
		score += 4 * sampleRows
	}
	return score
}

// isFragment recognises what a comma cuts from between two decimal numbers: the "5 2" of "1,5 2,5".
func (t *Table) isFragment(cell string) bool {
	return t.Separator == ',' && strings.ContainsAny(cell, " \t;|") && strings.Trim(cell, "0123456789- \t;|") == ""
}
