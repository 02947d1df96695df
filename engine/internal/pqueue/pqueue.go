// Package pqueue is a typed binary heap for Dijkstra-like searches. Unlike
// container/heap it makes no interface calls and boxes nothing.
package pqueue

type entry[T any] struct {
	key  float64
	item T
}

// Queue hands out items in order of increasing key. The zero value is empty.
// To lower a key, push the item again and skip the stale copy when it comes up.
type Queue[T any] struct{ heap []entry[T] }

// Len is the number of items in the queue.
func (q *Queue[T]) Len() int { return len(q.heap) }

// Reset empties the queue and keeps its memory.
func (q *Queue[T]) Reset() { q.heap = q.heap[:0] }

// Push adds an item in O(log n) time.
func (q *Queue[T]) Push(item T, key float64) {
	q.heap = append(q.heap, entry[T]{})
	heap, at := q.heap, len(q.heap)-1
	for at > 0 && heap[(at-1)/2].key > key {
		heap[at] = heap[(at-1)/2]
		at = (at - 1) / 2
	}
	heap[at] = entry[T]{key, item}
}

// Peek returns an item of least key. The queue must not be empty.
func (q *Queue[T]) Peek() (item T, key float64) { return q.heap[0].item, q.heap[0].key }

// Pop removes and returns the item that Peek would, in O(log n) time.
func (q *Queue[T]) Pop() (item T, key float64) {
	heap, n := q.heap, len(q.heap)-1
	top, last := heap[0], heap[n]
	at := 0
	for child := 1; child < n; child = 2*at + 1 {
		if child+1 < n && heap[child+1].key < heap[child].key {
			child++
		}
		if heap[child].key >= last.key {
			break
		}
		heap[at] = heap[child]
		at = child
	}
	heap[at] = last
	q.heap = heap[:n]
	return top.item, top.key
}
