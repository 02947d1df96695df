package lp

import (
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
)

// dataLines returns the lines of a file under AIRFIELD_DATA, or skips the test.
func dataLines(t testing.TB, path ...string) []string {
	t.Helper()
	folder := os.Getenv("AIRFIELD_DATA")
	if folder == "" {
		t.Skip("AIRFIELD_DATA is not set")
	}
	text, err := os.ReadFile(filepath.Join(folder, filepath.Join(path...)))
	if err != nil {
		t.Fatal(err)
	}
	return strings.Split(strings.TrimSpace(string(text)), "\n")
}

func number(t testing.TB, text string) float64 {
	t.Helper()
	x, err := strconv.ParseFloat(text, 64)
	if err != nil {
		t.Fatal(err)
	}
	return x
}

// mpsReader reads the part of the MPS format that the test data uses. Like the
// published optima, it ignores a constant in the objective.
type mpsReader struct {
	t             testing.TB
	p             problem
	objective     string
	rows, columns map[string]int
	integral      bool
}

func readMPS(t testing.TB, set, name string) problem {
	r := mpsReader{t: t, p: problem{sense: Minimize}, rows: map[string]int{}, columns: map[string]int{}}
	section := ""
	for _, line := range dataLines(t, set, name+".mps") {
		fields := strings.Fields(line)
		switch {
		case len(fields) == 0 || line[0] == '*':
		case line[0] != ' ':
			section = fields[0]
		case section == "ROWS":
			r.row(fields[0], fields[1])
		case section == "COLUMNS":
			r.column(fields)
		case section == "RHS" || section == "RANGES":
			for k := len(fields) % 2; k < len(fields); k += 2 { // the set's name may be blank
				if i, ok := r.rows[fields[k]]; ok {
					setSide(&r.p.rows[i], section, number(t, fields[k+1]))
				}
			}
		case section == "BOUNDS":
			r.bound(fields)
		}
	}
	return r.p
}

func (r *mpsReader) row(kind, name string) {
	if kind == "N" {
		if r.objective == "" {
			r.objective = name
		}
		return
	}
	r.rows[name] = len(r.p.rows)
	r.p.rows = append(r.p.rows, map[string]Row{"L": {Lower: -Inf}, "G": {Upper: Inf}, "E": {}}[kind])
}

func (r *mpsReader) column(fields []string) {
	if fields[1] == "'MARKER'" {
		r.integral = fields[2] == "'INTORG'"
		return
	}
	j, known := r.columns[fields[0]]
	if !known {
		j = len(r.p.columns)
		r.columns[fields[0]] = j
		r.p.columns = append(r.p.columns, column{upper: Inf})
		if r.integral {
			r.p.integer = append(r.p.integer, j)
		}
	}
	for k := 1; k < len(fields); k += 2 {
		if value := number(r.t, fields[k+1]); fields[k] == r.objective {
			r.p.columns[j].cost = value
		} else if i, ok := r.rows[fields[k]]; ok {
			r.p.rows[i].Entries = append(r.p.rows[i].Entries, Entry{j, value})
		}
	}
}

func setSide(row *Row, section string, value float64) {
	switch {
	case section == "RHS":
		row.Lower, row.Upper = row.Lower+value, row.Upper+value
	case row.Lower == -Inf || row.Lower == row.Upper && value < 0:
		row.Lower = row.Upper - math.Abs(value)
	default:
		row.Upper = row.Lower + math.Abs(value)
	}
}

func (r *mpsReader) bound(fields []string) {
	c := &r.p.columns[r.columns[fields[2]]]
	switch fields[0] {
	case "UP":
		c.upper = number(r.t, fields[3])
	case "LO":
		c.lower = number(r.t, fields[3])
	case "FX":
		c.lower = number(r.t, fields[3])
		c.upper = c.lower
	case "FR":
		c.lower, c.upper = -Inf, Inf
	default:
		r.t.Fatalf("unknown kind of bound %q", fields[0])
	}
}
