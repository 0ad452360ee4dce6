package catalogs

import "pryvid/catalogs/lang"

var boltSeats = define(&Table{
	ID: "bolt-seats", Topic: Shafts,
	Title:  lang.T("Місця під болти на фланцях", "Bolts’ seats on flanges"),
	Source: lang.T("Посібники з курсового проєктування", "Course books"),
	Columns: []Column{
		column("d_mm", "Різьба, мм", "Thread, mm"), column("c_mm", "Від стінки до осі, мм", "Wall to axis, mm"),
		column("K_mm", "Ширина фланця, мм", "Flange’s width, mm"), column("hole_mm", "Отвір, мм", "Hole, mm"),
		column("spot_face_mm", "Цековка, мм", "Spot face, mm"),
	},
})

// BoltSeat gives the room that a bolt of this thread needs; between rows, the next larger bolt's.
func BoltSeat(thread float64) *Row { return upTo(boltSeats, "d_mm", thread) }
