package splitline

import (
	"math"
	"testing"
)

func TestMessagesMeetWhereTheyAreAimed(t *testing.T) {
	const aim, length, late = 70.0, 100.0, 1e-3
	meeting := func(delay float64) float64 { return (length + delay*float64(Sound)) / 2 }
	delay := Sound.Delay(aim, length)
	if math.Abs(meeting(delay)-aim) > 1e-9 || math.Abs(meeting(delay+late)-aim-Sound.Shift(late)) > 1e-9 {
		t.Errorf("they meet at %v, and at %v when late", meeting(delay), meeting(delay+late))
	}
	if shift := Radio.Shift(1e-9); math.Abs(shift-0.15) > 0.001 {
		t.Errorf("a nanosecond moves a radio splitline by %v m", shift)
	}
}
