package kinematics

import (
	"pryvid/calc/internal/book"
	"pryvid/calc/internal/prefer"
	"pryvid/catalogs"
)

var efficiencies = book.Table[*catalogs.Table]{
	book.Guide: catalogs.Efficiencies, book.Chernavsky: catalogs.ChernavskyEfficiencies, book.Sheinblit: catalogs.SheinblitEfficiencies,
}

// Both books accept about 5 % of overload, and take every efficiency from the middle of its range.
var preferredWithABook = func() prefer.Table[preferences] {
	sets := preferred
	for i := range sets {
		sets[i].maxLoad, sets[i].creditsFastWorm = withDefault(maxLoad, 105).FromMemory(), false
	}
	return sets
}()

func likesOf(by book.Book, set prefer.Set) *preferences {
	if by == book.Guide {
		return &preferred[set]
	}
	return &preferredWithABook[set]
}
