package backbone

// A ranked is an item with the key that it is chosen by.
type ranked struct {
	key  float64
	item int32
}

// selectLeast reorders list so that its first n entries have the least keys.
// It is Hoare's quickselect, in expected linear time.
func selectLeast(list []ranked, n int) {
	for low, high := 0, len(list)-1; low < n && n <= high; {
		i, j := partition(list, low, high)
		switch {
		case n <= j:
			high = j
		case n > i:
			low = i
		default:
			return
		}
	}
}

// sortRanked sorts by key. In WebAssembly it is about three times as fast as
// slices.SortFunc, which pays for a call at every comparison.
func sortRanked(list []ranked) {
	for len(list) > 12 {
		i, j := partition(list, 0, len(list)-1)
		sortRanked(list[:j+1])
		list = list[i:]
	}
	for i := 1; i < len(list); i++ {
		entry, j := list[i], i
		for ; j > 0 && list[j-1].key > entry.key; j-- {
			list[j] = list[j-1]
		}
		list[j] = entry
	}
}

// partition leaves keys no greater than a pivot up to j, and no less from i.
func partition(list []ranked, low, high int) (i, j int) {
	pivot := list[low+(high-low)*5/13].key
	for i, j = low, high; i <= j; i, j = i+1, j-1 {
		for list[i].key < pivot {
			i++
		}
		for list[j].key > pivot {
			j--
		}
		if i > j {
			break
		}
		list[i], list[j] = list[j], list[i]
	}
	return i, j
}
