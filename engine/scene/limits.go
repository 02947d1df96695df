package scene

import (
	"fmt"
	"math"
)

// MaxBytes is the size of the largest file that [Parse] and [Import] read.
const MaxBytes = 32 << 20

const (
	maxNodes = 50_000
	maxLinks = 200_000
	// Squared distances, and their powers up to α = 10, stay finite.
	maxCoordinate = 1e15
)

// attributeRange is what a numeric attribute may be.
type attributeRange struct {
	max      float64
	positive bool
}

var (
	notNegative = attributeRange{max: math.MaxFloat64}

	nodeAttributes = map[string]attributeRange{
		"reach": notNegative, "value": notNegative, "failure": {max: 1}, "battery": notNegative,
		"maxOut": notNegative, "maxIn": notNegative, "budget": notNegative, "demand": notNegative,
	}
	linkAttributes = map[string]attributeRange{
		"power": {max: math.MaxFloat64, positive: true}, "weight": notNegative,
		"cost": notNegative, "energy": notNegative, "capacity": notNegative,
	}
)

func (r attributeRange) check(x float64) error {
	switch {
	case r.positive && x <= 0:
		return fmt.Errorf("must be more than 0, not %v", x)
	case x < 0:
		return fmt.Errorf("must be at least 0, not %v", x)
	case x > r.max:
		return fmt.Errorf("must be at most %v, not %v", r.max, x)
	}
	return nil
}

func checkCoordinate(x float64) error {
	if math.Abs(x) > maxCoordinate {
		return fmt.Errorf("%v is beyond the limit of ±%v", x, maxCoordinate)
	}
	return nil
}

func checkSize(bytes int) error {
	if bytes > MaxBytes {
		return fmt.Errorf("the file is larger than the limit of %d MB", MaxBytes>>20)
	}
	return nil
}
