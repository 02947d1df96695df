package splitline

// A Medium is the speed of the beacons' signal, in metres a second.
type Medium float64

const (
	// Radio travels at the speed of light.
	Radio Medium = 299_792_458
	// Sound travels through air at 20 °C.
	Sound Medium = 343
)

// Delay returns how many seconds after the beacon at 0 the beacon at length must
// send, for their messages to meet at aim (equation 3.1). Both are in metres.
func (m Medium) Delay(aim, length float64) float64 { return (2*aim - length) / float64(m) }

// Shift returns how many metres a splitline moves towards the far beacon if that
// beacon sends the given number of seconds late (equation 3.4).
func (m Medium) Shift(late float64) float64 { return late * float64(m) / 2 }
