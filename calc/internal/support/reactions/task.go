package reactions

import (
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Task is a shaft on support A at x = 0 and support B at x = Span.
type Task struct {
	Span   *sheet.Line
	Loads  []Load
	Free   *Free
	Torque Torque
	// Name is the shaft's, for captions: «вал 2».
	Name lang.Text
}

// Load is a force applied at (X, Y, Z).
type Load struct {
	Name                lang.Text
	X, Fx, Fy, Fz, Y, Z Amount
}

// Amount is a constant formula over the names a and b. An empty one is zero.
type Amount struct {
	Formula string
	A, B    *sheet.Line
}

// Free is a radial load of unknown direction, such as a coupling's.
type Free struct {
	Name  lang.Text
	X     Amount
	Force *sheet.Line
}

// Torque is the stretch of the shaft that carries a torque.
type Torque struct {
	Line     *sheet.Line
	From, To float64
}
