package kinematics

import (
	"slices"
	"strconv"
	"sync"

	"pryvid/calc/internal/book"
	"pryvid/calc/internal/prefer"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// A layout has at most so many elements, a reducer so many stages, and so a drive so many.
const mostElements, mostGears, mostStages = 8, 3, mostElements - 1 + mostGears

// ratioQuantities are a ratio with its conditions and, for a stage, its efficiency.
type ratioQuantities struct{ ratio, limit, usual, efficiency *sheet.Quantity }

// stage is what lies between two shafts.
type stage struct {
	*link
	element *element
	// number is the i of stage<i>. Position counts from 0 within the element.
	number, position int
	// repeat counts the earlier elements of the same kind.
	repeat int
	// q is set by readLayout. A reducer's only stage has the reducer's conditions.
	q ratioQuantities
	// The lines are set as the sheet is worked. lowRatio is a gearbox's alone.
	efficiency, ratio, lowRatio *sheet.Line
}

func (st *stage) inReducer() bool { return st.element.isReducer() }

// isOpen is true of a belt, a chain, an open gear or a friction drive, which can take any ratio.
func (st *stage) isOpen() bool { return !st.inReducer() && st.kind != coupling }

// name is what formulas call the stage's ratio or efficiency: "u2".
func (st *stage) name(base string) string { return base + strconv.Itoa(st.number) }

// own gives the stage's copy of a quantity.
func (st *stage) own(q *sheet.Quantity) *sheet.Quantity {
	return numbered(copyKey{q, st.number, st.link}, "stage", st.of)
}

// layout is the drive expanded to stages.
type layout struct {
	stages []stage
	// reducer is the run of stages that are in the reducer.
	reducer []stage
	// low is a gearbox's low gear.
	low ratioQuantities
	// sameSide is set where the reducer's two ends leave by one wall.
	sameSide bool
	// byMotor is set where a motor is given and no load, and byRatios where the output speed is not given either.
	byMotor, byRatios bool
	prefer            prefer.Set
	book              book.Book
	likes             *preferences
	// envelope is the diameter of the drum or traction sprocket, where the last drive is to keep within it.
	envelope *sheet.Line
}

func expand(list sheet.Value) []stage {
	stages := make([]stage, 0, len(list.Items())+2)
	for i, item := range list.Items() {
		e := elements()[slices.IndexFunc(elements(), func(e *element) bool { return e.id == item.Text })]
		repeat := 0
		for _, earlier := range list.Items()[:i] {
			if earlier.Text == e.id {
				repeat++
			}
		}
		for position := range e.links {
			stages = append(stages, stage{link: &e.links[position], element: e, number: len(stages) + 1, position: position, repeat: repeat})
		}
	}
	return stages
}

func readLayout(s *sheet.Sheet) layout {
	line := s.Given(elementList)
	l := layout{stages: expand(line.Value)}
	for i := range l.stages {
		if st := &l.stages[i]; st.inReducer() && st.position == 0 {
			if l.reducer != nil {
				sheet.Refuse(twoReducers.With(l.reducer[0].element.label, st.element.label), line)
			}
			l.reducer = l.stages[i : i+len(st.element.links)]
		}
	}
	if l.reducer == nil {
		sheet.Refuse(noReducer, line)
	}
	for _, st := range l.stages[:l.reducer[0].number-1] {
		if st.isOpenGear() {
			sheet.Refuse(openGearTooEarly.With(st.element.label), line)
		}
	}
	l.findQuantities()
	l.readLoadWay(s)
	l.prefer = prefer.Read(s, prefer.Compact)
	l.book = book.Of(s)
	l.likes = likesOf(l.book, l.prefer)
	if s.Has(shaftEnds) {
		ends := s.Given(shaftEnds)
		if l.sameSide = ends.Text == sameSide; l.sameSide && l.reducer[0].element.id == Coaxial {
			sheet.Refuse(coaxialEnds.With(lang.Plain(shaftEnds.Default.Text)), ends)
		}
	}
	return l
}

func (l *layout) findQuantities() {
	for i := range l.stages {
		st := &l.stages[i]
		st.q = ratioQuantities{st.own(stageRatio), reducerLimit, reducerUsual, st.own(stageEfficiency)}
		if st.isOpen() || len(st.element.links) > 1 {
			st.q.limit, st.q.usual = st.own(stageLimit), st.own(stageUsual)
		}
	}
	if st := &l.reducer[0]; l.twoSpeed() {
		l.low = ratioQuantities{ratio: st.own(lowRatio), limit: st.own(lowLimit), usual: st.own(lowUsual)}
	}
}

// openRanges are those of a drive outside the reducer.
func (l *layout) openRanges(st *stage) ranges {
	if st.plainWhenCompact && l.prefer == prefer.Compact {
		return ranges{openSpan, openSpan}
	}
	return st.ranges
}

// openDrives lists the drives outside the reducer as they are worked: the pinned ones first.
func (l *layout) openDrives(pinned stageSet) (open []*stage) {
	for _, first := range [...]bool{true, false} {
		for i := range l.stages {
			if st := &l.stages[i]; st.isOpen() && pinned.has(st) == first {
				open = append(open, st)
			}
		}
	}
	return open
}

// lastOpen is the belt, chain or friction drive that turns the machine's shaft, or nil if the reducer does.
func (l *layout) lastOpen() *stage {
	for i := len(l.stages) - 1; !l.stages[i].inReducer(); i-- {
		if l.stages[i].isOpen() {
			return &l.stages[i]
		}
	}
	return nil
}

// gearOrder lists the reducer's stages as they are worked. Where the total is shared evenly, and a pinned
// stage follows a free one, the pinned go first so that the free can take what they leave.
func (l *layout) gearOrder(pinned stageSet) (order []*stage, reordered bool) {
	var free []*stage
	for i := range l.reducer {
		if st := &l.reducer[i]; l.likes.even && pinned.has(st) {
			order, reordered = append(order, st), reordered || len(free) > 0
		} else {
			free = append(free, st)
		}
	}
	return append(order, free...), reordered
}

// isFastWorm is true of a worm that is credited for turning at the motor's speed.
func (l *layout) isFastWorm(st *stage) bool {
	return l.likes.creditsFastWorm && st.kind == worm &&
		!slices.ContainsFunc(l.stages[:st.number-1], func(before stage) bool { return before.kind != coupling })
}

// ratioName is what formulas call the ratio of the stage with this number, in a gear.
func (l *layout) ratioName(number int, g *gear) string {
	if g == &lowGear && number == l.reducer[0].number {
		return "u_low"
	}
	return "u" + strconv.Itoa(number)
}

func (l *layout) twoSpeed() bool { return l.reducer[0].element.id == gearbox }

func parts(in sheet.Inputs) []sheet.Scope {
	stages := expand(in[elementList.ID])
	scopes := make([]sheet.Scope, 0, 2*len(stages)+1)
	scopes = append(scopes, sheet.Scope{Prefix: prefix("shaft", 0), Terms: shaftTerms, Key: "motor"})
	for i := range stages {
		st := &stages[i]
		key, vocabulary := st.key(), stageTerms
		switch st.element.id {
		case coupling:
			vocabulary = couplingTerms
		case gearbox:
			vocabulary = gearboxTerms
		}
		scopes = append(scopes,
			sheet.Scope{Prefix: prefix("stage", st.number), Terms: vocabulary, Key: key},
			sheet.Scope{Prefix: prefix("shaft", st.number), Terms: shaftTerms, Key: shaftKey(stages, i)})
	}
	for i := range in[loadSteps.ID].Items() {
		scopes = append(scopes, sheet.Scope{Prefix: prefix("step", i+1), Terms: loadStepTerms, Key: strconv.Itoa(i + 1)})
	}
	return scopes
}

// shaftKey names the shaft after stages[i]. A reducer's input shaft belongs to
// the reducer, whatever drives it.
func shaftKey(stages []stage, i int) string {
	if i+1 < len(stages) && stages[i+1].inReducer() && !stages[i].inReducer() {
		return "before " + stages[i+1].key()
	}
	return "after " + stages[i].key()
}

func (st *stage) key() string {
	return st.element.id + " " + strconv.Itoa(st.repeat+1) + "." + strconv.Itoa(st.position+1)
}

func prefix(part string, number int) string { return part + strconv.Itoa(number) + "." }

type copyKey struct {
	q      *sheet.Quantity
	number int
	// link is nil but for a stage.
	link *link
}

// copies keeps the numbered quantities, of which there are a few thousand at most.
var copies = struct {
	sync.Mutex
	made map[copyKey]*sheet.Quantity
}{made: map[copyKey]*sheet.Quantity{}}

// numbered gives a quantity for one stage, shaft or load step. In the ending, {0} is the number.
func numbered(key copyKey, part string, ending lang.Text) *sheet.Quantity {
	copies.Lock()
	defer copies.Unlock()
	one := copies.made[key]
	if one == nil {
		index := lang.Of(lang.Exact(key.number))
		one = key.q.For(prefix(part, key.number), index, ending.With(index))
		copies.made[key] = one
	}
	return one
}
