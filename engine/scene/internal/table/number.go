package table

import (
	"fmt"
	"strconv"
	"strings"
)

// Mark is a decimal mark. The other of the two then groups thousands.
type Mark byte

const (
	// Either reads each number in the only way that it can be read.
	Either Mark = 0
	Point  Mark = '.'
	Comma  Mark = ','
)

// ParseMark reads a mark by its name, or "" as Either.
func ParseMark(name string) (Mark, error) {
	switch strings.ToLower(name) {
	case "":
		return Either, nil
	case "point", "dot", ".":
		return Point, nil
	case "comma", ",":
		return Comma, nil
	}
	return Either, fmt.Errorf("decimal: must be point or comma, not %.40q", name)
}

// IsNumber reports whether the cell is a finite number under either mark.
func IsNumber(cell string) bool {
	_, ok := Either.Number(cell)
	return ok
}

// Number reads a finite decimal number, perhaps with its thousands grouped.
// Under Either, a point is tried first.
func (m Mark) Number(cell string) (float64, bool) {
	if m == Either {
		if x, ok := Point.Number(cell); ok {
			return x, true
		}
		return Comma.Number(cell)
	}
	sign := 1.0
	cell = strings.TrimPrefix(cell, "'") // A spreadsheet's "this is text".
	for _, minus := range [...]string{"-", "−", "–"} {
		if rest, negative := strings.CutPrefix(cell, minus); negative {
			sign, cell = -1, rest
			break
		}
	}
	if sign > 0 {
		cell = strings.TrimPrefix(cell, "+")
	}
	if cell == "" || cell[0] != byte(m) && !isDigit(cell[0]) {
		return 0, false
	}
	whole, fraction, hasMark := strings.Cut(cell, string(m))
	if !isPlain(whole) {
		if whole = m.ungroup(whole); whole == "" {
			return 0, false
		}
		cell = whole
	}
	if hasMark {
		cell = whole + "." + fraction
	}
	x, err := strconv.ParseFloat(cell, 64)
	return sign*x + 0, err == nil && isPlain(fraction) // Adding 0 turns -0 into 0.
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

// isPlain shuts out what else strconv reads: hexadecimal, underscores, "Inf".
func isPlain(s string) bool {
	for i := range len(s) {
		if c := s[i]; !isDigit(c) && c != 'e' && c != 'E' && c != '-' && c != '+' {
			return false
		}
	}
	return true
}

// ungroup returns the digits of "1,234,567" or "1 234", or "" if they are not grouped in threes.
func (m Mark) ungroup(whole string) string {
	other := string(Point + Comma - m)
	for _, separator := range [...]string{other, " ", "\u00a0", "\u202f", "\u2009", "'", "’"} {
		if !strings.Contains(whole, separator) {
			continue
		}
		groups := strings.Split(whole, separator)
		for i, g := range groups {
			if g == "" || len(g) > 3 || i > 0 && len(g) < 3 || i == 0 && g[0] == '0' || strings.Trim(g, "0123456789") != "" {
				return ""
			}
		}
		return strings.Join(groups, "")
	}
	return ""
}

// Doubt is a number such as "1,234" that the two marks read differently.
type Doubt struct {
	Line int
	Cell string
}

func (d *Doubt) Error() string {
	withPoint, _ := Point.Number(d.Cell)
	withComma, _ := Comma.Number(d.Cell)
	return fmt.Sprintf("line %d: %q may be %v or %v, and the other numbers do not settle it; use --decimal point for the first or --decimal comma for the second",
		d.Line, d.Cell, withPoint, withComma)
}

// FindMark infers the mark from the numbers in the given columns. Where they do
// not settle it, it returns Either and the first number that depends on it, if any.
func (t *Table) FindMark(columns []int) (Mark, *Doubt) {
	var needsPoint, needsComma bool
	var doubt *Doubt
	for _, row := range t.Rows {
		for _, column := range columns {
			cell := strings.TrimRight(row.Cell(column), " m%°NESW")
			if !strings.ContainsAny(cell, ".,") {
				continue
			}
			_, withPoint := Point.Number(cell)
			_, withComma := Comma.Number(cell)
			needsPoint = needsPoint || withPoint && !withComma
			needsComma = needsComma || withComma && !withPoint
			// "1,234" is in more doubt than "1.234".
			if withPoint && withComma && (doubt == nil || strings.Contains(cell, ",") && !strings.Contains(doubt.Cell, ",")) {
				doubt = &Doubt{row.Line, cell}
			}
		}
	}
	switch {
	case needsPoint == needsComma:
		return Either, doubt
	case needsPoint:
		return Point, nil
	}
	return Comma, nil
}
