package catalogs

import (
	"math"
	"slices"
	"sync"
)

// Reading is a figure together with the place that it was read from.
type Reading struct {
	Value float64
	// Row is the row in use; between two rows, the nearer.
	Row    *Row
	Column string
	// Recalled is set when any cell behind the figure is.
	Recalled bool
	// Beyond is set when the argument lay outside the table and its edge was taken.
	Beyond bool
}

// Read takes a cell.
func (r *Row) Read(key string) Reading {
	return Reading{Value: r.Num(key), Row: r, Column: key, Recalled: r.ConfidenceOf(key) == Recalled}
}

// Interpolate reads column y linearly at x. The rows are of one table, in rising order of x;
// those with no figure in either column are passed over.
func Interpolate(rows []*Row, xKey, yKey string, x float64) Reading {
	var below *Row
	xColumn, yColumn := rows[0].Table.column(xKey), rows[0].Table.column(yKey)
	for _, row := range rows {
		at := row.numbers[xColumn]
		if math.IsNaN(at) || math.IsNaN(row.numbers[yColumn]) {
			continue
		}
		if x > at {
			below = row
			continue
		} else if below == nil || x == at {
			edge := row.Read(yKey)
			edge.Beyond = x < at
			return edge
		}
		return Between(below.Read(yKey), row.Read(yKey), (x-below.Num(xKey))/(at-below.Num(xKey)))
	}
	edge := below.Read(yKey)
	edge.Beyond = true
	return edge
}

// Interpolate reads column y of the whole table linearly at x.
func (t *Table) Interpolate(xKey, yKey string, x float64) Reading {
	rows := make([]*Row, 0, 32)
	for i := range t.Rows() {
		rows = append(rows, &t.rows[i])
	}
	return Interpolate(rows, xKey, yKey, x)
}

// Between lies the given share of the way from one reading to another.
func Between(from, to Reading, share float64) Reading {
	between := from
	if share > 0.5 {
		between = to
	}
	between.Value = from.Value + (to.Value-from.Value)*share
	between.Recalled, between.Beyond = from.Recalled || to.Recalled, from.Beyond || to.Beyond
	return between
}

// Series is a rising list of standard values.
type Series struct {
	values func() []Reading
}

// series reads a column, from the rows that keep accepts; nil accepts all.
func series(t *Table, key string, keep func(*Row) bool) Series {
	return Series{sync.OnceValue(func() []Reading {
		var values []Reading
		for i := range t.Rows() {
			if row := &t.rows[i]; row.Has(key) && (keep == nil || keep(row)) {
				values = append(values, row.Read(key))
			}
		}
		return values
	})}
}

// slack keeps 160.00000000001 from being rounded up to the size after 160.
const slack = 1e-9

// All gives every value. The slice is shared and must not be changed.
func (s Series) All() []Reading { return s.values() }

// From gives the values that are at least x, or else the largest, marked Beyond.
func (s Series) From(x float64) []Reading {
	values := s.values()
	if at := slices.IndexFunc(values, func(r Reading) bool { return r.Value >= x*(1-slack) }); at >= 0 {
		return values[at:]
	}
	last := values[len(values)-1]
	last.Beyond = true
	return []Reading{last}
}

// AtLeast rounds up.
func (s Series) AtLeast(x float64) Reading { return s.From(x)[0] }

// AtMost rounds down.
func (s Series) AtMost(x float64) Reading {
	values := s.values()
	for i := len(values) - 1; i >= 0; i-- {
		if values[i].Value <= x*(1+slack) {
			return values[i]
		}
	}
	first := values[0]
	first.Beyond = true
	return first
}

// Nearest rounds to the nearest value, and up from half way.
func (s Series) Nearest(x float64) Reading {
	down, up := s.AtMost(x), s.AtLeast(x)
	nearest := up
	if math.Abs(x-down.Value) < math.Abs(up.Value-x)*(1-slack) {
		nearest = down
	}
	nearest.Beyond = false
	return nearest
}

// Has reports whether x is a standard value.
func (s Series) Has(x float64) bool { return math.Abs(s.Nearest(x).Value-x) <= slack*x }
