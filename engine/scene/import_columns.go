package scene

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"airfield/engine/scene/internal/table"
)

// checkShape refuses a table in which a cell could belong to another column than it seems to.
func (im *importer) checkShape(keyColumns ...int) error {
	for _, column := range keyColumns {
		if twin := im.columns.Twin(column); twin >= 0 {
			return fmt.Errorf("columns %d and %d are both headed %.40q; rename one", column+1, twin+1, im.columns[column].Title)
		}
	}
	for _, row := range im.Rows {
		if len(row.Cells) <= len(im.columns) {
			continue
		}
		advice := "give every column a heading"
		switch im.Separator {
		case ',':
			advice = "put quotation marks around any text or number that has a comma in it, or separate with semicolons"
		case ' ':
			advice = "put quotation marks around any text that has a space in it"
		}
		return fmt.Errorf("%s %d has %d cells, but there are %d columns; %s", im.rowName, row.Line, len(row.Cells), len(im.columns), advice)
	}
	return nil
}

// settleMark chooses the decimal mark, unless the user has. It asks only about
// the columns that matter, but takes evidence from the others too.
func (im *importer) settleMark(needed []int, ids ...int) error {
	if im.mark != table.Either {
		return nil
	}
	var doubt *table.Doubt
	if im.mark, doubt = im.FindMark(needed); im.mark != table.Either {
		return nil
	}
	var all []int
	for column := range im.columns {
		if !slices.Contains(ids, column) {
			all = append(all, column)
		}
	}
	if mark, _ := im.FindMark(all); mark != table.Either && doubt != nil {
		im.mark = mark
		return nil
	}
	switch {
	case doubt == nil:
	case strings.Contains(doubt.Cell, ",") || im.Separator == ';':
		return doubt
	case im.Separator == '\t':
		im.note("The point in numbers such as %s (line %d) was read as a decimal point.", doubt.Cell, doubt.Line)
	}
	return nil
}

// isBlank knows the ways in which programs write "no value". NaN is not among
// them: it is the trace of a failed calculation.
func isBlank(cell string) bool {
	switch strings.ToLower(cell) {
	case "", "-", "–", "—", "na", "n/a", "#n/a", "null", "none", `\n`:
		return true
	}
	return false
}

func (im *importer) notANumber(row table.Row, column int) error {
	cell := row.Cell(column)
	switch {
	case cell == "":
		return im.cellError(row, column, "the number is missing")
	case table.IsNumber(cell):
		return im.cellError(row, column, "%.40q is not a number when the decimal mark is %q", cell, string(im.mark))
	}
	return im.cellError(row, column, "%.40q is not a finite number", cell)
}

// An attributeColumn is a column that is neither an id nor a coordinate.
type attributeColumn struct {
	column int
	name   string
	// allowed is nil unless the format defines the attribute.
	allowed *attributeRange
}

// attributeColumns names the columns besides the used ones, avoiding the reserved names.
func (im *importer) attributeColumns(known map[string]attributeRange, reserved []string, used ...int) []attributeColumn {
	taken := slices.Clone(reserved)
	var list []attributeColumn
	for column, h := range im.columns {
		if slices.Contains(used, column) {
			continue
		}
		base := h.Name
		if base == "" {
			base = "column" + strconv.Itoa(column+1)
		}
		for name := range known {
			if strings.EqualFold(name, strings.ReplaceAll(base, "_", "")) {
				base = name
			}
		}
		a := attributeColumn{column: column, name: base}
		for n := 2; slices.Contains(taken, a.name); n++ {
			a.name = base + "_" + strconv.Itoa(n)
		}
		if allowed, defined := known[a.name]; defined {
			a.allowed = &allowed
		}
		taken, list = append(taken, a.name), append(list, a)
	}
	return list
}

// definedColumns lists the columns that must hold numbers.
func definedColumns(list []attributeColumn) (columns []int) {
	for _, a := range list {
		if a.allowed != nil {
			columns = append(columns, a.column)
		}
	}
	return columns
}

// readAttributes returns each row's attributes. An empty cell gives none.
func (im *importer) readAttributes(list []attributeColumn) ([]Attributes, error) {
	result := make([]Attributes, len(im.Rows))
	for _, a := range list {
		numeric := a.allowed == nil && im.holdsNumbers(a.column)
		if a.allowed != nil && im.columns[a.column].Unit == "dbm" {
			im.note("The column %.40q was converted from dBm to milliwatts.", im.columns[a.column].Title)
		}
		for i, row := range im.Rows {
			cell := row.Cell(a.column)
			if cell == "" || (numeric || a.allowed != nil) && isBlank(cell) {
				continue
			}
			var value any = cell
			var err error
			if numeric {
				value, _ = im.mark.Number(cell)
			} else if a.allowed != nil {
				if value, err = im.definedValue(row, a); err != nil {
					return nil, err
				}
			}
			if result[i] == nil {
				result[i] = Attributes{}
			}
			result[i][a.name] = value
		}
	}
	return result, nil
}

// holdsNumbers leaves codes as text: "007", or more digits than a float64 keeps.
func (im *importer) holdsNumbers(column int) bool {
	return !slices.ContainsFunc(im.Rows, func(row table.Row) bool {
		cell := row.Cell(column)
		_, ok := im.mark.Number(cell)
		isCode := isDigits(cell) && (len(cell) > 15 || len(cell) > 1 && cell[0] == '0')
		return !isBlank(cell) && (!ok || isCode)
	})
}

func isDigits(s string) bool { return s != "" && strings.Trim(s, "0123456789") == "" }

func (im *importer) definedValue(row table.Row, a attributeColumn) (float64, error) {
	cell, percent := strings.CutSuffix(row.Cell(a.column), "%")
	x, ok := im.mark.Number(strings.TrimSpace(cell))
	if !ok {
		return 0, im.notANumber(row, a.column)
	}
	// Only a probability is a share of something; a battery at 80% holds 80.
	if unit := im.columns[a.column].Unit; (percent || unit == "%") && a.allowed.max == 1 {
		x /= 100
	} else if unit == "dbm" {
		x = math.Pow(10, x/10)
	}
	if err := a.allowed.check(x); err != nil {
		return 0, im.cellError(row, a.column, "%w", err)
	}
	return x, nil
}
