package reactions

import (
	"testing"

	"pryvid/app/figure/figuretest"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
)

func TestFiguresAreLegible(t *testing.T) {
	var shots []figuretest.Shot
	for _, r := range []*sheet.Result{
		sheettest.Run(t, Method, Method.Examples[0].Inputs),
		sheettest.Run(t, inDrive(func(s *sheet.Sheet) { Work(s, shaftTask(s, 125, -70)).Finish() }), nil),
		sheettest.Run(t, Method, inputs(200, force{40, 400, 1000, -200, 100}, force{60, -1500, 4000, 800, -25})),
		sheettest.Run(t, Method, inputs(90, force{-40, -600, 2000, 200, 30})),
	} {
		d := r.Where(func(l *sheet.Line) bool { return l.Role == sheet.RoleFigure })[0].Draw()
		figuretest.Legible(t, d)
		shots = append(shots, figuretest.Shot{Drawing: d})
	}
	figuretest.Sheet(t, "reactions", shots...)
}
