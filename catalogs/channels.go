package catalogs

import "pryvid/catalogs/lang"

var channels = define(&Table{
	ID: "channels", Topic: Drives,
	Title: lang.T("Швелери для рам", "Channels for frames"), Source: lang.T("ГОСТ 8240-97", "GOST 8240-97"),
	Columns: []Column{
		column("number", "Номер", "Number"), column("h_mm", "$h$, мм", "$h$, mm"), column("b_mm", "$b$, мм", "$b$, mm"),
		column("web_mm", "Стінка, мм", "Web, mm"), column("flange_mm", "Полиця, мм", "Flange, mm"),
	},
})

// Channel gives the first that is at least so high and so wide, or else the largest.
func Channel(height, width float64) *Row {
	high, wide := upTo(channels, "h_mm", height), upTo(channels, "b_mm", width)
	if wide.Index > high.Index {
		return wide
	}
	return high
}
