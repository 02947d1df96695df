package pqueue

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestAgreesWithASortedList(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	var q Queue[int]
	var want []int
	for range 5000 {
		if len(want) == 0 || rng.IntN(5) < 3 {
			item := rng.IntN(100)
			q.Push(item, float64(item))
			want = append(want, item)
			continue
		}
		slices.Sort(want)
		peeked, _ := q.Peek()
		if item, key := q.Pop(); item != want[0] || item != peeked || key != float64(item) {
			t.Fatalf("peeked %d and popped %d with key %v, want %d", peeked, item, key, want[0])
		}
		if want = want[1:]; q.Len() != len(want) {
			t.Fatalf("length %d, want %d", q.Len(), len(want))
		}
	}
	if q.Reset(); q.Len() != 0 {
		t.Fatal("not empty after Reset")
	}
}
