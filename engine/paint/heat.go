package paint

import (
	"image/color"
	"math"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/figure"
	"airfield/engine/internal/geom"
)

// Zones is a heat field in a form that float32 can evaluate, whatever the
// scene's scale: lengths are in units of ZoneUnit pixels, and the strongest
// power is 1.
type Zones struct {
	// Senders has x, y and power.
	Senders            [][3]float64
	Alpha, Beta, Noise float64
	Color              color.NRGBA
}

// ZoneUnit is the length in pixels that Zones counts as 1.
const ZoneUnit = 200

// Zones returns the picture's heat field, which has no senders if there is none.
func (p *Picture) Zones() Zones {
	for i := range p.Layers {
		l := &p.Layers[i]
		heat := l.Figure.Heat
		if len(heat.Senders) == 0 || len(heat.Senders) > figure.MaxSenders {
			continue
		}
		strongest := 0.0
		for _, s := range heat.Senders {
			strongest = max(strongest, s.Power)
		}
		z := Zones{Alpha: heat.Alpha, Beta: heat.Beta, Color: p.Style.palette().hue(l.Hue)}
		if heat.Noise > 0 {
			z.Noise = min(heat.Noise/strongest*math.Pow(ZoneUnit/p.Camera.Scale, heat.Alpha), 1e30)
		}
		if l.Stale {
			z.Color = faded(z.Color, staleOpacity)
		}
		for _, s := range heat.Senders {
			if at, _, ok := p.Locate(l, s.At); ok {
				at = p.Camera.ToScreen(at)
				z.Senders = append(z.Senders, [3]float64{at.X / ZoneUnit, at.Y / ZoneUnit, s.Power / strongest})
			}
		}
		return z
	}
	return Zones{}
}

// level is log₂ of the strongest sender's SINR over Beta at a pixel: 0 on the
// edge of a zone. The canvas's shader computes the same.
func (z Zones) level(pixel r2.Vec) float64 {
	at, best, rest := r2.Scale(1.0/ZoneUnit, pixel), 0.0, z.Noise
	for _, s := range z.Senders {
		signal := s[2] / geom.PathLoss(max(geom.Dist2(at, r2.Vec{X: s[0], Y: s[1]}), 1e-6), z.Alpha)
		best, rest = max(best, signal), rest+min(best, signal)
	}
	return max(-12, min(12, math.Log2(max(best, 1e-300)/max(z.Beta*rest, 1e-300))))
}

// levelGrid samples the level over a view, with a rim far below every contour,
// so that all contours close.
type levelGrid struct {
	columns, rows int
	levels        []float64
}

const gridStep = 5

func (z Zones) sample(c Camera) levelGrid {
	g := levelGrid{columns: int(c.Width/gridStep) + 6, rows: int(c.Height/gridStep) + 6}
	g.levels = make([]float64, g.columns*g.rows)
	for i := range g.levels {
		if x, y := i%g.columns, i/g.columns; x == 0 || y == 0 || x == g.columns-1 || y == g.rows-1 {
			g.levels[i] = -1e3
		} else {
			g.levels[i] = z.level(g.pixel(i))
		}
	}
	return g
}

func (g levelGrid) pixel(i int) r2.Vec {
	return r2.Vec{X: float64(i%g.columns-2) * gridStep, Y: float64(i/g.columns-2) * gridStep}
}

// contours returns the closed curves round the area at or above level, by
// marching squares.
func (g levelGrid) contours(level float64) [][]r2.Vec {
	// An edge of the grid that a curve crosses is named by its inner and outer end.
	type edge struct{ in, out int }
	next := map[edge]edge{}
	var starts []edge
	for i := 0; i+g.columns+1 < len(g.levels); i++ {
		corners := [4]int{i, i + 1, i + 1 + g.columns, i + g.columns}
		inside := func(k int) bool { return g.levels[corners[k%4]] >= level }
		for k := range 4 {
			if inside(k) || !inside(k+1) {
				continue
			}
			last := k + 1
			for inside(last + 1) {
				last++
			}
			entry := edge{corners[(k+1)%4], corners[k]}
			next[entry], starts = edge{corners[last%4], corners[(last+1)%4]}, append(starts, entry)
		}
	}
	var curves [][]r2.Vec
	for _, e := range starts {
		var curve []r2.Vec
		for after, open := next[e]; open; after, open = next[e] {
			in, out := g.pixel(e.in), g.pixel(e.out)
			share := (g.levels[e.in] - level) / (g.levels[e.in] - g.levels[e.out])
			curve = append(curve, r2.Add(in, r2.Scale(share, r2.Sub(out, in))))
			delete(next, e)
			e = after
		}
		if curve != nil {
			curves = append(curves, curve)
		}
	}
	return curves
}
