package scene

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"airfield/engine/scene/internal/heading"
)

// links returns a copy of the base scene with a link for each row.
func (im *importer) links() (*Scene, error) {
	if im.Base == nil || len(im.Base.Nodes) == 0 {
		return nil, errors.New("this is a link list, which needs nodes; open the point list first")
	}
	ends := [2]int{im.columns.Find(heading.From), im.columns.Find(heading.To)}
	if err := im.checkShape(ends[:]...); err != nil {
		return nil, err
	}
	extras := im.attributeColumns(linkAttributes, []string{"from", "to", starter}, ends[:]...)
	if err := im.settleMark(definedColumns(extras), ends[:]...); err != nil {
		return nil, err
	}
	attributes, err := im.readAttributes(extras)
	if err != nil {
		return nil, err
	}
	find := im.Base.nodeFinder()
	var added []Link
	var loops, remarks []int
	for i, row := range im.Rows {
		if len(row.Cells) == 1 && find(row.Cells[0]) < 0 || row.Cell(ends[0]) == "" && row.Cell(ends[1]) == "" {
			remarks = append(remarks, row.Line)
			continue
		}
		var nodes [2]int
		for k, column := range ends {
			if row.Cell(column) == "" {
				return nil, im.cellError(row, column, "the node's id is missing")
			}
			if nodes[k] = find(row.Cell(column)); nodes[k] < 0 {
				return nil, im.cellError(row, column, "unknown node %.40q", row.Cell(column))
			}
		}
		if nodes[0] == nodes[1] {
			loops = append(loops, row.Line)
		} else {
			added = append(added, Link{From: nodes[0], To: nodes[1], Attributes: attributes[i]})
		}
	}
	if len(added) == 0 {
		return nil, fmt.Errorf("line %d: no row links two different nodes", im.Rows[0].Line)
	}
	im.noteRows(remarks, "Skipped for naming no nodes")
	im.noteRows(loops, "Skipped for linking a node to itself")
	return im.withLinks(added)
}

// withLinks lets the new links replace starter links and links between the same
// nodes, so that opening a corrected list does not double them.
func (im *importer) withLinks(added []Link) (*Scene, error) {
	listed := make(map[[2]int]bool, len(added))
	for _, l := range added {
		listed[[2]int{l.From, l.To}] = true
	}
	s := *im.Base
	s.Links = slices.DeleteFunc(slices.Clone(s.Links), func(l Link) bool {
		return l.Attributes[starter] == true || listed[[2]int{l.From, l.To}]
	})
	if replaced := len(im.Base.Links) - len(s.Links); replaced > 0 {
		im.note("Added %s, in place of %d starter or repeated ones.", count(len(added), "link"), replaced)
	} else {
		im.note("Added %s.", count(len(added), "link"))
	}
	if s.Links = append(s.Links, added...); len(s.Links) > maxLinks {
		return nil, fmt.Errorf("that makes %d links; the limit is %d", len(s.Links), maxLinks)
	}
	return &s, nil
}

// nodeFinder returns a function from an id to the node's place, or -1. It forgives
// letter case and "7.0" for "7", as long as only one node fits.
func (s *Scene) nodeFinder() func(id string) int {
	loosely := func(id string) string { return strings.ToLower(withoutZeroFraction(id)) }
	exact, loose := make(map[string]int, len(s.Nodes)), make(map[string]int, len(s.Nodes))
	for i, n := range s.Nodes {
		exact[n.ID] = i
		if _, taken := loose[loosely(n.ID)]; taken {
			i = -1
		}
		loose[loosely(n.ID)] = i
	}
	return func(id string) int {
		if i, ok := exact[id]; ok {
			return i
		}
		if i, ok := loose[loosely(id)]; ok {
			return i
		}
		return -1
	}
}

// baseHas reports whether the base scene has nodes with both ids.
func (im *importer) baseHas(a, b string) bool {
	has := func(id string) bool {
		return slices.ContainsFunc(im.Base.Nodes, func(n Node) bool { return n.ID == id })
	}
	return im.Base != nil && has(a) && has(b)
}
