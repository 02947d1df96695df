package scene

import "math"

const (
	maxBytes = 32 << 20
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
