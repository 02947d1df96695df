// Package channel chooses the channel widths of base stations. It follows Azar,
// Mądry, Moscibroda, Panigrahi and Srinivasan, Maximum Bipartite Flow in Networks
// with Adaptive Channel Width.
//
// A wider channel carries more, but reaches less far. Each [Station] picks one
// width for all its links. A [Link] carries up to that width if it does not exceed
// the link's critical capacity, and nothing otherwise. Stations have budgets,
// clients have demands, and the aim is to satisfy as much demand as possible:
//
//	p := channel.Problem{Stations: stations, Demands: demands, Links: links}
//	result, err := channel.Solve(p, channel.Options{})
//
// [Solve] is exact. [Combinatorial] and [Round] are the paper's approximation
// algorithms, and [RoundWeak] is the natural LP that the paper shows to be too
// weak. [Check] verifies a solution from any of them.
//
// To keep a station's width as it is and optimize the others, set Station.Width.
package channel
