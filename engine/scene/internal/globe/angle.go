package globe

import (
	"math"
	"strings"
)

// Degrees reads an angle as "-73.96", "73.96° W" or `73°57'36"W`. The hemispheres
// are "NS" or "EW", and number reads each part.
func Degrees(text, hemispheres string, number func(string) (float64, bool)) (float64, bool) {
	if x, ok := number(text); ok {
		return x, true
	}
	text = strings.ToUpper(text)
	negative := strings.HasPrefix(text, "-") || strings.HasPrefix(text, "−")
	if bare := strings.Trim(text, hemispheres); bare != text {
		if negative || len(bare) != len(text)-1 {
			return 0, false
		}
		negative, text = strings.Contains(text, hemispheres[1:]), bare
	}
	parts := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(`°º'"′″’” `, r) })
	angle, unit := 0.0, 1.0
	for i, part := range parts {
		x, ok := number(part)
		if !ok || i > 0 && (x < 0 || x >= 60) {
			return 0, false
		}
		angle += math.Abs(x) / unit
		unit *= 60
	}
	if negative {
		angle = -angle
	}
	return angle, len(parts) >= 1 && len(parts) <= 3
}
