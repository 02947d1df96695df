package sinrlab

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"airfield/engine/lab/internal/kit"
	"airfield/engine/sinr"
)

const (
	maxHeatRows = 40
	maxTextRows = 200
)

func (m moment) tables() []kit.Table {
	// Only a drawn or derived link can be pointed at, so a matrix gets its notes here.
	if m.origin == abstract && m.receptions != nil {
		return []kit.Table{m.gainTable(), m.noteTable()}
	}
	return []kit.Table{m.gainTable()}
}

// gainTable lists the active links first, so that they form a pale corner.
func (m moment) gainTable() kit.Table {
	links := append([]int{}, m.on[:min(len(m.on), maxHeatRows)]...)
	for i := 0; i < m.Len() && len(links) < maxHeatRows; i++ {
		if !m.isOn(i) {
			links = append(links, i)
		}
	}
	table := kit.Table{
		Title: "Gain matrix",
		Caption: "What each column's sender delivers at each row's receiver, as a share of the interference that the row can bear. " +
			"Above 1, that sender alone drowns it.",
	}
	if len(m.on) > 0 {
		table.Caption += " Active links come first."
	}
	if len(links) < m.Len() {
		table.Caption += fmt.Sprintf(" Showing %d of %s.", len(links), kit.Count(m.Len(), "link"))
	}
	for _, i := range links {
		row, bearable := make(kit.Numbers, len(links)), m.GainAt(i, i)/m.Beta-m.Noise
		for k, j := range links {
			if row[k] = share(m.GainAt(i, j), bearable); i == j {
				row[k] = math.NaN()
			}
		}
		table.Columns, table.Heat = append(table.Columns, m.name(i)), append(table.Heat, row)
		if m.origin != abstract {
			table.Subjects = append(table.Subjects, m.subject(i))
		}
	}
	return table
}

// share divides gain by what a link can bear, with a large number for "far too much".
func share(gain, bearable float64) float64 {
	const hopeless = 1e6
	if gain == 0 {
		return 0
	}
	if ratio := gain / bearable; ratio >= 0 && ratio < hopeless {
		return ratio
	}
	return hopeless
}

func (m moment) noteTable() kit.Table {
	table := kit.Table{Title: "Links", Columns: []string{"Link", "How it fares"}, Caption: firstRows(m.Len())}
	for i := range min(m.Len(), maxTextRows) {
		table.Rows = append(table.Rows, []string{m.name(i), m.note(i)})
	}
	return table
}

func (n *network) slotTable(slots [][]int) kit.Table {
	table := kit.Table{Title: "Schedule", Columns: []string{"Slot", "Links"}, Caption: firstRows(len(slots))}
	for t, slot := range slots[:min(len(slots), maxTextRows)] {
		names := make([]string, len(slot))
		for k, i := range slot {
			names[k] = n.name(i)
		}
		table.Rows = append(table.Rows, []string{strconv.Itoa(t + 1), strings.Join(names, ", ")})
	}
	return table
}

func firstRows(rows int) string {
	if rows <= maxTextRows {
		return ""
	}
	return fmt.Sprintf("The first %d of %s.", maxTextRows, kit.Count(rows, "row"))
}

func ruleTable(stats map[string]float64) kit.Table {
	table := kit.Table{Title: "Rules applied", Columns: []string{"Rule", "Times"}}
	for _, rule := range []sinr.Rule{sinr.BustedRow, sinr.BustedPair, sinr.LimitingPair, sinr.Big, sinr.FewRequired, sinr.SingleRow, sinr.Pruned} {
		table.Rows = append(table.Rows, []string{ruleNames[rule], kit.Num(stats[string(rule)])})
	}
	return table
}
