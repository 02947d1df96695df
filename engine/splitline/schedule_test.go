package splitline

import (
	"slices"
	"strings"
	"testing"
)

func TestSchedulesOfTheThesis(t *testing.T) {
	if s, _ := Regular(7, 3); !slices.Equal(s, Schedule{1, 4, 7, 3, 6, 2, 5}) {
		t.Errorf("3-regular: %v", s)
	}
	if s, _ := ReverseBinary(8); !slices.Equal(s, Schedule{1, 5, 3, 7, 2, 6, 4, 8}) {
		t.Errorf("reverse-binary: %v", s)
	}
}

func TestReverseBinaryKeepsItsGuaranteeForAnyLength(t *testing.T) {
	for n := 1; n <= 200; n++ {
		s, err := ReverseBinary(n)
		if err != nil || len(s) != n || s.Validate() != nil {
			t.Fatalf("n = %d: %v, %v", n, s, err)
		}
		for i, gap := range s.Worst(nil) {
			heard, factor := i+1, 4
			if n&(n-1) == 0 && heard&(heard-1) == 0 {
				factor = 2
			}
			if gap*heard > factor*(n+1) {
				t.Errorf("n = %d: w(%d) = %d breaks Theorem 3.37", n, heard, gap)
			}
		}
	}
}

func TestBadSchedulesSayWhy(t *testing.T) {
	errOf := func(_ Schedule, err error) error { return err }
	for want, err := range map[string]error{
		"shares the factor 4 with 12 positions, so it would reach only 3 of them; try step 7": errOf(Regular(12, 8)),
		"at least 1":                   errOf(Regular(12, 0)),
		"1 to 8192 positions, not 0":   errOf(ReverseBinary(0)),
		"entries 1 and 3 are both 2":   Schedule{2, 1, 2}.Validate(),
		"entry 2 is 4":                 Schedule{2, 4, 1}.Validate(),
		"1 to 8192 positions, not 900": errOf(Regular(9001, 2)),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
