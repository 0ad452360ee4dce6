package flexible

import (
	"pryvid/calc/internal/rows"
	"pryvid/calc/sheet"
)

// EnvelopeName is what formulas call the diameter of the machine's drum or traction sprocket.
const EnvelopeName = "D_machine"

// EnvelopeRow advises a driven wheel, d2, of about that size at most.
func EnvelopeRow(advice *sheet.Quantity) rows.Row {
	return rows.Advise(advice, "d2/"+EnvelopeName+" <= 1.25")
}

// Enclose lets the rows read the envelope, and gives the advice on it. Without either it gives nil.
func (s Sheets) Enclose(envelope *sheet.Line, advice *sheet.Quantity) *sheet.Quantity {
	if envelope == nil || advice == nil {
		return nil
	}
	s.Bind(EnvelopeName, envelope)
	return advice
}

// Heed writes an advice, unless it is nil.
func (s Sheets) Heed(advice *sheet.Quantity) {
	if advice != nil {
		s.Work(advice)
	}
}
