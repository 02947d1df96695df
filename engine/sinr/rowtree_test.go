package sinr

import "testing"

func TestRowTreeFollowsRemovals(t *testing.T) {
	tree := newRowTree([]float64{4, 0, 1, 8, 2}, 1)
	expect := func(total float64, loudest, fitInSeven int) {
		t.Helper()
		if tree.total() != total || tree.maxInterference() != loudest || tree.countLimit(7) != fitInSeven {
			t.Errorf("got %v, %d, %d", tree.total(), tree.maxInterference(), tree.countLimit(7))
		}
	}
	expect(15, 3, 3)
	tree.remove(3)
	tree.remove(2)
	expect(6, 0, 2)
	tree.restore(3)
	expect(14, 3, 2)
}
