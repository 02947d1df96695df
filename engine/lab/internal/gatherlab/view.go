package gatherlab

import (
	"cmp"
	"fmt"
	"slices"

	"airfield/engine/figure"
	"airfield/engine/gather"
	"airfield/engine/lab/internal/kit"
	"airfield/engine/solve"
)

const maxTableRows = 40

func (net *network) view(result gather.Result, viewing kit.Viewing) kit.View {
	s := result.Solution
	view := kit.View{
		Headline: packets(result.Value) + " delivered", Hint: net.hint(result), Facts: net.facts(result),
		NodeNotes: net.nodeNotes(s), LinkNotes: net.linkNotes(s), Figure: net.picture(s, viewing.Overview),
	}
	view.Moot = net.Overridden("battery", func(v int) bool { return v != net.Sink })
	if table := net.bottleneckTable(s); len(table.Rows) > 0 {
		view.Tables = []kit.Table{table}
	}
	return view
}

func packets(count float64) string {
	if kit.Num(count) == "1" {
		return "1 packet"
	}
	return kit.Num(count) + " packets"
}

func (net *network) hint(result gather.Result) string {
	tight := net.bottlenecks(result.Solution)
	switch {
	case result.Status == solve.Relaxed:
		worst := slices.MaxFunc(result.Solution.Flows, func(a, b gather.Flow) int {
			return cmp.Compare(net.drain(result.Solution, a.From), net.drain(result.Solution, b.From))
		})
		return fmt.Sprintf("Node %s overdraws its battery the most.", net.ID(worst.From))
	case result.Status == solve.Optimal && result.Value == 0:
		if net.Params.Text("graph") != "drawn" {
			gap := net.FittedRange(1)
			return fmt.Sprintf("No route to the sink is both in range and paid for. The field needs hops of about %s, which take %s of a battery for each packet.",
				kit.Num(gap), kit.Num(net.Radio.Energy(gap*gap, false)))
		}
		return "No source has a route to the sink that the batteries can pay for. Add links, or raise the batteries."
	case result.Value == 0 && result.Solution.Prices == nil:
		return "This method has not found a route yet."
	case len(tight) == 0:
		return ""
	}
	hint := fmt.Sprintf("Node %s has the battery that matters most.", net.ID(tight[0]))
	if net.Params.Text("graph") != "drawn" {
		hint += " Drag a spare relay near it."
	}
	return hint
}

func (net *network) facts(result gather.Result) (facts []kit.Fact) {
	add := func(label, value string) { facts = append(facts, kit.Fact{Label: label, Value: value}) }
	if relaxation, known := result.Stats["relaxation"]; known && net.Whole {
		add("Fractional bound", kit.Num(relaxation))
	}
	energy := kit.Num(result.Stats["energy"])
	if net.Params.Text("radio") == "first-order" {
		energy += " J"
	}
	if result.Solution.LeastEnergy {
		energy += ", the least"
	}
	add("Energy spent", energy)
	senders := 0
	for _, spent := range result.Solution.Spent {
		if spent > 0 {
			senders++
		}
	}
	add("Nodes that send", fmt.Sprintf("%s of %s", kit.Num(float64(senders)), kit.Num(float64(len(net.Batteries)-1))))
	if columns, known := result.Stats["columns"]; known {
		add("Columns in the LP", kit.Num(columns))
	}
	return facts
}

// drain is the share of its battery that a node spends.
func (net *network) drain(s *gather.Solution, v int) float64 {
	if s.Spent[v] == 0 {
		return 0
	}
	return s.Spent[v] / net.Batteries[v]
}

func isBottleneck(s *gather.Solution, v int) bool { return s.Prices != nil && s.Prices[v] > 0 }

// worth is the packets that a battery accounts for. Over all nodes it adds up to the fractional optimum.
func (net *network) worth(s *gather.Solution, v int) float64 { return s.Prices[v] * net.Batteries[v] }

// bottlenecks lists the nodes that have a price, the most valuable first.
func (net *network) bottlenecks(s *gather.Solution) (nodes []int) {
	for v := range s.Prices {
		if isBottleneck(s, v) {
			nodes = append(nodes, v)
		}
	}
	slices.SortStableFunc(nodes, func(a, b int) int { return cmp.Compare(net.worth(s, b), net.worth(s, a)) })
	return nodes
}

func (net *network) bottleneckTable(s *gather.Solution) kit.Table {
	table := kit.Table{
		Title: "Bottlenecks", Columns: []string{"Node", "Spent", "Price π", "Worth"},
		Caption: "The price is the dual value: extra packets for one more unit of energy, if packets may be split. Worth is price times battery.",
	}
	nodes := net.bottlenecks(s)
	if len(nodes) > maxTableRows {
		table.Caption += fmt.Sprintf(" These are the first %d of %s.", maxTableRows, kit.Num(float64(len(nodes))))
		nodes = nodes[:maxTableRows]
	}
	for _, v := range nodes {
		table.Rows = append(table.Rows, []string{net.ID(v), kit.Percent(net.drain(s, v)), kit.Num(s.Prices[v]), packets(net.worth(s, v))})
		table.Subjects = append(table.Subjects, figure.OfNode(v))
	}
	return table
}

func (net *network) nodeNotes(s *gather.Solution) []string {
	sent, received := make([]float64, len(s.Spent)), 0.0
	for _, f := range s.Flows {
		if sent[f.From] += f.Packets; f.To == net.Sink {
			received += f.Packets
		}
	}
	notes := make([]string, len(sent))
	for v := range notes {
		verb, battery := "Relays", kit.Num(net.Batteries[v])
		if net.isSource[v] {
			verb = "Sends"
		}
		notes[v] = fmt.Sprintf("%s %s, for %s of its battery of %s.", verb, packets(sent[v]), kit.Percent(net.drain(s, v)), battery)
		if sent[v] == 0 {
			notes[v] = "Idle, with a battery of " + battery + "."
		}
		if isBottleneck(s, v) {
			notes[v] += fmt.Sprintf(" A bottleneck: 10%% more battery would add up to %s to the fractional optimum.", kit.Num(net.worth(s, v)/10))
		}
	}
	notes[net.Sink] = "The sink. Receives " + packets(received) + "."
	return notes
}

func (net *network) linkNotes(s *gather.Solution) []string {
	if net.Params.Text("graph") != "drawn" {
		return nil
	}
	carried := map[[2]int]float64{}
	for _, f := range s.Flows {
		carried[[2]int{f.From, f.To}] = f.Packets
	}
	notes := make([]string, len(net.Scene.Links))
	for i, l := range net.Scene.Links {
		energy := l.Number("energy", net.radioArc(l.From, l.To).Energy)
		notes[i] = fmt.Sprintf("Carries %s. Each costs %s an energy of %s.", packets(carried[[2]int{l.From, l.To}]), net.ID(l.From), kit.Num(energy))
	}
	return notes
}
