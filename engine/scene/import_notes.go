package scene

import (
	"fmt"
	"strconv"
	"strings"

	"airfield/engine/scene/internal/table"
)

// listedRows is how many rows a note names before it only counts them.
const listedRows = 5

func (im *importer) note(format string, args ...any) {
	im.notes = append(im.notes, fmt.Sprintf(format, args...))
}

// noteRows says what befell some rows, if there are any: "Skipped: lines 3 and 9."
func (im *importer) noteRows(lines []int, what string) {
	if len(lines) > 0 {
		im.note("%s: %s.", what, im.nameRows(lines))
	}
}

func (im *importer) nameRows(lines []int) string {
	if len(lines) == 1 {
		return fmt.Sprintf("%s %d", im.rowName, lines[0])
	}
	var items []string
	for _, line := range lines[:min(len(lines), listedRows)] {
		items = append(items, strconv.Itoa(line))
	}
	if more := len(lines) - listedRows; more > 0 {
		items = append(items, fmt.Sprintf("%d more", more))
	}
	last := len(items) - 1
	return fmt.Sprintf("%ss %s and %s", im.rowName, strings.Join(items[:last], ", "), items[last])
}

func linesOf(rows []table.Row) []int {
	lines := make([]int, len(rows))
	for i, row := range rows {
		lines[i] = row.Line
	}
	return lines
}

// cellError names the row and the column of a fault.
func (im *importer) cellError(row table.Row, column int, format string, args ...any) error {
	return fmt.Errorf("%s %d, column %.40q: %w", im.rowName, row.Line, im.columns[column].Title, fmt.Errorf(format, args...))
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}
