// Package maxflow finds maximum flows and minimum cuts with real capacities.
//
// A [Network] is made for inner loops such as cut separation: capacities can
// change between runs, a run can stop at a wanted amount, and nothing is
// allocated once the network has reached its size. gonum's Dinic offers none
// of these.
package maxflow

import "slices"

// dust is the share of an augmentation below which the room that it leaves on an
// edge is rounding error. Being relative, it suits any scale and mix of scales.
const dust = 1e-13

// A Network is a directed graph with capacities and a current flow. Nodes and
// arcs are numbered from zero. The zero value has no nodes.
type Network struct {
	capacity []float64 // by arc

	// Arc a is the residual edges 2a (forward) and 2a+1 (backward).
	head, next []int32
	room       []float64

	first  []int32 // by node: the first edge out, or -1
	cursor []int32 // by node: the first edge still worth trying in this phase
	level  []int32 // by node: residual distance to the sink, or -1
	queue  []int32
	path   []int32
}

// New returns a network with the given number of nodes and no arcs.
func New(nodes int) *Network {
	g := new(Network)
	g.Reset(nodes)
	return g
}

// Reset drops all arcs and sets the number of nodes, keeping the memory.
func (g *Network) Reset(nodes int) {
	g.capacity, g.head, g.next, g.room = g.capacity[:0], g.head[:0], g.next[:0], g.room[:0]
	for _, list := range []*[]int32{&g.first, &g.cursor, &g.level, &g.queue} {
		*list = slices.Grow((*list)[:0], nodes)[:nodes]
	}
	for v := range g.first {
		g.first[v] = -1
	}
}

// AddArc adds an arc without flow and returns its number. The capacity must not
// be negative. It may be infinite.
func (g *Network) AddArc(from, to int, capacity float64) int {
	edge := int32(len(g.head))
	g.capacity = append(g.capacity, capacity)
	g.room = append(g.room, capacity, 0)
	g.head = append(g.head, int32(to), int32(from))
	g.next = append(g.next, g.first[from], -1)
	g.first[from] = edge
	g.next[edge+1] = g.first[to]
	g.first[to] = edge + 1
	return len(g.capacity) - 1
}

// Arcs is the number of arcs, which is a fair measure of one search's work.
func (g *Network) Arcs() int { return len(g.capacity) }

// Flow is the current flow on an arc.
func (g *Network) Flow(arc int) float64 { return min(g.room[2*arc+1], g.capacity[arc]) }

// SetCapacity changes the capacity of an arc and keeps its flow. After a change
// to less than that flow, call Solve or Clear before Augment.
func (g *Network) SetCapacity(arc int, capacity float64) {
	g.capacity[arc] = capacity
	g.room[2*arc] = max(capacity-g.room[2*arc+1], 0)
}

// Clear sets the flow to zero.
func (g *Network) Clear() {
	for arc, c := range g.capacity {
		g.room[2*arc], g.room[2*arc+1] = c, 0
	}
}

// Solve replaces the flow with one from source to sink and returns its value:
// exactly want if that much fits, and otherwise the maximum. Pass math.Inf(1)
// for a maximum flow, provided that no path has infinite capacity.
//
// It is Dinic's algorithm: O(n²m) at worst, and a few searches as a rule.
func (g *Network) Solve(source, sink int, want float64) float64 {
	g.Clear()
	return g.Augment(source, sink, want)
}

// Augment is like Solve, but adds to the current flow and returns the amount
// added. It serves to go on after adding arcs or raising capacities.
func (g *Network) Augment(source, sink int, want float64) float64 {
	if source == sink {
		return want
	}
	sent := 0.0
	for sent < want && g.layer(int32(source), int32(sink)) {
		sent = g.block(int32(source), int32(sink), sent, want)
	}
	return sent
}

// SourceSide marks the nodes that source can reach in the residual network.
// After a run that fell short of the amount wanted, they are the smallest source
// side of a minimum cut. The result reuses side, which may be nil.
func (g *Network) SourceSide(source int, side []bool) []bool { return g.reach(source, 0, side) }

// SinkSide marks the nodes that can reach sink in the residual network. After
// a run that fell short of the amount wanted, they are the smallest sink side of
// a minimum cut. The result reuses side, which may be nil.
func (g *Network) SinkSide(sink int, side []bool) []bool { return g.reach(sink, 1, side) }

func (g *Network) reach(start int, backward int32, side []bool) []bool {
	side = slices.Grow(side[:0], len(g.first))[:len(g.first)]
	clear(side)
	side[start] = true
	queue := append(g.queue[:0], int32(start))
	for i := 0; i < len(queue); i++ {
		for e := g.first[queue[i]]; e >= 0; e = g.next[e] {
			if v := g.head[e]; !side[v] && g.room[e^backward] > 0 {
				side[v] = true
				queue = append(queue, v)
			}
		}
	}
	return side
}

// layer labels nodes with their distance to the sink, as far as the source, and
// reports whether it got there.
func (g *Network) layer(source, sink int32) bool {
	level, head, next, room := g.level, g.head, g.next, g.room
	for v := range level {
		level[v] = -1
	}
	level[sink] = 0
	queue := append(g.queue[:0], sink)
	for i := 0; i < len(queue); i++ {
		u := queue[i]
		for e := g.first[u]; e >= 0; e = next[e] {
			if v := head[e]; level[v] < 0 && room[e^1] > 0 {
				level[v] = level[u] + 1
				g.cursor[v] = g.first[v]
				if v == source {
					return true
				}
				queue = append(queue, v)
			}
		}
	}
	return false
}

// block sends flow down the layers until they are blocked or the total sent
// reaches want, and returns that total.
func (g *Network) block(source, sink int32, sent, want float64) float64 {
	level, head, next, room := g.level, g.head, g.next, g.room
	for u, path := source, g.path[:0]; ; {
		if u == sink {
			g.path = path
			amount := g.push(path, want-sent)
			if amount >= want-sent {
				return want
			}
			sent += amount
			u, path = source, path[:0]
		}
		e := g.cursor[u]
		for e >= 0 && (room[e] <= 0 || level[head[e]] != level[u]-1) {
			e = next[e]
		}
		g.cursor[u] = e
		switch {
		case e >= 0:
			u, path = head[e], append(path, e)
		case u == source:
			g.path = path
			return sent
		default:
			level[u] = -1
			u, path = head[path[len(path)-1]^1], path[:len(path)-1]
		}
	}
}

// push sends as much as fits along a path, up to limit, and returns the amount.
func (g *Network) push(path []int32, limit float64) float64 {
	room, amount := g.room, limit
	for _, e := range path {
		if room[e] < amount {
			amount = room[e]
		}
	}
	for _, e := range path {
		room[e] -= amount
		room[e^1] += amount
		if room[e] <= dust*amount {
			room[e] = 0
		}
	}
	return amount
}
