// Package raster paints figures as PNG, the one kind of picture that every word processor shows.
package raster

import (
	"cmp"
	"math"
	"slices"

	"pryvid/app/note/internal/typeset"
	"pryvid/calc/drawing"
)

const (
	// dotsPerMM is 305 to the inch.
	dotsPerMM = 12
	// scans is how many lines sample a row of pixels.
	scans = 4
	// The shades, of the 16 that a pixel may have.
	paper, tint, ink = 0, 2, 15
)

// Picture is a sheet to paint on. Places are millimetres from its bottom left.
type Picture struct {
	fonts         *typeset.Fonts
	width, height int
	// rows are as PNG has them: a filter's byte, then two pixels a byte.
	rows   []byte
	stride int

	crossings, spare []crossing
	ends             []int
	cover            []float32
}

// crossing is where an edge cuts a scan line, going up (+1) or down (−1).
type crossing struct {
	scan, turn int32
	x          float64
}

// New gives a blank picture.
func New(width, height float64, fonts *typeset.Fonts) *Picture {
	dots := func(mm float64) int { return max(1, int(math.Round(mm*dotsPerMM))) }
	p := &Picture{fonts: fonts, width: dots(width), height: dots(height)}
	p.stride = 1 + (p.width+1)/2
	p.rows, p.cover = make([]byte, p.stride*p.height), make([]float32, p.width+1)
	return p
}

// trace adds a polygon to what the next fill covers.
func (p *Picture) trace(polygon ...drawing.Point) {
	level := func(at drawing.Point) float64 { return (float64(p.height)-at.Y*dotsPerMM)*scans - 0.5 }
	for i, a := range polygon {
		b, turn := polygon[(i+1)%len(polygon)], int32(1)
		if a.Y < b.Y {
			a, b, turn = b, a, -1
		}
		top, bottom := level(a), level(b)
		for scan := max(0, math.Ceil(top)); scan < min(bottom, float64(p.height*scans)); scan++ {
			x := (a.X + (b.X-a.X)*(scan-top)/(bottom-top)) * dotsPerMM
			p.crossings = append(p.crossings, crossing{int32(scan), turn, min(max(x, 0), float64(p.width))})
		}
	}
}

// sort deals the crossings to their scan lines first, as each line has only a few.
func (p *Picture) sort() {
	first, last := int32(p.height*scans), int32(0)
	for _, c := range p.crossings {
		first, last = min(first, c.scan), max(last, c.scan)
	}
	if first > last {
		return
	}
	p.ends = append(p.ends[:0], make([]int, last-first+2)...)
	for _, c := range p.crossings {
		p.ends[c.scan-first+1]++
	}
	for i := range p.ends[1:] {
		p.ends[i+1] += p.ends[i]
	}
	p.spare = append(p.spare[:0], p.crossings...)
	for _, c := range p.spare {
		p.crossings[p.ends[c.scan-first]] = c
		p.ends[c.scan-first]++
	}
	start := 0
	for _, end := range p.ends {
		slices.SortFunc(p.crossings[start:end], func(a, b crossing) int { return cmp.Compare(a.x, b.x) })
		start = end
	}
}

// fill paints what has been traced, by the non-zero rule.
func (p *Picture) fill(shade float32) {
	p.sort()
	left, right, winding := p.width, 0, int32(0)
	for i, c := range p.crossings {
		if winding != 0 {
			from := p.crossings[i-1].x
			p.span(from, c.x)
			left, right = min(left, int(from)), max(right, int(c.x))
		}
		winding += c.turn
		if row := c.scan / scans; i+1 == len(p.crossings) || p.crossings[i+1].scan/scans != row {
			p.blend(int(row), left, right, shade)
			left, right = p.width, 0
		}
	}
	p.crossings = p.crossings[:0]
}

func (p *Picture) span(from, to float64) {
	first, last := int(from), int(to)
	for x := first; x < last; x++ {
		p.cover[x]++
	}
	p.cover[first] -= float32(from - float64(first))
	p.cover[last] += float32(to - float64(last))
}

func (p *Picture) blend(row, left, right int, shade float32) {
	pixels := p.rows[row*p.stride+1:]
	for x := left; x <= min(right, p.width-1); x++ {
		if cover := p.cover[x]; cover != 0 {
			shift := 4 * (1 - x&1)
			was := float32(pixels[x/2] >> shift & ink)
			pixels[x/2] = pixels[x/2]&^(ink<<shift) | byte(was+(shade-was)*cover/scans+0.5)<<shift
			p.cover[x] = 0
		}
	}
}

// Stroke draws a line through the points, with flat ends and closed corners.
func (p *Picture) Stroke(width float64, points ...drawing.Point) {
	var before drawing.Point
	for i := 1; i < len(points); i++ {
		a, b := points[i-1], points[i]
		side := b.Sub(a).Unit().Left().Mul(width / 2)
		p.trace(a.Add(side), b.Add(side), b.Sub(side), a.Sub(side))
		// The corner must wind as the segments do, or it would cut a hole in them.
		if i > 1 && before.Left().Dot(side) > 0 {
			p.trace(a.Add(side), a.Add(before), a.Sub(side), a.Sub(before))
		} else if i > 1 {
			p.trace(a.Add(before), a.Add(side), a.Sub(before), a.Sub(side))
		}
		before = side
	}
	p.fill(ink)
}

// Text writes a line from a point of its baseline, along a unit vector.
func (p *Picture) Text(line typeset.Line, at, along drawing.Point) {
	var polygon []drawing.Point
	for _, m := range line.Marks {
		font, x := &p.fonts[m.Face], m.X
		for _, c := range m.Text {
			glyph, _ := font.Glyph(c)
			for _, contour := range font.Outline(glyph) {
				polygon = polygon[:0]
				for _, point := range contour {
					polygon = append(polygon, at.Add(along.Mul(x+point.X*m.Em)).Add(along.Left().Mul(m.Y+point.Y*m.Em)))
				}
				p.trace(polygon...)
			}
			p.fill(ink)
			x += font.Advance(glyph) * m.Em
		}
	}
}
