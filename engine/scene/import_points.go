package scene

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/internal/pairing"
	"airfield/engine/scene/internal/heading"
	"airfield/engine/scene/internal/table"
)

const (
	// starter is the attribute that marks a link which the importer made up.
	starter         = "starter"
	maxStarterLinks = 120
)

// points makes a scene with a node for each row.
func (im *importer) points() (*Scene, error) {
	x, y, onGlobe := im.coordinateColumns()
	im.skipUnplaced(x, y)
	if len(im.Rows) == 0 {
		return nil, fmt.Errorf("no %s has coordinates", im.rowName)
	}
	if len(im.Rows) > maxNodes {
		return nil, fmt.Errorf("there are %d points; the limit is %d", len(im.Rows), maxNodes)
	}
	if err := im.checkShape(x, y); err != nil {
		return nil, err
	}
	id := im.idColumn()
	role := slices.IndexFunc(im.columns, func(h heading.Heading) bool { return h.Name == "role" })
	extras := im.attributeColumns(nodeAttributes, []string{"id", "x", "y", "role"}, id, x, y, role)
	if err := im.settleMark(append(definedColumns(extras), x, y), id); err != nil {
		return nil, err
	}
	s := &Scene{Title: im.title, Params: map[string]map[string]any{}}
	var points []r2.Vec
	var err error
	if onGlobe {
		points, s.Meta, err = im.projected(x, y)
	} else {
		points, err = im.planar(x, y)
	}
	if err != nil {
		return nil, err
	}
	attributes, err := im.readAttributes(extras)
	if err != nil {
		return nil, err
	}
	for i, id := range im.readIDs(id) {
		s.Nodes = append(s.Nodes, Node{ID: id, X: points[i].X, Y: points[i].Y, Attributes: attributes[i]})
	}
	if last := len(s.Nodes) - 1; slices.Contains([]string{"total", "sum", "mean", "average"}, strings.ToLower(s.Nodes[last].ID)) {
		im.noteRows([]int{im.Rows[last].Line}, "Read as a node, although it looks like a summary row")
	}
	im.readRoles(s.Nodes, role)
	im.noteStacks(points)
	im.addStarterLinks(s, points)
	return s, nil
}

// skipUnplaced leaves out the rows that claim no position: units under the
// header, a remark or footer, a node with both coordinates blank.
func (im *importer) skipUnplaced(x, y int) {
	var skipped []int
	var kept []table.Row
	for i, row := range im.Rows {
		isUnits := i == 0 && heading.IsUnit(row.Cell(x)) && heading.IsUnit(row.Cell(y))
		isRule := strings.Trim(strings.Join(row.Cells, ""), "-=+:") == ""
		isRemark := len(row.Cells) == 1 && !strings.ContainsAny(row.Cells[0][:1], "0123456789-+.")
		if isUnits || isRule || isRemark || isBlank(row.Cell(x)) && isBlank(row.Cell(y)) {
			skipped = append(skipped, row.Line)
		} else {
			kept = append(kept, row)
		}
	}
	im.Rows = kept
	im.noteRows(skipped, "Skipped for having no coordinates")
}

// idColumn also accepts an untitled first column, in which data frames number their rows.
func (im *importer) idColumn() int {
	id := im.columns.Find(heading.ID)
	if id < 0 && im.columns[0].Title == "" && im.Rows[0].Cell(0) != "" {
		return 0
	}
	return id
}

// readIDs returns distinct ids. A row without one gets its number.
func (im *importer) readIDs(column int) []string {
	ids := make([]string, len(im.Rows))
	for i, row := range im.Rows {
		ids[i] = row.Cell(column)
	}
	if !slices.ContainsFunc(ids, func(id string) bool { return id != "" && withoutZeroFraction(id) == id }) {
		for i, id := range ids {
			ids[i] = withoutZeroFraction(id)
		}
	}
	owner := make(map[string]int, len(ids))
	for i, id := range slices.Backward(ids) {
		owner[id] = i
	}
	var missing, repeated []int
	var example string
	copies := map[string]int{}
	for i, given := range ids {
		if given != "" && owner[given] == i {
			continue
		}
		base := given
		if given == "" {
			base = strconv.Itoa(i + 1)
		}
		id := base
		for _, taken := owner[id]; taken; _, taken = owner[id] {
			copies[base]++
			id = base + "-" + strconv.Itoa(copies[base]+1)
		}
		ids[i], owner[id] = id, i
		if given == "" {
			missing = append(missing, im.Rows[i].Line)
		} else if repeated = append(repeated, im.Rows[i].Line); example == "" {
			example = id
		}
	}
	if len(missing) < len(ids) {
		im.noteRows(missing, "Numbered for having no id")
	}
	im.noteRows(repeated, fmt.Sprintf("Renamed, as in %.40q, for having a duplicate id", example))
	return ids
}

// withoutZeroFraction undoes a spreadsheet's turning the id 7 into 7.0.
func withoutZeroFraction(id string) string {
	if at := strings.IndexAny(id, ".,"); at > 0 && isDigits(id[:at]) && (id[at+1:] == "0" || id[at+1:] == "00") {
		return id[:at]
	}
	return id
}

func (im *importer) readRoles(nodes []Node, column int) {
	var unknown []int
	for i, row := range im.Rows {
		switch role := strings.ToLower(row.Cell(column)); {
		case role == Site || role == Station:
			nodes[i].Role = role
		case !isBlank(role) && role != "node" && role != "regular" && role != "client":
			attributes := Attributes{"given_role": row.Cell(column)}
			maps.Copy(attributes, nodes[i].Attributes)
			nodes[i].Attributes, unknown = attributes, append(unknown, row.Line)
		}
	}
	im.noteRows(unknown, `Read as a regular node, for having a role other than "site" or "station"`)
}

func (im *importer) noteStacks(points []r2.Vec) {
	places := make(map[r2.Vec]bool, len(points))
	for _, p := range points {
		places[p] = true
	}
	if len(places) == len(points) {
		return
	}
	why := ""
	if slices.ContainsFunc(im.columns, func(h heading.Heading) bool { return h.Name == "z" }) {
		why = " The field is flat, so z plays no part."
	}
	im.note("Some nodes coincide: the %d nodes stand on %s.%s", len(points), count(len(places), "position"), why)
}

// addStarterLinks gives the labs that need links something to show.
func (im *importer) addStarterLinks(s *Scene, points []r2.Vec) {
	for _, pair := range pairing.Near(points, maxStarterLinks) {
		s.Links = append(s.Links, Link{From: pair[0], To: pair[1], Attributes: Attributes{starter: true}})
	}
	if len(s.Links) > 0 {
		im.note("Added %s between near neighbours. A link list replaces them.", count(len(s.Links), "starter link"))
	}
}
