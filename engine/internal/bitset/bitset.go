// Package bitset has sets of small integers, one bit to a member.
package bitset

import (
	"iter"
	"math/bits"
)

// A Set has room for a fixed range of members, from 0. Sets that meet in one
// operation must have the same room. Hot loops may use the words directly:
// member i is bit i%64 of word i/64.
type Set []uint64

// Rows returns count empty sets with room for n members, in one allocation.
func Rows(count, n int) []Set {
	words := (n + 63) / 64
	store := make(Set, count*words)
	rows := make([]Set, count)
	for i := range rows {
		rows[i] = store[i*words : (i+1)*words : (i+1)*words]
	}
	return rows
}

// Has reports whether i is a member.
func (s Set) Has(i int) bool { return s[i>>6]&(1<<(i&63)) != 0 }

// Add makes i a member.
func (s Set) Add(i int) { s[i>>6] |= 1 << (i & 63) }

// Remove takes i out, if it is a member.
func (s Set) Remove(i int) { s[i>>6] &^= 1 << (i & 63) }

// Count is the number of members.
func (s Set) Count() int {
	n := 0
	for _, word := range s {
		n += bits.OnesCount64(word)
	}
	return n
}

// First is the least member, or -1 if the set is empty.
func (s Set) First() int {
	for w, word := range s {
		if word != 0 {
			return w<<6 + bits.TrailingZeros64(word)
		}
	}
	return -1
}

// All yields the members in increasing order. The loop body may remove the
// member that it was given.
func (s Set) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		for w, word := range s {
			for ; word != 0; word &= word - 1 {
				if !yield(w<<6 + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}

// And keeps only the members that t has too.
func (s Set) And(t Set) {
	for w, word := range t[:len(s)] {
		s[w] &= word
	}
}

// AndNot removes the members of t.
func (s Set) AndNot(t Set) {
	for w, word := range t[:len(s)] {
		s[w] &^= word
	}
}

// Or adds the members of t.
func (s Set) Or(t Set) {
	for w, word := range t[:len(s)] {
		s[w] |= word
	}
}
