package channel

import (
	"fmt"

	"airfield/engine/solve"
)

// MaxLinks is the most links that a problem may have.
const MaxLinks = 50_000

// A Station serves clients on a channel of one width.
type Station struct {
	// Budget is the most that the station can send in all. It may be infinite.
	Budget float64
	// Width, if positive, is given and not for the solver to choose.
	Width float64
}

// A Link lets a station reach a client. It carries up to the station's width
// while that is at most Capacity, the critical capacity, and nothing above it.
type Link struct {
	Station, Client int
	Capacity        float64
}

// A Problem asks for the widths under which the most demand can be satisfied.
type Problem struct {
	Stations []Station
	// Demands is the most that each client wants.
	Demands []float64
	// Links holds at most one link for each station and client.
	Links []Link
}

// A Solution is a width for each station, and a flow that those widths allow.
type Solution struct {
	// Widths is by station, and zero for one that can serve nobody.
	Widths []float64
	// Flows is by link.
	Flows []float64
}

// Result and Options are those of package solve, for channel widths.
type (
	Result  = solve.Result[Solution]
	Options = solve.Options[Solution]
)

func (p Problem) validate() error {
	// Sums of amounts must not overflow.
	const largest = 1e300
	isAmount := func(x float64) bool { return 0 <= x && x <= largest }
	if len(p.Links) > MaxLinks {
		return fmt.Errorf("channel: %d links are more than the limit of %d; shorten the range", len(p.Links), MaxLinks)
	}
	for i, s := range p.Stations {
		if !(s.Budget >= 0) || !isAmount(s.Width) {
			return fmt.Errorf("channel: station %d has budget %g and width %g; neither may be negative, and the width must be at most 1e300", i, s.Budget, s.Width)
		}
	}
	for i, demand := range p.Demands {
		if !isAmount(demand) {
			return fmt.Errorf("channel: the demand of client %d is %g, but must be from 0 to 1e300", i, demand)
		}
	}
	first := make(map[int]int, len(p.Links))
	for i, l := range p.Links {
		if l.Station < 0 || l.Station >= len(p.Stations) || l.Client < 0 || l.Client >= len(p.Demands) {
			return fmt.Errorf("channel: link %d joins station %d to client %d, but there are %d stations and %d clients", i, l.Station, l.Client, len(p.Stations), len(p.Demands))
		}
		if !isAmount(l.Capacity) {
			return fmt.Errorf("channel: the capacity of link %d is %g, but must be from 0 to 1e300", i, l.Capacity)
		}
		pair := l.Station*len(p.Demands) + l.Client
		if j, repeated := first[pair]; repeated {
			return fmt.Errorf("channel: links %d and %d both join station %d to client %d", j, i, l.Station, l.Client)
		}
		first[pair] = i
	}
	return nil
}
