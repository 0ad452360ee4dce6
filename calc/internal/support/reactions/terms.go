package reactions

import (
	"strconv"
	"sync"

	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// Terms is the vocabulary of a shaft on two supports, but for its numbered loads.
var Terms = new(sheet.Terms)

// Span is the distance between the supports.
var Span = Terms.Input("span", "l", unit.MM, "відстань між опорами", "span").Within(1, 10000)

const (
	mostLoads = 20
	longest   = 1e4
	strongest = 1e6
)

// The parts of a load, in the order of the columns of loads.
const (
	atX = iota
	forceY
	forceZ
	forceX
	atY
	atZ
	loadParts
)

var columnTerms = new(sheet.Terms)

var loadColumns = []*sheet.Quantity{
	atX:    columnTerms.Input("x", "x", unit.MM, "відстань від опори A", "distance from support A").Within(-longest, longest),
	forceY: columnTerms.Input("Fy", "F_y", unit.N, "сила вздовж осі y", "force along y").Within(-strongest, strongest).Or(0),
	forceZ: columnTerms.Input("Fz", "F_z", unit.N, "сила вздовж осі z", "force along z").Within(-strongest, strongest).Or(0),
	forceX: columnTerms.Input("Fx", "F_x", unit.N, "осьова сила", "axial force").Within(-strongest, strongest).Or(0),
	atY:    columnTerms.Input("y", "y", unit.MM, "плече вздовж осі y", "offset along y").Within(-longest, longest).Or(0),
	atZ:    columnTerms.Input("z", "z", unit.MM, "плече вздовж осі z", "offset along z").Within(-longest, longest).Or(0),
}

func loadsGrid(t *sheet.Terms, settable bool) *sheet.Quantity {
	q := t.Grid("loads", "навантаження на вал", "loading of the shaft", mostLoads, loadColumns...).ByKey()
	q.Settable = settable
	return q
}

var (
	statedLoads = loadsGrid(Terms, false)
	freeAngle   = Terms.Input("coupling_angle", "φ_м|φ_c", unit.Degree, "кут між силою від муфти та віссю y", "angle from the y axis to the coupling's load").Within(-360, 360)
	totalA      = Terms.Result("R_A", "R_A", unit.N, "сумарна реакція опори A", "resultant reaction at A").OrZero().InSeries()
	totalB      = Terms.Result("R_B", "R_B", unit.N, "сумарна реакція опори B", "resultant reaction at B").OrZero().InSeries()
	axial       = Terms.Result("F_a", "F_a", unit.N, "сумарна осьова сила", "net axial load").OrZero()
	peak        = Terms.Result("M_max", "M_max", unit.NM, "найбільший згинальний момент", "largest bending moment").OrZero()
	balanced    = Terms.Condition("equilibrium", "рівновага вала", "equilibrium of the shaft",
		lang.T("Перевірте навантаження: вони надто різняться за величиною.", "Check the loads: they differ too much in size."))
)

// plane is one of the two planes of bending.
type plane struct {
	// axis is "y" or "z"; force and arm are the parts of a load that lie along it.
	axis          string
	force, arm    int
	a, b, checked *sheet.Quantity
	// caption leads into the two equations of moments.
	caption lang.Text
}

var planes = [2]plane{newPlane("y", forceY, atY), newPlane("z", forceZ, atZ)}

func newPlane(axis string, force, arm int) plane {
	reaction := func(support string) *sheet.Quantity {
		id := "R_" + support + axis
		return Terms.Result(id, lang.Symbol(id), unit.N, "реакція опори "+support+" у площині x"+axis, "reaction at "+support+" in the x"+axis+" plane").Signed().InSeries()
	}
	return plane{
		axis: axis, force: force, arm: arm, a: reaction("A"), b: reaction("B"),
		checked: Terms.Result("R_A"+axis+"_check", lang.Symbol("R′_A"+axis), unit.N,
			"контрольне значення реакції опори A у площині x"+axis, "control value of the reaction at A in the x"+axis+" plane").Signed(),
		caption: lang.T("Реакції в площині $x$$"+axis+"$ знаходимо із сум моментів відносно опор A і B", "The moments about A and about B give the reactions in the $x$$"+axis+"$ plane"),
	}
}

// point holds the quantities of a numbered load or of a support.
type point struct {
	parts  [loadParts]*sheet.Quantity
	torque *sheet.Quantity
	// tangential, radial, thrust and pitch name the sizes of a mesh's forces, and its diameter.
	tangential, radial, thrust, pitch *sheet.Quantity
	// moments are by side (whole, left, right), then in xy, in xz and resultant.
	moments [3][3]*sheet.Quantity
}

// pointPrefix leads the ids of points, as in "at1.Fy" and "atB.M". With a scope
// of their own they cost nothing when another id is looked for.
const pointPrefix = "at"

var pointTerms = sync.OnceValues(func() (*sheet.Terms, *[mostLoads + 2]point) {
	terms, points := new(sheet.Terms), new([mostLoads + 2]point)
	for i := range mostLoads {
		points[i].declare(terms, strconv.Itoa(i+1), true)
	}
	points[mostLoads].declare(terms, "A", false)
	points[mostLoads+1].declare(terms, "B", false)
	return terms, points
})

func (p *point) declare(terms *sheet.Terms, index string, isLoad bool) {
	result := func(id string, symbol lang.Symbol, u *unit.Unit, name, where lang.Text) *sheet.Quantity {
		declared := terms.Result(index+"."+id, symbol.Indexed(lang.T(index, index)), u, "", "").Signed()
		declared.Name = lang.T("{0} {1}\u00a0{2}", "{0} {1}\u00a0{2}").With(name, where, lang.Plain(index))
		q := *declared
		q.ID = pointPrefix + q.ID
		return &q
	}
	at := lang.T("в точці", "at point")
	for side, where := range []lang.Text{lang.T("у точці", "at point"), lang.T("ліворуч від точки", "left of point"), lang.T("праворуч від точки", "right of point")} {
		id, m := [...]string{"", "_left", "_right"}[side], lang.Symbol([...]string{"M", "M′", "M″"}[side])
		p.moments[side] = [...]*sheet.Quantity{
			result("M_xy"+id, m+"_xy", unit.NM, lang.T("згинальний момент у площині xy", "bending moment in the xy plane"), where),
			result("M_xz"+id, m+"_xz", unit.NM, lang.T("згинальний момент у площині xz", "bending moment in the xz plane"), where),
			result("M"+id, m, unit.NM, lang.T("сумарний згинальний момент", "resultant bending moment"), where),
		}
		for _, q := range p.moments[side] {
			q.InSeries()
		}
	}
	if !isLoad {
		return
	}
	for i, column := range loadColumns {
		name := column.Name
		if i == atX {
			name = lang.T("координата сили", "place of the force")
		}
		p.parts[i] = result(column.ID, column.Symbol, column.Unit, name, at)
		p.parts[i].Spell = func(line *sheet.Line) (string, []*sheet.Line) { return p.spell(i, line) }
	}
	size := func(symbol lang.Symbol, u *unit.Unit, uk, en string) *sheet.Quantity {
		return new(sheet.Terms).Result("size", symbol, u, uk, en).For("", lang.T(index, index), lang.Join("\u00a0", at, lang.Plain(index)))
	}
	p.tangential, p.radial = size("F_t", unit.N, "колова сила", "tangential force"), size("F_r", unit.N, "радіальна сила", "radial force")
	p.thrust, p.pitch = size("F_a", unit.N, "осьова сила", "axial force"), size("d", unit.MM, "діаметр ланки", "diameter of the member").Precise(5)
	p.torque = result("T", "T", unit.NM, lang.T("обертальний момент сили", "torque of the force"), at)
}

// Scopes gives every vocabulary that Work uses under a prefix.
func Scopes(prefix, key string) []sheet.Scope {
	terms, _ := pointTerms()
	return []sheet.Scope{{Prefix: prefix, Terms: Terms, Key: key}, {Prefix: prefix + pointPrefix, Terms: terms, Key: key}}
}
