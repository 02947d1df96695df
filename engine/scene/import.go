package scene

import (
	"errors"
	"fmt"
	"strings"

	"airfield/engine/scene/internal/charset"
	"airfield/engine/scene/internal/heading"
	"airfield/engine/scene/internal/table"
)

// ImportOptions controls [Import]. The zero value detects everything.
type ImportOptions struct {
	// Name is the file's name, for the title.
	Name string
	// Base is the scene that a link list is added to. It is not changed, but the
	// result shares its nodes.
	Base *Scene
	// Decimal ("point" or "comma") and Encoding (such as "windows-1250") settle
	// an ambiguity. The error for an ambiguous file names the values to try.
	Decimal, Encoding string
}

// Import reads a user's file: a scene, GeoJSON, TSPLIB, a point list or a link
// list, told apart by content. docs/import.md has the rules.
//
// The notes are sentences for the user, about everything that was guessed, mended
// or left out. An error names the place and the cause.
func Import(data []byte, o ImportOptions) (s *Scene, notes []string, err error) {
	return runImport(data, o, (*importer).anything)
}

// ImportLinks is [Import] for a file that is known to be a link list. That matters
// when it has no header, since two columns of numbers could also be points.
func ImportLinks(data []byte, o ImportOptions) (s *Scene, notes []string, err error) {
	return runImport(data, o, (*importer).onlyLinks)
}

// An importer reads one file. Every format but the scene becomes a table first,
// so that one set of rules serves them all.
type importer struct {
	ImportOptions
	*table.Table
	columns heading.Row
	mark    table.Mark
	// rowName is what messages call a row: "line", "feature".
	rowName string
	title   string
	notes   []string
}

func runImport(data []byte, o ImportOptions, read func(*importer, string) (*Scene, error)) (*Scene, []string, error) {
	if err := checkSize(len(data)); err != nil {
		return nil, nil, err
	}
	mark, err := table.ParseMark(o.Decimal)
	if err != nil {
		return nil, nil, err
	}
	text, note, err := charset.Decode(data, o.Encoding)
	if err != nil {
		return nil, nil, err
	}
	if strings.TrimSpace(text) == "" {
		return nil, nil, errors.New("the file is empty")
	}
	im := &importer{ImportOptions: o, mark: mark, rowName: "line", title: titleOf(o.Name)}
	if note != "" {
		im.notes = append(im.notes, note)
	}
	s, err := read(im, text)
	if err != nil {
		return nil, nil, err
	}
	return s, im.notes, nil
}

// titleOf drops a file name's folders and extension.
func titleOf(name string) string {
	name = name[strings.LastIndexAny(name, `/\`)+1:]
	if dot := strings.LastIndexByte(name, '.'); dot > 0 {
		name = name[:dot]
	}
	return strings.ToValidUTF8(name, "?")
}

func (im *importer) anything(text string) (*Scene, error) {
	switch {
	case isJSON(text):
		return im.fromJSON([]byte(text))
	case isTSPLIB(text):
		return im.fromTSPLIB(text)
	case strings.HasPrefix(strings.TrimSpace(text), "<"):
		return nil, errors.New("this is XML or HTML; Airfield reads scenes, GeoJSON, TSPLIB, and lists of points or links such as CSV")
	}
	if err := im.readTable(text); err != nil {
		return nil, err
	}
	if im.Header == nil {
		if err := im.guessColumns(); err != nil {
			return nil, err
		}
	}
	if namesPoints(im.columns) {
		return im.points()
	}
	return im.links()
}

func (im *importer) onlyLinks(text string) (*Scene, error) {
	if err := im.readTable(text); err != nil {
		return nil, err
	}
	if im.Header == nil {
		im.assumeLinks()
	}
	if !im.columns.Has(heading.From, heading.To) {
		return nil, errors.New(`this is a point list; a link list has the columns "from" and "to"`)
	}
	return im.links()
}

func namesPoints(columns heading.Row) bool {
	return columns.Has(heading.X, heading.Y) || columns.Has(heading.Lat, heading.Lon)
}

func (im *importer) readTable(text string) (err error) {
	im.Table, err = table.Read(text, maxLinks, func(cells []string) bool {
		columns := heading.ParseRow(cells)
		if namesPoints(columns) {
			return true
		}
		// Nodes may well be called "u" and "v", or "start" and "end".
		return columns.Has(heading.From, heading.To) && !im.baseHas(cells[columns.Find(heading.From)], cells[columns.Find(heading.To)])
	})
	switch {
	case err != nil:
		return err
	case len(im.Rows) == 0 && len(im.Commented) > 0:
		return fmt.Errorf("line %d: every row starts with a comment sign; if that is part of the ids, put them in quotation marks", im.Commented[0].Line)
	case len(im.Rows) == 0:
		return errors.New("there are no rows of data")
	}
	im.columns = heading.ParseRow(im.Header)
	im.noteRows(linesOf(im.Skipped), "Skipped as a title or header")
	im.noteRows(linesOf(im.Commented), "Skipped as a comment, though it looks like data")
	return nil
}
