package machine

import (
	"pryvid/calc/internal/book"
	"pryvid/calc/internal/support/shaft"
	"pryvid/calc/internal/transmission/stage"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Prefix leads the shaft's ids in a drive.
const Prefix = "machine."

// DriveTerms are the shaft's givens as fields of a drive's form, under their whole ids.
var DriveTerms = new(sheet.Terms)

// Switch is the given that asks a drive for the shaft.
var Switch = DriveTerms.Choice(Prefix+member.ID, "робочий орган на валу машини", "member on the machine's shaft", member.Options).Maybe().
	Hinted("Виберіть, щоб розрахувати також приводний вал машини з підшипниками й шпонками.", "Choose one to design the machine's drive shaft too, with its bearings and keys.")

var (
	widthField    = field(width)
	diameterField = field(diameter).Hinted("Без нього з потужності чи моменту не знайти тягового зусилля. Для зірочки — ділильний діаметр.",
		"Without it the power or torque gives no pull. For a sprocket, the pitch diameter.")
)

func field(q *sheet.Quantity) *sheet.Quantity {
	whole := DriveTerms.Input("", "", q.Unit, "", "")
	*whole = *q
	whole.ID = Prefix + q.ID
	return whole
}

// Group is the shaft's part of a drive's form. It asks for a diameter unless the load gives one.
func Group(in sheet.Inputs, sized bool) sheet.Group {
	fields := []*sheet.Quantity{Switch}
	chosen, on := in[Switch.ID]
	if on && !sized {
		fields = append(fields, diameterField)
	}
	if on && chosen.Text != sprocket {
		fields = append(fields, widthField)
	}
	group := sheet.Fields(lang.T("Приводний вал машини", "Machine's drive shaft"), fields...)
	group.Folded = true
	return group
}

// HasDrum is true of a drive that asks for a drum's shaft.
func HasDrum(s *sheet.Sheet) bool {
	chosen, _ := s.Input(Switch)
	return chosen.Text == drum
}

// Scopes gives the shaft's vocabularies in a drive that has it.
func Scopes(in sheet.Inputs) []sheet.Scope {
	if _, on := in[Switch.ID]; !on {
		return nil
	}
	return append(partScopes(Prefix), sheet.Scope{Prefix: Prefix, Terms: terms, Key: Prefix})
}

// Task is what a drive tells the shaft.
type Task struct {
	Torque, Omega, Life *sheet.Line
	// Pull, Diameter, KE and Overload are nil where the drive has none.
	Pull, Diameter, KE, Overload *sheet.Line
	// Chained is true where the assignment gives a traction sprocket.
	Chained   bool
	Shocks    stage.Shocks
	Reversing bool

	// Overhung is the load on the end, or nil for a coupling whose force is not yet known.
	Overhung *sheet.Line
	// Axial, unless nil, is a bevel wheel's force, at the diameter Mean.
	Axial, Mean *sheet.Line
	// Ends is set for a coupling, as in shaft.Task. Cast is true of an iron pulley.
	Ends func(least float64) (d float64, ok bool)
	Cast bool
}

// Made is the designed shaft.
type Made struct {
	// Sheet has the shaft's other sheets attached.
	Sheet *sheet.Sheet
	shaft.Sizes
	Parts []stage.Part
}

// Design works the shaft of a drive.
func Design(root *sheet.Sheet, task Task) Made {
	d := &design{Sheet: drivenPages[book.Of(root)].On(root.Part(Prefix, Chapter)), Task: task}
	d.About = lang.T("вал машини", "machine's shaft")
	d.Heading(lang.T("Вихідні дані", "Givens"))
	if d.readMember(); task.Chained && hasDrum(d) {
		d.Refuse(member, notADrum)
	}
	if task.Diameter != nil {
		d.Feed(diameter, task.Diameter)
	} else {
		d.Given(diameter)
	}
	d.Feed(torque, task.Torque)
	d.Feed(speed, task.Omega)
	d.Feed(hours, task.Life)
	// The table's torque can be above the assignment's, as when it goes by the motor's rating.
	given := task.Pull != nil && task.Pull.Num*d.Of(diameter)/2000 >= 0.999*task.Torque.Num
	if given {
		d.Feed(pull, task.Pull)
	}
	if d.Heading(loadsHeading); !given {
		d.Say(pullByTorque)
		d.Work(workedPull)
	}
	d.work()
	return Made{Sheet: d.Sheet.Sheet, Sizes: d.sizes, Parts: d.parts()}
}

func (d *design) parts() []stage.Part {
	hubKeys, wheel := 1.0, stage.One(lang.T("Зірочка тягова, {0}", "Traction sprocket, {0}"), d.Line(diameter))
	switch d.Word(member) {
	case drum:
		wheel = stage.One(lang.T("Барабан приводний {0}×{1}", "Drive drum {0}×{1}"), d.Line(diameter).Cell(), d.Line(width).Cell())
	case sprockets:
		hubKeys, wheel.Count = 2, 2
	}
	name := d.Line(designation).Cell()
	parts := []stage.Part{
		stage.One(lang.T("Вал приводний", "Drive shaft")), wheel,
		{Name: lang.T("Підшипник {0}", "Bearing {0}").With(name), Count: 2},
		{Name: lang.T("Корпус підшипника {0} із кришками", "Housing of bearing {0} with its caps").With(name), Count: 2},
	}
	for i, count := range []float64{hubKeys, 1} {
		k := d.keys[i]
		name := lang.T("Шпонка {0}×{1}×{2} ГОСТ 23360-78", "Key {0}×{1}×{2}, GOST 23360-78").With(k.Width.Cell(), k.Height.Cell(), k.Length.Cell())
		parts = append(parts, stage.Part{Name: name, Count: count})
	}
	return parts
}
