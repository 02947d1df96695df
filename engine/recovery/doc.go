// Package recovery finds routes that survive the failure of any one node by a
// local repair (van Dijk, Wireless Sensor Networks: Structure and Algorithms,
// chapter 6).
//
// Each main node of a recoverable path has a backup: another node that is linked
// to the main nodes before and after it, and so can take its place. The ends
// never fail. The path may visit a node twice, and sometimes must. A [Rule] says
// how backups may be shared, and an [Objective] what a path costs:
//
//	result, err := recovery.Auto(recovery.Problem{
//		Nodes: 4, Source: 0, Target: 3, Rule: recovery.OneToOne, Objective: recovery.Length,
//		Edges: []recovery.Edge{{0, 1, 1}, {1, 3, 1}, {0, 2, 2}, {2, 3, 2}},
//	}, recovery.Options{})
//
// [Auto] takes polynomial time under [ManyToMany]. The other three rules are
// NP-hard, and it solves them exactly by search. [DynamicProgram] is the
// thesis's method for those. [Assign] chooses the backups for a given path.
// Where there is no solution, the result's [Obstacle] says why. [Check] verifies
// a solution, and [Solution.Detour] repairs one.
package recovery
