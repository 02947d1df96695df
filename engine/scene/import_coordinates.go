package scene

import (
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/scene/internal/globe"
	"airfield/engine/scene/internal/heading"
)

// coordinateColumns prefers x and y to longitude and latitude, unless they are the same.
func (im *importer) coordinateColumns() (x, y int, onGlobe bool) {
	c := im.columns
	x, y = c.Find(heading.X), c.Find(heading.Y)
	lon, lat := c.Find(heading.Lon), c.Find(heading.Lat)
	if lon < 0 || lat < 0 {
		return x, y, c[x].Unit == "°" && c[y].Unit == "°"
	}
	if x < 0 || y < 0 || len(im.Rows) > 0 && im.Rows[0].Cell(x) == im.Rows[0].Cell(lon) {
		return lon, lat, true
	}
	im.note("The positions come from %.40q and %.40q, not from latitude and longitude.", c[x].Title, c[y].Title)
	return x, y, false
}

func (im *importer) planar(x, y int) ([]r2.Vec, error) {
	if a, b := im.columns[x], im.columns[y]; a.Unit != b.Unit && heading.IsUnit(a.Unit) && heading.IsUnit(b.Unit) {
		return nil, fmt.Errorf("the columns %.40q and %.40q have different units; convert one", a.Title, b.Title)
	}
	points := make([]r2.Vec, len(im.Rows))
	for i, row := range im.Rows {
		var at [2]float64
		for axis, column := range [2]int{x, y} {
			var ok bool
			if at[axis], ok = im.mark.Number(strings.TrimSpace(strings.TrimSuffix(row.Cell(column), "m"))); !ok {
				return nil, im.notANumber(row, column)
			}
			if err := checkCoordinate(at[axis]); err != nil {
				return nil, im.cellError(row, column, "%w", err)
			}
		}
		points[i] = r2.Vec{X: at[0], Y: at[1]}
	}
	return points, nil
}

// projected returns positions in metres, and the scene's meta, which records their origin.
func (im *importer) projected(lon, lat int) ([]r2.Vec, json.RawMessage, error) {
	places, swapped, err := im.readPlaces(lon, lat)
	if err != nil {
		return nil, nil, err
	}
	lines := func(rows []int) []int {
		for i, row := range rows {
			rows[i] = im.Rows[row].Line
		}
		slices.Sort(rows)
		return slices.Compact(rows)
	}
	more, strays := globe.Unswap(places)
	if swapped = lines(append(swapped, more...)); len(swapped) > 0 {
		im.noteRows(swapped, fmt.Sprintf("Warning: latitude and longitude appear swapped in %s, and were swapped back", count(len(swapped), "point")))
	}
	im.noteRows(lines(strays), "Warning: kept, though very far from the other points")
	points, centre := globe.Project(places)
	im.note("Latitude and longitude were projected to metres east and north of %v, %v.", centre.Lat, centre.Lon)
	if len(strays) == 0 && slices.ContainsFunc(points, func(p r2.Vec) bool { return r2.Norm(p) > 2e6 }) {
		im.note("Warning: the points span thousands of kilometres, so the flat field distorts their distances.")
	}
	return points, fmt.Appendf(nil, `{"origin":{"lat":%v,"lon":%v}}`, centre.Lat, centre.Lon), nil
}

// readPlaces swaps the places that are valid only when swapped, and returns their numbers.
func (im *importer) readPlaces(lon, lat int) (places []globe.Place, swapped []int, err error) {
	for i, row := range im.Rows {
		var p globe.Place
		var ok bool
		if p.Lat, ok = globe.Degrees(row.Cell(lat), "NS", im.mark.Number); !ok {
			return nil, nil, im.notANumber(row, lat)
		}
		if p.Lon, ok = globe.Degrees(row.Cell(lon), "EW", im.mark.Number); !ok {
			return nil, nil, im.notANumber(row, lon)
		}
		switch {
		case p.Valid():
		case p.Swapped().Valid():
			p, swapped = p.Swapped(), append(swapped, i)
		case math.Abs(p.Lat) > 90:
			return nil, nil, im.cellError(row, lat, "%v is not a latitude, which lies between -90 and 90", p.Lat)
		default:
			return nil, nil, im.cellError(row, lon, "%v is not a longitude, which lies between -180 and 180", p.Lon)
		}
		places = append(places, p)
	}
	return places, swapped, nil
}
