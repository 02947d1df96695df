package backbone

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestSelectAndSort(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	keys := func(list []ranked) (keys []float64) {
		for _, entry := range list {
			keys = append(keys, entry.key)
		}
		return keys
	}
	for range 2000 {
		list, spread := make([]ranked, random.IntN(60)), 1+random.IntN(40)
		for i := range list {
			list[i].key = float64(random.IntN(spread))
		}
		want, n := slices.Sorted(slices.Values(keys(list))), random.IntN(len(list)+1)
		selectLeast(list, n)
		if got := slices.Sorted(slices.Values(keys(list[:n]))); !slices.Equal(got, want[:n]) {
			t.Fatalf("selected %v from %v", got, want)
		}
		if sortRanked(list); !slices.Equal(keys(list), want) {
			t.Fatalf("sorted to %v", keys(list))
		}
	}
}
