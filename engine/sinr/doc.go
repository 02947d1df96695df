// Package sinr chooses which wireless links transmit together, under the
// physical model of interference: a link is heard when its signal is at least β
// times the noise plus all other signals at its receiver.
//
// Describe the links by geometry, or by a gain matrix, and ask for the heaviest
// set that can be active at once:
//
//	p := sinr.Problem{Nodes: nodes, Links: links, Alpha: 3, Beta: 2}
//	r, err := sinr.MaxSet(p, solve.Options[sinr.Set]{Budget: solve.Within(ctx, time.Second)})
//	// r.Solution.Active is valid. r.Status says if it is proved best, and
//	// r.Bound how much better a set could be.
//
// [MinSchedule] instead serves every link, in the fewest time slots.
// [Receptions] explains why a link is heard or blocked, and [Check] and
// [CheckSchedule] verify answers from the definition.
//
// The model is that of T. C. van Dijk, Wireless Sensor Networks: Structure and
// Algorithms (Utrecht, 2014), section 2.6 and chapters 4 and 5. [Branch] and [ILP]
// are its two exact methods, and [Binomial] and [Poisson] its random instances.
// [Greedy] and [FirstFit] are baselines.
package sinr
