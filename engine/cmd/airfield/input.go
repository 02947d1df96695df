package main

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"os"

	"airfield/engine/lab"
	"airfield/engine/scene"
)

const aboutFiles = "FILE is a scene, a point list (CSV, TSV or columns of text), GeoJSON or TSPLIB, or - for standard input. " +
	"LINKS is a link list to add to it."

// A reader loads the field that the operands name.
type reader struct{ decimal, encoding string }

func readerFlags(flags *flag.FlagSet) *reader {
	r := &reader{}
	flags.StringVar(&r.decimal, "decimal", "", "the decimal `MARK`, point or comma, if the file leaves it in doubt")
	flags.StringVar(&r.encoding, "encoding", "", "the file's `ENCODING`, such as windows-1250, if it is not Unicode")
	return r
}

// load reads FILE, and adds each further operand to it as a link list.
func (r *reader) load(c *console, files []string) (s *scene.Scene, err error) {
	if len(files) == 0 {
		return nil, errors.New("name a file, or - for standard input")
	}
	for i, file := range files {
		o := scene.ImportOptions{Base: s, Decimal: r.decimal, Encoding: r.encoding}
		if file != "-" {
			o.Name = file
		}
		read := scene.Import
		if i > 0 {
			read = scene.ImportLinks
		}
		var notes []string
		data, err := c.readFile(file)
		if err == nil {
			s, notes, err = read(data, o)
		}
		place := cmp.Or(o.Name, "standard input")
		if err != nil {
			return nil, fmt.Errorf("%s: %w", place, err)
		}
		for _, note := range notes {
			c.notes = append(c.notes, place+": "+note)
		}
	}
	return s, nil
}

// readFile stops just past the size limit, which the importer then reports.
func (c *console) readFile(file string) (data []byte, err error) {
	defer func() {
		// The caller names the file.
		if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
			err = pathErr.Err
		}
	}()
	source := c.stdin
	if file != "-" {
		f, err := os.Open(file)
		if err != nil {
			return nil, err
		}
		defer func() { _ = f.Close() }()
		source = f
	}
	return io.ReadAll(io.LimitReader(source, scene.MaxBytes+1))
}

// A choice is a lab with its method and changed parameters.
type choice struct {
	lab, method string
	settings    *[]setting
}

func choiceFlags(flags *flag.FlagSet) *choice {
	ch := &choice{settings: settingsFlag(flags, "change a parameter of the lab: `NAME=VALUE`; may be repeated")}
	flags.StringVar(&ch.lab, "lab", "", "the `LAB` (default: the scene's, or backbone); 'airfield labs' lists them")
	flags.StringVar(&ch.method, "method", "", "the `METHOD` (default: the scene's, or auto)")
	return ch
}

// prepare writes the choice into the scene, and has the lab check it.
func (ch *choice) prepare(s *scene.Scene) (*lab.Run, error) {
	l, err := findLab(cmp.Or(ch.lab, s.Lab, describe().Labs[0].ID))
	if err != nil {
		return nil, err
	}
	s.Lab = cmp.Or(ch.lab, s.Lab)
	for _, setting := range *ch.settings {
		if err := setting.apply(l.Params, paramsOf(s, l.ID)); err != nil {
			return nil, err
		}
	}
	if ch.method != "" {
		paramsOf(s, l.ID)["method"] = ch.method
	}
	return lab.Prepare(s, l.ID, "")
}

// paramsOf returns the lab's parameters in the scene, ready to be changed.
func paramsOf(s *scene.Scene, labID string) map[string]any {
	if s.Params[labID] == nil {
		s.Params[labID] = map[string]any{}
	}
	return s.Params[labID]
}
