package scene

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"airfield/engine/scene/internal/heading"
	"airfield/engine/scene/internal/table"
)

// tsplibKeyword splits a line such as "NAME : eil51" or "NODE_COORD_SECTION".
func tsplibKeyword(line string) (key, value string) {
	key, value, _ = strings.Cut(line, ":")
	return strings.ToUpper(strings.TrimSpace(key)), strings.TrimSpace(value)
}

func isTSPLIB(text string) bool {
	for line := range strings.Lines(text[:min(len(text), 8192)]) {
		if key, _ := tsplibKeyword(line); key == "NODE_COORD_SECTION" || key == "EDGE_WEIGHT_TYPE" {
			return true
		}
	}
	return false
}

// fromTSPLIB reads the coordinates of a TSPLIB instance.
func (im *importer) fromTSPLIB(text string) (*Scene, error) {
	spec, err := im.readTSPLIB(text)
	if err != nil {
		return nil, err
	}
	if len(im.Rows) == 0 {
		return nil, errors.New("this TSPLIB file has no coordinates: there is no NODE_COORD_SECTION or DISPLAY_DATA_SECTION with rows")
	}
	if n, err := strconv.Atoi(spec["DIMENSION"]); err == nil && n != len(im.Rows) {
		im.note("Warning: DIMENSION is %d, but the file lists %s.", n, count(len(im.Rows), "node"))
	}
	if spec["NAME"] != "" {
		im.title = spec["NAME"]
	}
	names := []string{"id", "x", "y"}
	switch metric := strings.ToUpper(spec["EDGE_WEIGHT_TYPE"]); metric {
	case "", "EUC_2D", "CEIL_2D":
	case "GEO":
		names = []string{"id", "lat", "lon"}
		im.minutesToDegrees()
	default:
		im.note("The file's distances are of type %.20s; Airfield uses straight lines in the plane.", metric)
	}
	if im.Width() > 3 {
		names = append(names, "z")
	}
	im.columns = heading.ParseRow(names)
	return im.points()
}

// readTSPLIB puts the coordinate rows in the table and returns the specification part.
func (im *importer) readTSPLIB(text string) (map[string]string, error) {
	im.Table = &table.Table{}
	spec := map[string]string{}
	var unused []int
	number, section, inCoordinates := 0, "", false
	for line := range strings.Lines(text) {
		number++
		switch key, value := tsplibKeyword(line); {
		case key == "" || key[0] == '#':
		case key == "EOF":
			section, inCoordinates = key, false
		case strings.HasSuffix(key, "_SECTION"):
			section = key
			inCoordinates = len(im.Rows) == 0 && (key == "NODE_COORD_SECTION" || key == "DISPLAY_DATA_SECTION")
		case section == "" || value != "":
			spec[key] = value
		case !inCoordinates:
			unused = append(unused, number)
		default:
			cells := strings.Fields(line)
			if len(cells) < 3 || len(cells) > 4 {
				return nil, fmt.Errorf("line %d: a node's row has its number and two coordinates, not %.40q", number, strings.TrimSpace(line))
			}
			if im.Rows = append(im.Rows, table.Row{Line: number, Cells: cells}); len(im.Rows) > maxNodes {
				return nil, fmt.Errorf("there are more than %d points, which is the limit", maxNodes)
			}
		}
	}
	im.noteRows(unused, "Skipped for being outside the section of coordinates")
	return spec, nil
}

// minutesToDegrees undoes TSPLIB's DDD.MM, in which 38.24 is 38° 24′.
func (im *importer) minutesToDegrees() {
	for _, row := range im.Rows {
		for column := 1; column <= 2; column++ {
			if x, ok := table.Point.Number(row.Cells[column]); ok {
				degrees, minutes := math.Modf(x)
				row.Cells[column] = strconv.FormatFloat(degrees+minutes*100/60, 'f', 9, 64)
			}
		}
	}
}
