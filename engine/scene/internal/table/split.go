package table

import (
	"fmt"
	"strings"
	"unicode"
)

// blanks, as a separator, stands for any run of spaces and tabs.
const blanks = ' '

// A splitter reads rows. It is laxer than encoding/csv, which knows neither runs
// of blanks nor spaces around quotes, and drops comments unseen.
type splitter struct {
	rest      string
	line      int
	separator byte
}

// split returns up to most rows that are not empty, and the comments among them.
func split(text string, separator byte, most int) (rows, comments []Row, err error) {
	s := splitter{rest: text, separator: separator}
	for s.rest != "" && len(rows) < most {
		s.line++
		line, after, _ := strings.Cut(s.rest, "\n")
		if line = trim(line); isComment(line) {
			comments, s.rest = append(comments, Row{s.line, []string{line}}), after
			continue
		}
		row, err := s.row()
		if err != nil {
			return rows, comments, err
		}
		if len(row.Cells) > 0 {
			rows = append(rows, row)
		}
	}
	return rows, comments, nil
}

func isComment(line string) bool {
	return strings.HasPrefix(line, "#") || strings.HasPrefix(line, "%") || strings.HasPrefix(line, "//")
}

// row reads to the end of the line, or further within quotes. It leaves off empty last cells.
func (s *splitter) row() (Row, error) {
	row := Row{Line: s.line}
	filled := 0
	for more := true; more; {
		cell, err := s.cell()
		if err != nil {
			return row, err
		}
		if len(row.Cells) <= MaxColumns {
			row.Cells = append(row.Cells, cell)
		}
		if cell != "" {
			if filled = len(row.Cells); filled > MaxColumns {
				return row, fmt.Errorf("line %d has more than %d columns, which is the limit", row.Line, MaxColumns)
			}
		}
		more = s.rest != "" && s.rest[0] != '\n'
		s.rest = s.rest[min(1, len(s.rest)):]
	}
	row.Cells = row.Cells[:filled]
	return row, nil
}

// cell reads up to the next separator or line end.
func (s *splitter) cell() (string, error) {
	s.skipPadding()
	if s.separator == blanks && strings.HasPrefix(s.rest, "# ") {
		remark, _, _ := strings.Cut(s.rest, "\n")
		s.rest = s.rest[len(remark):]
	}
	// Spreadsheets write ="007" to keep the zeros.
	if strings.HasPrefix(s.rest, `"`) || strings.HasPrefix(s.rest, `="`) {
		quoted, err := s.quoted()
		return trim(quoted + s.plain()), err
	}
	cell := trim(s.plain())
	if value, _, remark := strings.Cut(cell, " #"); remark && IsNumber(trim(value)) {
		return trim(value), nil
	}
	if n := len(cell); n >= 2 && cell[0] == '\'' && cell[n-1] == '\'' {
		return cell[1 : n-1], nil
	}
	return cell, nil
}

func (s *splitter) skipPadding() {
	s.rest = strings.TrimLeftFunc(s.rest, func(r rune) bool {
		return isPadding(r) && r != '\n' && (r != '\t' || s.separator != '\t')
	})
}

func (s *splitter) plain() string {
	end := 0
	for ; end < len(s.rest); end++ {
		if c := s.rest[end]; c == '\n' || c == s.separator || c == '\t' && s.separator == blanks {
			break
		}
	}
	cell := s.rest[:end]
	s.rest = s.rest[end:]
	return cell
}

func (s *splitter) quoted() (string, error) {
	_, body, _ := strings.Cut(s.rest, `"`)
	for end := 0; end < len(body); end++ {
		if body[end] != '"' {
			continue
		}
		if strings.HasPrefix(body[end:], `""`) {
			end++
			continue
		}
		s.rest = body[end+1:]
		lines := strings.Count(body[:end], "\n")
		// A stray quote would swallow the rows up to the next one, which opens a cell.
		if lines > 0 && trim(s.plain()) != "" {
			break
		}
		s.line += lines
		return strings.ReplaceAll(body[:end], `""`, `"`), nil
	}
	return "", fmt.Errorf("line %d: a quotation mark is opened and never closed", s.line)
}

func isPadding(r rune) bool { return unicode.IsSpace(r) || r == '\u200b' }

func trim(s string) string { return strings.TrimFunc(s, isPadding) }
