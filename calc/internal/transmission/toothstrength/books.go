package toothstrength

import (
	"pryvid/calc/internal/book"
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// BookTerms is what the other books add, for a gear that follows them to include.
var BookTerms = new(sheet.Terms)

// The quantities that only other books have.
var (
	FaceGuess     = BookTerms.Input("K_Hbeta0", "K′_Hβ", unit.None, "попередній коефіцієнт концентрації навантаження", "first guess of the face load factor").Within(1, 3)
	ContactSafety = BookTerms.Input("S_H", "[S_H]", unit.None, "коефіцієнт безпеки за контактними напруженнями", "safety factor for contact").Within(1, 2)
	bendingSafety = BookTerms.Input("S_F", "[S_F]", unit.None, "коефіцієнт безпеки при згині", "safety factor for bending").Within(1, 4)
	hardnessGap   = BookTerms.Input("HB_gap", "ΔHB", unit.None, "різниця середніх твердостей шестерні й колеса", "pinion's lead in mean hardness").Within(-600, 600)
)

type quantities = []*sheet.Quantity

// course is the shared rows that a book changes, and the lines that it writes.
type course struct {
	// rows is nil for the guide.
	rows func(Own) []rows.Row
	// limits is true where the base stresses are endurance limits, to be divided by safety factors. Bending then has no life factor.
	limits bool
	// noBlanks drops the blanks' check, and alwaysReversal writes K_rev for a gear that runs one way too.
	noBlanks, alwaysReversal bool
	// contactFirst checks contact before bending.
	contactFirst bool
	// pairing precedes the pair's allowed contact stress.
	pairing quantities
	// idleRemedy replaces that of an underloaded gear.
	idleRemedy lang.Text
}

var courses = book.Table[course]{
	book.Chernavsky: {rows: chernavskyRows, limits: true, noBlanks: true, contactFirst: true},
	book.Sheinblit:  {rows: sheinblitRows, alwaysReversal: true, contactFirst: true, pairing: quantities{hardnessGap}, idleRemedy: narrowFirst},
}

// FollowingBooks is the gear as one that other books work in their own way.
func (o Own) FollowingBooks() Own { o.followsBooks = true; return o }

// Book is the one that the gear is worked by on a sheet.
func (o Own) Book(s *sheet.Sheet) book.Book {
	if !o.followsBooks {
		return book.Guide
	}
	return book.Of(s)
}

func (o Own) course(s *rows.Sheet) *course { return &courses[o.Book(s.Sheet)] }

// BookRows are the shared rows that a book has in place of the guide's.
func (o Own) BookRows(b book.Book) []rows.Row {
	if courses[b].rows == nil {
		return nil
	}
	return courses[b].rows(o)
}

// JudgesBlanks is false under a book that does not check the blanks.
func (o Own) JudgesBlanks(s *rows.Sheet) bool { return !o.course(s).noBlanks }

// lifeRow is a life factor whose cap is lower for a hardened surface.
func (m *member) lifeRow(q *sheet.Quantity, cycles, softCap, hardCap string) rows.Row {
	rest := ", max(1, (" + cycles + ")^(1/6)))"
	return rows.If(m.hardened, rows.Step(q, "min("+hardCap+rest), rows.Step(q, "min("+softCap+rest)).Recalled()
}

func (m *member) contactLifeRow() rows.Row {
	return m.lifeRow(m.contactLife, "N_H0"+m.index+"/(mu_H*N"+m.index+")", "2.6", "1.8")
}

// renamed is a quantity under another book's symbol and name.
func renamed(q *sheet.Quantity, symbol lang.Symbol, uk, en string) *sheet.Quantity {
	other := *q
	other.Symbol, other.Name = symbol, lang.T(uk, en)
	return &other
}
