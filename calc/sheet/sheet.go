package sheet

import (
	"math"
	"slices"
	"strings"

	"pryvid/calc/formula"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

// Sheet is one part of a calculation. Sheets that follow each other with the
// same Chapter are shown as one.
type Sheet struct {
	// Prefix leads the id of every line: "stage2.".
	Prefix  string
	Chapter lang.Text
	// About names the sheet's part in a word or two ("вал 2"), where its chapter does not.
	About lang.Text
	// Gist is a sentence on what the sheet has designed, for a note's conclusions.
	Gist  lang.Text
	Lines []*Line

	inputs []input
	// pins and formulas are the inputs under the prefix.
	pins, formulas []input
	aliases        []alias
	// latest holds, for each bucket of names, the one that was bound last.
	latest [buckets]place
	parts  []*Sheet
	// store is shared with the parts, so they must all be worked by one goroutine.
	store *store
}

type input struct {
	id    string
	value Value
}

// Part starts a sheet whose prefix follows this one's. It is a free trial until
// it is attached.
func (s *Sheet) Part(prefix string, chapter lang.Text) *Sheet {
	part := s.kept().sheets.one()
	part.store = s.store
	part.Prefix, part.Chapter, part.inputs = s.Prefix+prefix, chapter, s.inputs
	part.pins, part.formulas = under(prefix, s.pins), under(prefix, s.formulas)
	return part
}

func newSheet(prefix string, chapter lang.Text, inputs []input) *Sheet {
	s := &Sheet{Prefix: prefix, Chapter: chapter, inputs: inputs, pins: under(prefix, inputs)}
	if !slices.ContainsFunc(s.pins, input.isFormula) {
		return s
	}
	for _, in := range s.pins {
		if in.isFormula() {
			s.formulas = append(s.formulas, in)
		}
	}
	s.pins = slices.DeleteFunc(slices.Clone(s.pins), input.isFormula)
	return s
}

// under gives the inputs that have a prefix, without it.
func under(prefix string, inputs []input) (found []input) {
	if prefix == "" {
		return inputs
	}
	for _, in := range inputs {
		if id, ok := strings.CutPrefix(in.id, prefix); ok {
			found = append(found, input{id, in.value})
		}
	}
	return found
}

// Subject names the part that the sheet is about.
func (s *Sheet) Subject() lang.Text {
	if s.About.Empty() {
		return s.Chapter
	}
	return s.About
}

// Attach makes parts follow this sheet in the result, in this order.
func (s *Sheet) Attach(parts ...*Sheet) { s.parts = append(s.parts, parts...) }

// Input gives the project's own value for q, a given or a pin, if it has one.
func (s *Sheet) Input(q *Quantity) (Value, bool) {
	for i := range s.pins {
		if s.pins[i].id == q.ID {
			return s.pins[i].value, true
		}
	}
	return Value{}, false
}

// ProjectInput gives the value that the whole project has for q, whatever the sheet's part.
func (s *Sheet) ProjectInput(q *Quantity) Value {
	for i := range s.inputs {
		if s.inputs[i].id == q.ID {
			return s.inputs[i].value
		}
	}
	return Value{}
}

// PinOr gives the project's number for q, or else auto.
func (s *Sheet) PinOr(q *Quantity, auto float64) float64 {
	if pin, ok := s.Input(q); ok {
		return pin.Num
	}
	return auto
}

// Has reports whether the project supplies q.
func (s *Sheet) Has(q *Quantity) bool {
	_, ok := s.Input(q)
	return ok
}

func (s *Sheet) add(line *Line) *Line {
	s.Lines = append(s.store.refs.roomy(s.Lines), line)
	if line.HasValue() {
		line.earlier, line.tag = s.bind(line.Q.ID, len(s.Lines))
	}
	return line
}

// Given takes q from the project, or its default. One that was fed stays as it is.
func (s *Sheet) Given(q *Quantity) *Line {
	if fed := s.Line(q); fed != nil {
		return fed
	}
	value, supplied := s.Input(q)
	if !supplied {
		s.refuseFormula(q)
		value = q.Default
	}
	if value.Kind == Absent {
		missing(s.Prefix+q.ID, q).Stop()
	}
	line := s.newLine(RoleGiven, q)
	line.Value, line.Supplied = value, supplied
	return s.add(line)
}

// Feed makes a given of another sheet's line, so that nothing is typed twice.
func (s *Sheet) Feed(q *Quantity, from *Line) *Line {
	line := s.newLine(RoleGiven, q)
	line.Value, line.From = from.Value, from
	return s.add(line)
}

// Step works a formula over the lines so far.
func (s *Sheet) Step(q *Quantity, source string) *Line {
	return s.Apply(RoleStep, q, s.parseFor(q, source), nil)
}

// Apply is Step, Round, Check or Advise, by the role, for a formula that is already parsed.
// Only a pick is rounded.
func (s *Sheet) Apply(role Role, q *Quantity, f *formula.Formula, round Rounding) *Line {
	if role == RolePick {
		return s.round(q, f, round)
	}
	line := s.newLine(role, q)
	if v := s.work(line, f); line.Judges() {
		line.Value = Flag(v != 0)
	} else {
		line.Value = Number(v)
	}
	return s.add(line)
}

// parseFor gives nil for a source that the project's own formula replaces, which may be empty.
func (s *Sheet) parseFor(q *Quantity, source string) *formula.Formula {
	if s.formulas != nil && s.OwnFormula(q) != nil {
		return nil
	}
	return parse(source)
}

// State records a result that no formula gives, such as a list of loads.
func (s *Sheet) State(q *Quantity, v Value) *Line {
	if s.replaces(q) {
		return s.Step(q, "")
	}
	line := s.newLine(RoleStep, q)
	line.Value = v
	return s.add(line)
}

func parse(source string) *formula.Formula {
	f, err := formula.Cached(source)
	if err != nil {
		panic(err)
	}
	return f
}

// Names lists the names that a formula reads.
func Names(source string) []string { return parse(source).Names }

// resolve fills args with the lines that a formula reads.
func (s *Sheet) resolve(f *formula.Formula, args []*Line) []*Line {
	for i, name := range f.Names {
		args[i] = s.must(name)
	}
	return args
}

func (s *Sheet) work(line *Line, f *formula.Formula) float64 {
	s.Spend()
	if s.formulas != nil {
		f = s.formulaOf(line.Q, f)
	}
	line.Formula = f
	line.Args = s.resolve(f, s.store.refs.take(len(f.Names)))
	var room [12]formula.Operand
	v := f.Eval(line.Operands(room[:0])) + 0
	if s.formulas != nil && line.Own() {
		s.VetResult(line.Q, v)
	}
	outOfSign := line.Q.Shape == Scalar && (v < 0 && line.Q.Min >= 0 || v == 0 && line.Q.Min > 0)
	if math.IsNaN(v) || math.IsInf(v, 0) || outOfSign {
		impossible(line)
	}
	return v
}

// Operands appends the values of the line's Args to room.
func (l *Line) Operands(room []formula.Operand) []formula.Operand {
	for _, arg := range l.Args {
		room = append(room, formula.Operand{Num: arg.Num, Word: arg.Text})
	}
	return room
}

// Select picks any value for q, unless the project pins another.
func (s *Sheet) Select(q *Quantity, auto Value) *Line {
	if s.replaces(q) {
		return s.Derive(q, "")
	}
	return s.settle(s.newLine(RolePick, q), auto)
}

func (s *Sheet) settle(line *Line, auto Value) *Line {
	line.Pick.Auto = auto
	if line.Value, line.Supplied = s.Input(line.Q); !line.Supplied {
		line.Value = auto
	}
	return s.add(line)
}

// Assume picks a number by judgement.
func (s *Sheet) Assume(q *Quantity, v float64) *Line { return s.Select(q, Number(v)) }

// Choose picks an option.
func (s *Sheet) Choose(q *Quantity, id string) *Line { return s.Select(q, Text(id)) }

// Pick picks a figure from a table.
func (s *Sheet) Pick(q *Quantity, reading catalogs.Reading) *Line {
	line := s.Assume(q, reading.Value)
	if line.Formula == nil {
		line.Pick.Reading = reading
	}
	return line
}

// Adopt picks the value of another line. Unlike a fed given, it can be pinned.
func (s *Sheet) Adopt(q *Quantity, from *Line) *Line {
	if s.replaces(q) && from.ID() != s.Prefix+q.ID {
		return s.Derive(q, "")
	}
	line := s.settle(s.newLine(RolePick, q), from.Value)
	line.From = from
	return line
}

// Derive picks the result of a formula.
func (s *Sheet) Derive(q *Quantity, source string) *Line { return s.Round(q, source, nil) }

// Rounding takes a result to a whole or standard value, as a Series' AtLeast does.
type Rounding func(float64) catalogs.Reading

// Round picks the rounded result of a formula.
func (s *Sheet) Round(q *Quantity, source string, round Rounding) *Line {
	return s.round(q, s.parseFor(q, source), round)
}

func (s *Sheet) round(q *Quantity, f *formula.Formula, round Rounding) *Line {
	line := s.newLine(RolePick, q)
	if s.Has(q) && Try(func() { s.work(line, f) }) != nil {
		// The pin may be there just because the formula does not apply.
		value, _ := s.Input(q)
		return s.settle(s.newLine(RolePick, q), value)
	}
	exact := s.work(line, f)
	line.Pick.Exact, line.Pick.Round, line.Pick.Reading = exact, round, catalogs.Reading{Value: exact}
	if round != nil {
		line.Pick.Reading = round(exact)
	}
	if s.formulas != nil && line.Own() {
		s.VetPick(q, line.Pick.Reading.Value)
	}
	return s.settle(line, Number(line.Pick.Reading.Value))
}

// Up rounds up to a multiple of step.
func Up(step float64) Rounding {
	return multiples(step, func(n float64) float64 { return math.Ceil(n - 1e-9) })
}

// Down rounds down to a multiple of step.
func Down(step float64) Rounding {
	return multiples(step, func(n float64) float64 { return math.Floor(n + 1e-9) })
}

// Near rounds to the nearest multiple of step.
func Near(step float64) Rounding {
	return multiples(step, func(n float64) float64 { return math.Round(n + 1e-9) })
}

func multiples(step float64, whole func(float64) float64) Rounding {
	return func(v float64) catalogs.Reading {
		return catalogs.Reading{Value: math.Round(whole(v/step)*step*1e9)/1e9 + 0}
	}
}

// Check fails the design unless the condition holds.
func (s *Sheet) Check(q *Quantity, condition string) *Line { return s.judge(RoleCheck, q, condition) }

// Advise warns unless the condition holds.
func (s *Sheet) Advise(q *Quantity, condition string) *Line { return s.judge(RoleAdvice, q, condition) }

func (s *Sheet) judge(role Role, q *Quantity, condition string) *Line {
	return s.Apply(role, q, s.parseFor(q, condition), nil)
}
