package planetary

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/calc/internal/book"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
)

func TestABookChangesNoFigure(t *testing.T) {
	figures := func(in sheet.Inputs) map[string]string {
		all := map[string]string{}
		for _, line := range sheettest.Run(t, Method, in).Where((*sheet.Line).HasValue) {
			all[line.ID()] = fmt.Sprint(line.Num, line.Text)
		}
		delete(all, book.Given.ID)
		return all
	}
	in := sheettest.With(Method.Examples[0].Inputs, "prefer", sheet.Text("usual"))
	for _, b := range book.All {
		assert.Equal(t, figures(in), figures(sheettest.With(in, book.Given.ID, b.Value())), b)
	}
}
