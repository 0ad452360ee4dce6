package general

import (
	"math"

	"pryvid/calc/internal/drafting/paper"
	"pryvid/calc/internal/drafting/part"
	"pryvid/calc/internal/drafting/plane"
	"pryvid/calc/internal/drafting/solid"
)

// surround is about the paper that a view's dimensions and item numbers take, on two sides together.
const surround = 70

// sheet draws the views at the largest scale that fits, or gives nil if none does.
func (s *site) sheet(stamp paper.Stamp, title paper.Title) *paper.Sheet {
	room := solid.ExtentOf(part.Bodies(s.parts)...)
	if s.machine != nil {
		room = room.Union(solid.ExtentOf(s.machine.stub()))
	}
	size, field := minus(room.Max, room.Min), paper.A1.Frame()
	looks := map[[2]solid.Vec]*view{}
	look := func(right, up solid.Vec) *view {
		key := [2]solid.Vec{right, up}
		if looks[key] == nil {
			looks[key] = s.look(right, up)
		}
		return looks[key]
	}
	for _, scale := range paper.Scales {
		for _, toViewer := range s.fronts(size) {
			right, k := solid.Z.Cross(toViewer), float64(scale)
			width, depth := k*math.Abs(size.Dot(right)), k*math.Abs(size.Dot(toViewer))
			if scale > 1 || width+surround > field.Width()-paper.BlockWidth/2 || k*size.Z+depth+2*surround > field.Height() {
				continue
			}
			title.Scale = scale
			views := []*view{look(right, solid.Z), look(right, toViewer.Times(-1))}
			if width+depth+2*surround < field.Width() {
				if sheet := s.compose(append(views, look(toViewer, solid.Z)), stamp, title); sheet != nil {
					return sheet
				}
			}
			if sheet := s.compose(views, stamp, title); sheet != nil {
				return sheet
			}
		}
	}
	return nil
}

// fronts are the ways toward the viewer of a front view, the better first: the one that faces an open drive, or else the long side.
func (s *site) fronts(size solid.Vec) []solid.Vec {
	first := solid.Y.Times(-1)
	if size.Y > size.X {
		first = solid.X.Times(-1)
	}
	for _, j := range s.joints {
		if j.Coupling == nil {
			first = j.near.Axis
		}
	}
	// The second leaves the first to the view from the left.
	return []solid.Vec{first, solid.Z.Cross(first)}
}

// compose annotates the front view, the one from above and perhaps that from the left, and gives nil if the sheet does not hold them.
func (s *site) compose(views []*view, stamp paper.Stamp, title paper.Title) *paper.Sheet {
	const between = 10
	front, top := views[0], views[1]
	for _, v := range views {
		s.show(v, paper.NewFigure(title.Scale, stamp.Lang))
	}
	s.heights(front)
	s.overall(front, paper.Right)
	s.overall(front, paper.Below)
	s.overall(top, paper.Right)
	s.connection(top)
	var unseen []*joint
	for _, j := range s.joints {
		done := false
		for _, v := range views {
			done = done || j.measure(v)
		}
		if !done {
			unseen = append(unseen, j)
		}
	}
	s.fits(top)
	s.number(views, [][]paper.Side{{paper.Above}, {paper.Left, paper.Right}, {paper.Above}})

	group := []paper.Marks{front.Marks(), top.Marks()}
	group[1] = group[1].Moved(plane.P(0, group[0].Box().Min.Y-between-group[1].Box().Max.Y))
	if len(views) > 2 {
		side := views[2].Marks()
		group = append(group, side.Moved(plane.P(group[0].Box().Max.X+between-side.Box().Min.X, 0)))
	}
	for _, scale := range [...]paper.Scale{1.0 / 10, 1.0 / 20} {
		sheet := paper.NewSheet(paper.A1, stamp, title)
		sheet.Lists(s.characteristics(), s.requirements(unseen))
		if !sheet.Fit(sheet.Middle(), group...) {
			return nil
		}
		if field := paper.A1.Frame(); sheet.Fit(plane.P(field.Max.X-1.5*paper.BlockWidth, field.Centre().Y), s.foundation(top, scale, stamp.Lang)) {
			return sheet
		}
	}
	return nil
}
