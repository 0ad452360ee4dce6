package catalogs

import "pryvid/catalogs/lang"

// ChainRowPitches lists the distance A between a roller chain's strands, by its pitch t.
var ChainRowPitches = define(&Table{
	ID: "chain-row-pitch", Topic: Chains, Confidence: TwoSources,
	Title: lang.T("Відстань між рядами ланцюга", "Distance between a chain’s strands"), Source: lang.T("ГОСТ 13568-97", "GOST 13568-97"),
	Columns: []Column{column("t", "$t$, мм", "$t$, mm"), column("A", "$A$, мм", "$A$, mm")},
})
