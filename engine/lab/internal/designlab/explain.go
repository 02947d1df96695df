package designlab

import (
	"fmt"
	"strings"

	"airfield/engine/design"
	"airfield/engine/lab/internal/kit"
	"airfield/engine/solve"
)

// smallerSide lists the nodes on the smaller side of a cut, and reports whether
// that is the side that links must enter.
func smallerSide(cut design.Cut) (nodes []int, entered bool) {
	var inside, outside []int
	for v, is := range cut.Inside {
		if is {
			inside = append(inside, v)
		} else {
			outside = append(outside, v)
		}
	}
	if len(inside) <= len(outside) {
		return inside, true
	}
	return outside, false
}

// names lists a few nodes for a sentence.
func (n *network) names(nodes []int) string {
	const most = 4
	ids := n.IDs(nodes[:min(len(nodes), most)])
	if len(nodes) > most {
		ids[most-1] = kit.Count(len(nodes)-most+1, "other")
	}
	if len(ids) == 1 {
		return ids[0]
	}
	return strings.Join(ids[:len(ids)-1], ", ") + " and " + ids[len(ids)-1]
}

// crossing says what a cut is about: "enter a", "leave the group of a and b".
func (n *network) crossing(cut design.Cut) string {
	nodes, entered := smallerSide(cut)
	verb := "leave "
	if entered {
		verb = "enter "
	}
	if len(nodes) > 1 {
		verb += "the group of "
	}
	return verb + n.names(nodes)
}

// explain finds the place at which an infeasible problem fails, if there is one
// such place, and words the reason for a reader.
func (p *presentation) explain(budget *solve.Budget) {
	lack := "too few are on offer"
	cut, _ := design.Obstacle(p.withoutLimits(), budget)
	if p.tooSparse = cut != nil; cut == nil {
		cut, _ = design.Obstacle(p.problem, budget)
		lack = "too few fit within the limits"
	}
	if cut == nil {
		p.Reason = "every network with these paths takes some node over its limit"
		return
	}
	if cut.Need == 1 {
		lack = strings.NewReplacer("too few are", "none is", "too few fit", "none fits").Replace(lack)
	}
	p.stranded, _ = smallerSide(*cut)
	p.Reason = fmt.Sprintf("%s must %s, but %s", kit.Count(cut.Need, "link"), p.crossing(*cut), lack)
}
