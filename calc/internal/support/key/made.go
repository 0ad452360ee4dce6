package key

import (
	"pryvid/calc/internal/support"
	"pryvid/calc/sheet"
)

// Sizes are a key's, with the depth of its groove in the shaft.
type Sizes struct{ Width, Height, Depth, Length *sheet.Line }

// Made reads the sizes off a sheet. They are nil unless Work has worked that sheet.
func Made(s *sheet.Sheet) Sizes {
	return Sizes{support.Written(s, width), support.Written(s, height), support.Written(s, depth), support.Written(s, length)}
}
