package scene

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"airfield/engine/scene/internal/heading"
	"airfield/engine/scene/internal/table"
)

// guessColumns names the columns of a table without a known header, by what they hold.
func (im *importer) guessColumns() error {
	// The titles go only from a copy, since in a link list every row may be text.
	data := *im.Table
	width := data.Width()
	titles := slices.IndexFunc(data.Rows, func(r table.Row) bool {
		return r.Numbers() >= 2 && len(r.Cells) >= width || r.Numbers() >= 1 && len(r.Cells) == width
	})
	data.Rows = data.Rows[max(titles, 0):]
	width = data.Width()
	x := firstNumberPair(&data)
	isLinks, err := im.looksLikeLinks(&data, x >= 0)
	if err != nil {
		return err
	}
	if isLinks {
		im.assumeLinks()
		return nil
	}
	if x < 0 {
		return fmt.Errorf(`line %d: found no coordinates in %.60q; a point list has two columns of numbers, best headed "x" and "y" or "lat" and "lon", and a link list has "from" and "to"`,
			im.Rows[0].Line, strings.Join(im.Rows[0].Cells, string(im.Separator)))
	}
	above := im.Rows[:max(titles, 0)]
	im.Rows = data.Rows
	if len(above) > 0 && len(above[len(above)-1].Cells) == width {
		if err := refuseHalfHeader(above[len(above)-1]); err != nil {
			return err
		}
	}
	im.noteRows(linesOf(above), "Skipped as a title or header")
	names := make([]string, width)
	if x == 0 && width > 2 && mostlyNumbers(&data, 2) && numbersRows(data.Rows) {
		x = 1
	}
	if x > 0 {
		names[0] = "id"
	} else if width > 2 && !mostlyNumbers(&data, 2) {
		names[2] = "id"
	}
	names[x], names[x+1] = "x", "y"
	im.assume(names)
	return nil
}

// refuseHalfHeader keeps a misspelt header, such as "y,ex", from being read by position.
func refuseHalfHeader(row table.Row) error {
	columns := heading.ParseRow(row.Cells)
	for _, m := range []heading.Meaning{heading.X, heading.Y, heading.Lat, heading.Lon} {
		if at := columns.Find(m); at >= 0 {
			return fmt.Errorf(`line %d: the header has %.40q but not the other coordinate; name them "x" and "y", or "lat" and "lon"`, row.Line, columns[at].Title)
		}
	}
	return nil
}

// assume gives the table a header, and tells the user.
func (im *importer) assume(names []string) {
	for i := range names {
		if names[i] == "" {
			names[i] = "column" + strconv.Itoa(i+1)
		}
	}
	im.columns = heading.ParseRow(names)
	im.note("No header names the columns, so they were read as %.80s.", strings.Join(names, ", "))
}

func (im *importer) assumeLinks() {
	// Leading rows of text that name no node are titles.
	if im.Base != nil {
		find := im.Base.nodeFinder()
		first := slices.IndexFunc(im.Rows, func(r table.Row) bool { return find(r.Cell(0)) >= 0 || find(r.Cell(1)) >= 0 })
		if first > 0 && !slices.ContainsFunc(im.Rows[:first], func(r table.Row) bool { return r.Numbers() >= 2 }) {
			im.noteRows(linesOf(im.Rows[:first]), "Skipped as a title or header")
			im.Rows = im.Rows[first:]
		}
	}
	names := make([]string, max(2, im.Width()))
	names[0], names[1] = "from", "to"
	im.assume(names)
}

// looksLikeLinks reports whether the first two columns name nodes of the base scene.
func (im *importer) looksLikeLinks(data *table.Table, couldBePoints bool) (bool, error) {
	if im.Base == nil {
		return false, nil
	}
	find := im.Base.nodeFinder()
	links := 0
	for _, row := range data.Rows {
		if from, to := find(row.Cell(0)), find(row.Cell(1)); from >= 0 && to >= 0 && from != to {
			links++
		}
	}
	named := func(words ...string) bool {
		return slices.ContainsFunc(words, func(w string) bool { return strings.Contains(strings.ToLower(im.title), w) })
	}
	switch {
	case !couldBePoints:
		return links > 0, nil
	case named("link", "edge", "arcs") && 2*links > len(data.Rows):
		return true, nil
	case links < len(data.Rows), named("node", "point", "loc", "coord"), data.Width() > 2 && numbersRows(data.Rows):
		return false, nil
	}
	return false, fmt.Errorf(`line %d: these numbers may be coordinates, or ids of the nodes to link; add a first line "x%cy" or "from%[2]cto"`, data.Rows[0].Line, im.Separator)
}

// firstNumberPair returns the first of two adjacent columns of numbers, or -1.
func firstNumberPair(t *table.Table) int {
	for column := range t.Width() - 1 {
		if mostlyNumbers(t, column) && mostlyNumbers(t, column+1) {
			return column
		}
	}
	return -1
}

// mostlyNumbers is lenient, so that a slip in one cell is reported as such.
func mostlyNumbers(t *table.Table, column int) bool {
	numbers := 0
	for _, row := range t.Rows {
		if table.IsNumber(row.Cell(column)) {
			numbers++
		}
	}
	return 2*numbers >= len(t.Rows)
}

// numbersRows reports whether the first column looks like ids: whole numbers
// that rise, or that nearly all differ and leave few gaps.
func numbersRows(rows []table.Row) bool {
	var ids []int
	for _, row := range rows {
		if id, err := strconv.Atoi(row.Cell(0)); err == nil && id >= 0 {
			ids = append(ids, id)
		} else if table.IsNumber(row.Cell(0)) {
			return false
		}
	}
	n, rising := len(ids), slices.IsSorted(ids)
	slices.Sort(ids)
	ids = slices.Compact(ids)
	return n > 0 && 10*len(ids) >= 9*n && (rising || ids[len(ids)-1]-ids[0] < 2*n)
}
