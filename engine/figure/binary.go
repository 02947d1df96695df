package figure

import (
	"encoding/binary"
	"errors"
	"math"

	"gonum.org/v1/gonum/spatial/r2"
)

// MarshalBinary packs the figure, less its legend, for the trip from the solver
// to the canvas. JSON would cost the main thread a whole frame. The form is
// never stored, and may change with any release.
func (f *Figure) MarshalBinary() ([]byte, error) {
	c := coder{data: make([]byte, 0, 96*len(f.Shapes)+64)}
	c.figure(f)
	return c.data, nil
}

// UnmarshalBinary is the reverse of MarshalBinary.
func (f *Figure) UnmarshalBinary(data []byte) error {
	c := coder{data: data, reading: true}
	*f = Figure{}
	if c.figure(f); c.short {
		return errors.New("figure: the data is cut off")
	}
	return nil
}

// coder reads or writes, so that one description of the layout serves both.
type coder struct {
	data           []byte
	reading, short bool
}

func (c *coder) figure(f *Figure) {
	codeList(c, &f.Shapes, c.shape)
	codeList(c, &f.Extent, c.vector)
	codeList(c, &f.Heat.Senders, func(s *Sender) {
		c.anchor(&s.At)
		c.number(&s.Power)
	})
	c.number(&f.Heat.Alpha)
	c.number(&f.Heat.Beta)
	c.number(&f.Heat.Noise)
	hide := 0
	if f.HideLinks {
		hide = 1
	}
	codeWhole(c, &hide)
	f.HideLinks = hide == 1
}

func (c *coder) shape(s *Shape) {
	codeWhole(c, &s.Kind)
	codeWhole(c, &s.Role)
	c.anchor(&s.A)
	c.anchor(&s.B)
	c.number(&s.Radius)
	c.number(&s.Weight)
	codeWhole(c, &s.Group)
	c.text(&s.Text)
	codeWhole(c, &s.Only)
	c.text(&s.Handle)
	codeWhole(c, &s.Index)
}

func (c *coder) anchor(a *Anchor) {
	codeWhole(c, &a.Node)
	c.vector(&a.Offset)
}

func (c *coder) vector(v *r2.Vec) {
	c.number(&v.X)
	c.number(&v.Y)
}

func (c *coder) number(x *float64) {
	if !c.reading {
		c.data = binary.LittleEndian.AppendUint64(c.data, math.Float64bits(*x))
	} else if b := c.take(8); b != nil {
		*x = math.Float64frombits(binary.LittleEndian.Uint64(b))
	}
}

func codeWhole[T ~int | ~uint8](c *coder, n *T) {
	if !c.reading {
		c.data = binary.LittleEndian.AppendUint32(c.data, uint32(*n))
	} else if b := c.take(4); b != nil {
		*n = T(int32(binary.LittleEndian.Uint32(b)))
	}
}

func (c *coder) text(s *string) {
	n := len(*s)
	if codeWhole(c, &n); !c.reading {
		c.data = append(c.data, *s...)
	} else if n != 0 {
		*s = string(c.take(n))
	}
}

func codeList[T any](c *coder, list *[]T, item func(*T)) {
	n := len(*list)
	if codeWhole(c, &n); c.reading && n != 0 {
		if c.short = c.short || n < 0 || n > len(c.data); c.short {
			return
		}
		*list = make([]T, n)
	}
	for i := range *list {
		item(&(*list)[i])
	}
}

func (c *coder) take(n int) (taken []byte) {
	if c.short = c.short || n < 0 || n > len(c.data); !c.short {
		taken, c.data = c.data[:n], c.data[n:]
	}
	return taken
}
