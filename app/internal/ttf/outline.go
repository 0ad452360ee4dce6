package ttf

// Point is a place in a glyph, in ems from the start of its baseline.
type Point struct{ X, Y float64 }

// knot is a point of a contour: on the curve, or the control point of a parabola.
type knot struct {
	Point
	on bool
}

func (t table) i16(at int) int { return int(int16(t.u16(at))) }

func (t table) u8(at int) int {
	if at < 0 || at >= len(t) {
		return 0
	}
	return int(t[at])
}

// Outline gives a glyph's contours as polygons, to be filled by the non-zero rule.
func (f *Font) Outline(glyph uint16) [][]Point { return f.outline(int(glyph), 0) }

func (f *Font) outline(glyph, depth int) [][]Point {
	const deepest = 4
	places, all := f.tables["loca"], f.tables["glyf"]
	start, end := 2*places.u16(2*glyph), 2*places.u16(2*glyph+2)
	if f.tables["head"].u16(50) != 0 {
		start, end = places.u32(4*glyph), places.u32(4*glyph+4)
	}
	if start >= end || end > len(all) || depth > deepest {
		return nil
	}
	data, em := all[start:end], float64(f.tables["head"].u16(18))
	if data.i16(0) < 0 {
		return f.composite(data, em, depth)
	}
	return simple(data, em)
}

func (f *Font) composite(data table, em float64, depth int) (contours [][]Point) {
	const wideOffsets, scaled, more, stretched, turned = 1, 8, 0x20, 0x40, 0x80
	for at, flags := 10, more; flags&more != 0; {
		flags = data.u16(at)
		parts := f.outline(data.u16(at+2), depth+1)
		dx, dy := int(int8(data.u8(at+4))), int(int8(data.u8(at+5)))
		if at += 6; flags&wideOffsets != 0 {
			dx, dy, at = data.i16(at-2), data.i16(at), at+2
		}
		next := func() float64 {
			at += 2
			return float64(data.i16(at-2)) / (1 << 14)
		}
		xx, xy, yx, yy := 1.0, 0.0, 0.0, 1.0
		switch {
		case flags&scaled != 0:
			xx = next()
			yy = xx
		case flags&stretched != 0:
			xx, yy = next(), next()
		case flags&turned != 0:
			xx, xy, yx, yy = next(), next(), next(), next()
		}
		for _, part := range parts {
			for i, p := range part {
				part[i] = Point{xx*p.X + yx*p.Y + float64(dx)/em, xy*p.X + yy*p.Y + float64(dy)/em}
			}
		}
		contours = append(contours, parts...)
	}
	return contours
}

func simple(data table, em float64) (contours [][]Point) {
	const onCurve, shortX, repeated, sameX = 1, 2, 8, 16
	count := data.i16(0)
	at, points := 12+2*count+data.u16(10+2*count), data.u16(8+2*count)+1
	var flags []int
	for ; len(flags) < points; at++ {
		flag, times := data.u8(at), 1
		if flag&repeated != 0 {
			at++
			times += data.u8(at)
		}
		for range times {
			flags = append(flags, flag)
		}
	}
	// The flags of y are those of x, a bit higher.
	coordinates := func(shift int) []float64 {
		values, value := make([]float64, points), 0
		for i := range values {
			switch flags[i] >> shift & (shortX | sameX) {
			case shortX | sameX:
				value, at = value+data.u8(at), at+1
			case shortX:
				value, at = value-data.u8(at), at+1
			case 0:
				value, at = value+data.i16(at), at+2
			}
			values[i] = float64(value) / em
		}
		return values
	}
	xs, ys, i := coordinates(0), coordinates(1), 0
	for contour := range count {
		var knots []knot
		for ; i <= data.u16(10+2*contour) && i < points; i++ {
			knots = append(knots, knot{Point{xs[i], ys[i]}, flags[i]&onCurve != 0})
		}
		contours = append(contours, flattened(knots))
	}
	return contours
}

func between(a, b Point, t float64) Point { return Point{a.X + t*(b.X-a.X), a.Y + t*(b.Y-a.Y)} }

func flattened(knots []knot) (polygon []Point) {
	const steps = 4
	for i, k := range knots {
		if k.on {
			polygon = append(polygon, k.Point)
			continue
		}
		// Between two control points, the curve passes midway.
		end := func(neighbour knot) Point {
			if neighbour.on {
				return neighbour.Point
			}
			return between(k.Point, neighbour.Point, 0.5)
		}
		from, to := end(knots[(i+len(knots)-1)%len(knots)]), end(knots[(i+1)%len(knots)])
		for step := range steps {
			t := float64(step+1) / steps
			polygon = append(polygon, between(between(from, k.Point, t), between(k.Point, to, t), t))
		}
	}
	return polygon
}
