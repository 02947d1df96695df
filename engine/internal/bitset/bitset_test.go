package bitset

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestSetsAgreeWithListsOfFlags(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for _, n := range []int{0, 1, 3, 63, 64, 65, 128, 200} {
		rows := Rows(2, n)
		a, b := rows[0], rows[1]
		inA, inB := make([]bool, n), make([]bool, n)
		for i := range n {
			if inA[i] = rng.IntN(2) == 0; inA[i] {
				a.Add(i)
			}
			b.Add(i)
			if inB[i] = rng.IntN(2) == 0; !inB[i] {
				b.Remove(i)
			}
		}
		expect := func(name string, op func(s, t Set), rule func(x, y bool) bool) {
			got, want, first := slices.Clone(a), []int{}, -1
			op(got, b)
			for i := range n {
				if rule(inA[i], inB[i]) {
					want = append(want, i)
					first = want[0]
				}
				if got.Has(i) != rule(inA[i], inB[i]) {
					t.Errorf("n=%d %s: Has(%d) is wrong", n, name, i)
				}
			}
			if list := slices.Collect(got.All()); !slices.Equal(list, want) || got.Count() != len(want) || got.First() != first {
				t.Errorf("n=%d %s: got %v, want %v", n, name, list, want)
			}
		}
		expect("Or", Set.Or, func(x, y bool) bool { return x || y })
		expect("And", Set.And, func(x, y bool) bool { return x && y })
		expect("AndNot", Set.AndNot, func(x, y bool) bool { return x && !y })
	}
}
