package lab

import (
	"encoding/csv"
	"encoding/json"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
)

// CSV writes the result as one long table, the same for every lab: each row has
// a field of the result, an item's number within it, the item's part, and a value.
func (r *Result) CSV() (string, error) {
	data, err := json.Marshal(r)
	if err != nil {
		return "", err
	}
	var fields map[string]any
	if err := json.Unmarshal(data, &fields); err != nil {
		return "", err
	}
	rows := [][]string{{"field", "item", "part", "value"}}
	var add func(cells [3]string, v any)
	add = func(cells [3]string, v any) {
		switch v := v.(type) {
		case map[string]any:
			for _, name := range slices.Sorted(maps.Keys(v)) {
				add(descend(cells, name, false), v[name])
			}
		case []any:
			for i, item := range v {
				add(descend(cells, strconv.Itoa(i), true), item)
			}
		case string:
			rows = append(rows, append(cells[:], v))
		default:
			text, _ := json.Marshal(v)
			rows = append(rows, append(cells[:], string(text)))
		}
	}
	for _, name := range []string{"lab", "method", "status", "value", "bound", "violation", "reason", "solution", "stats", "fitted"} {
		if v, given := fields[name]; given {
			add([3]string{name}, v)
		}
	}
	return writeCSV(rows), nil
}

// descend extends a path by one step. The first index into a list is the item.
func descend(cells [3]string, step string, isIndex bool) [3]string {
	switch {
	case cells[1] != "":
		cells[2] = strings.TrimPrefix(cells[2]+"."+step, ".")
	case isIndex:
		cells[1] = step
	default:
		cells[0] += "." + step
	}
	return cells
}

// FindingsCSV writes an experiment's charts as one table with a row for each
// point, and then its tables.
func FindingsCSV(f Findings) string {
	var rows [][]string
	if len(f.Charts) > 0 {
		rows = append(rows, []string{"chart", "series", "x label", "x", "y label", "y"})
	}
	for _, c := range f.Charts {
		for _, s := range c.Series {
			for i, x := range s.X {
				xText := formatNumber(x)
				if k := int(x); k >= 0 && k < len(c.Categories) {
					xText = c.Categories[k]
				}
				rows = append(rows, []string{c.Title, s.Name, c.XLabel, xText, c.YLabel, formatNumber(s.Y[i])})
			}
		}
	}
	for _, t := range f.Tables {
		if len(rows) > 0 {
			rows = append(rows, nil)
		}
		rows = append(append(rows, t.Columns), t.Rows...)
	}
	return writeCSV(rows)
}

func formatNumber(x float64) string {
	if math.IsNaN(x) {
		return ""
	}
	return strconv.FormatFloat(x, 'g', -1, 64)
}

func writeCSV(rows [][]string) string {
	var out strings.Builder
	w := csv.NewWriter(&out)
	for _, row := range rows {
		cells := make([]string, len(row))
		for i, cell := range row {
			cells[i] = defuse(cell)
		}
		_ = w.Write(cells) // A strings.Builder cannot fail.
	}
	w.Flush()
	return out.String()
}

// defuse keeps a spreadsheet from running users' text as a formula.
func defuse(cell string) string {
	start := strings.TrimLeft(cell, " \t\r\n")
	if _, err := strconv.ParseFloat(cell, 64); err != nil && start != "" && strings.ContainsRune("=+-@", rune(start[0])) {
		return "'" + cell
	}
	return cell
}
