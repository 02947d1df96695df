package splitline

import "math/bits"

// A schedule is n rooks on a board of rounds by positions, whose rounds wrap
// round. It has w(t) ≤ gap if and only if every rectangle of t rounds by gap
// positions holds a rook. The board is seen from both axes, as bit masks.
const (
	byPosition = iota // options[byPosition][p] holds the rounds open to position p
	byRound           // options[byRound][r] holds the positions open to round r
)

// maxBoard leaves room in a word for a mark at each end of a line.
const maxBoard = 61

// A rule demands a rook in every rectangle of this many positions and rounds.
type rule [2]int

// board is a partly decided schedule. Positions and rounds count from 0.
type board struct {
	n       int
	options [2][]uint64
	changed [2]uint64 // lines that lost an option since the rules last saw them
	placed  [2]uint64 // lines whose rook stands
}

func newBoard(n int) *board {
	cells := make([]uint64, 2*n)
	for i := range cells {
		cells[i] = lowBits(n)
	}
	return &board{n: n, options: [2][]uint64{cells[:n], cells[n:]}, changed: [2]uint64{lowBits(n), lowBits(n)}}
}

func (b *board) copyFrom(other *board) {
	copy(b.options[0], other.options[0])
	copy(b.options[1], other.options[1])
	b.changed, b.placed = other.changed, other.placed
}

// restrict keeps only the allowed options of a line.
func (b *board) restrict(axis, line int, allowed uint64) {
	lost := b.options[axis][line] &^ allowed
	if lost == 0 {
		return
	}
	b.options[axis][line] &= allowed
	b.changed[axis] |= 1 << line
	b.changed[1-axis] |= lost
	across := b.options[1-axis]
	for ; lost != 0; lost &= lost - 1 {
		across[lowest(lost)] &^= 1 << line
	}
}

// placeRooks places every rook that has one option left. If a line has none, it
// returns that line as a mask, and its axis.
func (b *board) placeRooks() (axis int, failed uint64) {
	for again := true; again; {
		again = false
		for axis := range 2 {
			for rest := b.changed[axis]; rest != 0; rest &= rest - 1 {
				line := lowest(rest)
				options := b.options[axis][line]
				if options == 0 {
					return axis, 1 << line
				}
				if options&(options-1) == 0 && b.placed[axis]>>line&1 == 0 {
					b.placed[axis] |= 1 << line
					b.placed[1-axis] |= options
					b.restrict(1-axis, lowest(options), 1<<line)
					again = true
				}
			}
		}
	}
	return 0, 0
}

// propagate removes options that break a rule, until nothing changes. On a
// contradiction it returns the lines at fault as a mask, and their axis.
func (b *board) propagate(rules []rule) (axis int, failed uint64) {
	for b.changed != [2]uint64{} {
		if axis, failed := b.placeRooks(); failed != 0 {
			return axis, failed
		}
		changed := b.changed
		b.changed = [2]uint64{}
		for _, r := range rules {
			for axis := range 2 {
				bands := b.n
				if axis == byPosition {
					bands -= r[axis] - 1
				}
				band := lowBits(r[axis])
				for range bands {
					if band&changed[axis] != 0 && !b.spread(axis, band, r[1-axis]) {
						return axis, band
					}
					band = b.rotate(band, b.n-1)
				}
			}
		}
	}
	return 0, 0
}

// spread enforces that the rooks of a band of adjacent lines are at most reach
// apart along the other axis. It counts the rooks that the gaps still need, and
// reports whether the band has that many.
func (b *board) spread(axis int, band uint64, reach int) bool {
	var rooks, open uint64
	options := b.options[axis]
	for rest := band & b.placed[axis]; rest != 0; rest &= rest - 1 {
		rooks |= options[lowest(rest)]
	}
	free := band &^ b.placed[axis]
	for rest := free; rest != 0; rest &= rest - 1 {
		open |= options[lowest(rest)]
	}
	var c cover
	spare := bits.OnesCount64(free)
	switch {
	case axis == byRound: // the beacons mark both ends
		c = coverGaps(rooks<<1|1|1<<(b.n+1), open<<1, reach, spare)
		c.useful, c.forced = c.useful>>1, c.forced>>1
	case rooks == 0:
		return true
	default: // cut the cycle of rounds at a rook
		cut := lowest(rooks)
		c = coverGaps(b.rotate(rooks, cut)|1<<b.n, b.rotate(open, cut), reach, spare)
		c.useful, c.forced = b.rotate(c.useful, b.n-cut), b.rotate(c.forced, b.n-cut)
	}
	if c.needed > spare {
		return false
	}
	if c.needed == spare && open&^c.useful != 0 {
		for ; free != 0; free &= free - 1 {
			b.restrict(axis, lowest(free), c.useful)
		}
	}
	for ; c.forced != 0; c.forced &= c.forced - 1 {
		b.restrict(1-axis, lowest(c.forced), band)
	}
	return true
}

// cover says how to bring marks on a line within reach of each other.
type cover struct {
	needed int    // the fewest new marks that do it
	useful uint64 // where they may go, if there is none to spare
	forced uint64 // places that every solution marks
}

// coverGaps adds marks at open places. Stepping as far as possible upwards gives
// the highest place for each new mark, and stepping downwards the lowest.
func coverGaps(marks, open uint64, reach, spare int) cover {
	var c cover
	var highs uint64
	all := marks | open
	for at, end := 0, highest(marks); end-at > reach; {
		ahead := lowBits(at+reach+1) &^ lowBits(at+1)
		if marks&ahead != 0 {
			at = highest(marks & ahead)
			continue
		}
		if c.needed++; open&ahead == 0 || c.needed > spare {
			return cover{needed: spare + 1}
		}
		at = highest(open & ahead)
		highs |= 1 << at
		if lowest(all&^lowBits(at+1))-highest(all&lowBits(at)) > reach {
			c.forced |= 1 << at
		}
	}
	if c.needed < spare {
		return c
	}
	for at := highest(marks); highs != 0; {
		behind := lowBits(at) &^ lowBits(max(at-reach, 0))
		if marks&behind != 0 {
			at = lowest(marks & behind)
			continue
		}
		at = lowest(open & behind)
		high := highest(highs)
		highs &^= 1 << high
		c.useful |= lowBits(high+1) &^ lowBits(at)
	}
	return c
}

// rotate turns an n-bit mask so that bit by becomes bit 0.
func (b *board) rotate(mask uint64, by int) uint64 {
	return (mask>>(by&63) | mask<<((b.n-by)&63)) & lowBits(b.n)
}

func lowBits(n int) uint64    { return 1<<(n&63) - 1 }
func lowest(mask uint64) int  { return bits.TrailingZeros64(mask) }
func highest(mask uint64) int { return bits.Len64(mask) - 1 }
