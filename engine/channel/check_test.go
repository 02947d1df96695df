package channel

import (
	"math"
	"strings"
	"testing"
)

func TestErrorsNameTheFault(t *testing.T) {
	two := []Station{{Budget: 1}, {Budget: 1}}
	for _, c := range []struct {
		p    Problem
		s    Solution
		want string
	}{
		{running, Solution{[]float64{21, 30}, []float64{0, 5, 0, 0, 0}}, "link 1, of critical capacity 20"},
		{running, Solution{[]float64{4, 30}, []float64{5, 0, 0, 0, 0}}, "cannot carry 5 at width 4"},
		{running, Solution{[]float64{20, 40}, []float64{0, 0, 0, 0, 31}}, "station 1 sends 31"},
		{running, Solution{[]float64{20, 40}, []float64{0, 11, 0, 0, 0}}, "client 1 receives 11"},
		{running, Solution{}, "do not match"},
		{Problem{Stations: []Station{{1, 2}}}, Solution{Widths: []float64{3}}, "was given 2"},
		{Problem{Stations: []Station{{Budget: math.NaN()}}}, Solution{}, "station 0 has budget NaN"},
		{Problem{Demands: []float64{-1}}, Solution{}, "demand of client 0"},
		{Problem{two, []float64{1}, []Link{{2, 0, 1}}}, Solution{}, "link 0 joins station 2"},
		{Problem{two, []float64{1}, []Link{{1, 0, 1}, {1, 0, 2}}}, Solution{}, "links 0 and 1 both"},
	} {
		if _, err := Check(c.p, c.s); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("error %v, want one with %q", err, c.want)
		}
	}
}
