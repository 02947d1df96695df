package gather

import (
	"fmt"
	"math"
	"slices"

	"airfield/engine/solve"
)

// Check returns the packets that the flows deliver, or the first rule that they
// break. Each node may spend advantage times its battery: pass 1, or the
// Violation of a relaxed result. It shares no code with the methods.
func Check(p Problem, flows []Flow, advantage float64) (float64, error) {
	if err := p.validate(); err != nil {
		return 0, err
	}
	n := len(p.Batteries)
	listed := map[[2]int]float64{}
	for _, a := range p.Arcs {
		if old, ok := listed[[2]int{a.From, a.To}]; !ok || a.Energy < old {
			listed[[2]int{a.From, a.To}] = a.Energy
		}
	}
	in, out, spent := make([]float64, n), make([]float64, n), make([]float64, n)
	for _, f := range flows {
		energy, exists := listed[[2]int{f.From, f.To}]
		if p.Range > 0 && min(f.From, f.To) >= 0 && max(f.From, f.To) < n {
			d := math.Hypot(p.Points[f.From].X-p.Points[f.To].X, p.Points[f.From].Y-p.Points[f.To].Y)
			energy, exists = p.Radio.Send+p.Radio.Amplifier*math.Pow(d, p.Radio.Alpha), solve.AtMost(d, p.Range)
			if !slices.Contains(p.Sources, f.From) {
				energy += p.Radio.Receive
			}
		}
		switch {
		case !exists:
			return 0, fmt.Errorf("there is no arc from %d to %d", f.From, f.To)
		case f.From == p.Sink:
			return 0, fmt.Errorf("the sink sends packets to %d", f.To)
		case !(f.Packets >= 0) || p.Whole && f.Packets != math.Trunc(f.Packets):
			return 0, fmt.Errorf("the arc from %d to %d cannot carry %v packets", f.From, f.To, f.Packets)
		}
		in[f.To] += f.Packets
		out[f.From] += f.Packets
		spent[f.From] += f.Packets * energy
	}
	for v := range n {
		if !solve.AtMost(spent[v], advantage*p.Batteries[v]) {
			return 0, fmt.Errorf("node %d spends %v, but has %v", v, spent[v], p.Batteries[v])
		}
		balanced := solve.AtMost(in[v], out[v]) && solve.AtMost(out[v], in[v])
		if !balanced && v != p.Sink && !slices.Contains(p.Sources, v) {
			return 0, fmt.Errorf("node %d receives %v packets and sends %v", v, in[v], out[v])
		}
	}
	return in[p.Sink], nil
}
