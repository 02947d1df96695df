package main

import (
	"flag"
	"fmt"
	"strings"
	"unicode/utf8"
)

const pageWidth = 96

func overview() string {
	var rows [][2]string
	for _, c := range commands {
		rows = append(rows, [2]string{c.name, c.summary})
	}
	return "Airfield solves problems of wireless networks on a field of nodes and links.\n\n" +
		"Usage: airfield COMMAND [FLAGS] [OPERANDS]\n" + section("Commands", rows) +
		"\nTo start: airfield generate clusters | airfield solve -\n" +
		"For more: airfield COMMAND --help\n"
}

func (c command) help(flags *flag.FlagSet) string {
	var rows [][2]string
	flags.VisitAll(func(f *flag.Flag) {
		value, usage := flag.UnquoteUsage(f)
		rows = append(rows, [2]string{strings.TrimSpace("--" + f.Name + " " + value), usage})
	})
	return fmt.Sprintf("Usage: airfield %s [FLAGS] %s\n\n%s\n%s\nExamples:\n  %s\n",
		c.name, c.operands, wrap(c.about, 0), section("Flags", rows), strings.Join(c.examples, "\n  "))
}

// section lays out terms and their explanations under a title, if there are any.
func section(title string, rows [][2]string) string {
	if len(rows) == 0 {
		return ""
	}
	width := 0
	for _, row := range rows {
		width = max(width, len(row[0]))
	}
	var out strings.Builder
	fmt.Fprintf(&out, "\n%s:\n", title)
	for _, row := range rows {
		fmt.Fprintf(&out, "  %-*s  %s\n", width, row[0], wrap(row[1], width+4))
	}
	return out.String()
}

// wrap breaks text that starts at the given column, and indents the rest to match.
func wrap(text string, indent int) string {
	var out strings.Builder
	column := indent
	for word := range strings.FieldsSeq(text) {
		length := utf8.RuneCountInString(word)
		if column > indent && column+1+length > pageWidth {
			out.WriteString("\n" + strings.Repeat(" ", indent))
			column = indent
		} else if column > indent {
			out.WriteByte(' ')
			column++
		}
		out.WriteString(word)
		column += length
	}
	return out.String()
}
