package channel

import (
	"fmt"

	"airfield/engine/solve"
)

// Check verifies a solution with code that the solvers do not use, and returns
// the demand that it satisfies.
func Check(p Problem, s Solution) (satisfied float64, err error) {
	if err := p.validate(); err != nil {
		return 0, err
	}
	if len(s.Widths) != len(p.Stations) || len(s.Flows) != len(p.Links) {
		return 0, fmt.Errorf("channel: %d widths and %d flows do not match %d stations and %d links", len(s.Widths), len(s.Flows), len(p.Stations), len(p.Links))
	}
	sent, received := make([]float64, len(p.Stations)), make([]float64, len(p.Demands))
	for i, l := range p.Links {
		flow, width := s.Flows[i], s.Widths[l.Station]
		if flow != 0 && !(flow > 0 && solve.AtMost(flow, width) && solve.AtMost(width, l.Capacity)) {
			return 0, fmt.Errorf("channel: link %d, of critical capacity %g, cannot carry %g at width %g", i, l.Capacity, flow, width)
		}
		sent[l.Station] += flow
		received[l.Client] += flow
		satisfied += flow
	}
	for i, station := range p.Stations {
		if station.Width > 0 && s.Widths[i] != station.Width {
			return 0, fmt.Errorf("channel: station %d has width %g, but was given %g", i, s.Widths[i], station.Width)
		}
		if !solve.AtMost(sent[i], station.Budget) {
			return 0, fmt.Errorf("channel: station %d sends %g on a budget of %g", i, sent[i], station.Budget)
		}
	}
	for i, demand := range p.Demands {
		if !solve.AtMost(received[i], demand) {
			return 0, fmt.Errorf("channel: client %d receives %g, but wants only %g", i, received[i], demand)
		}
	}
	return satisfied, nil
}
