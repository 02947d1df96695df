package kit

import (
	"math"
	"strconv"
	"strings"
)

// Num writes x for a reader: three digits, or all digits before the point.
func Num(x float64) string {
	switch {
	case x < 0:
		return "−" + Num(-x)
	case x == 0:
		return "0"
	case math.IsInf(x, 1):
		return "∞"
	case x >= 100 && x < 1e12:
		digits := strconv.FormatFloat(x, 'f', 0, 64)
		for at := len(digits) - 3; at > 0; at -= 3 {
			digits = digits[:at] + "," + digits[at:]
		}
		return digits
	}
	return strings.Replace(strconv.FormatFloat(x, 'g', 3, 64), "e-0", "e-", 1)
}

// Count writes "1 node" or "3 nodes", for a noun whose plural adds an s.
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return Num(float64(n)) + " " + noun + "s"
}

// Percent writes a fraction as a whole percentage, rounded down so that "100%" is all.
func Percent(fraction float64) string { return Num(math.Floor(100*fraction+1e-7)) + "%" }

// Round keeps two digits of x, for a fitted default that looks chosen.
func Round(x float64) float64 {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'g', 2, 64), 64)
	return rounded
}
