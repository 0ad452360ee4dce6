package catalogs

import "pryvid/catalogs/lang"

var chernavskyChainPressure = define(&Table{
	ID: "chernavsky-chain-pressure", Topic: Chains, Source: citingChernavsky("7.18"), Confidence: TwoSources,
	Title:   lang.T("Допустимий тиск у шарнірах ланцюга за Чернавським при $z_1$ = 17, МПа", "Allowed hinge pressure by Chernavsky at $z_1$ = 17, MPa"),
	Note:    chainSafety.Note,
	Columns: chainPitchColumns("n1"),
})

func chainPitchColumns(speed string) []Column {
	return append([]Column{{speed, chainSafety.Columns[0].Head}}, chainSafety.Columns[1:]...)
}

// ChernavskyChainPressure is the hinge pressure that wear allows with 17 teeth, in MPa, at a speed in rpm.
func ChernavskyChainPressure(pitch, speed float64) Reading {
	return byPitch(chernavskyChainPressure, pitch, speed)
}

// MeanChainPressure is the mean of ChainPressure over the pitches that are used at a speed in rad/s.
func MeanChainPressure(omega float64) Reading {
	var sum, count float64
	for i, pitches := range chainPressure.Columns[1:] {
		if allowed := ChainPressure(number(pitches.Key), omega); i == 0 || !allowed.Beyond {
			sum, count = sum+allowed.Value, count+1
		}
	}
	return Reading{Value: lang.Round(sum/count, 3)}
}

// SheinblitCordBelt is the allowed useful stress of a flat cord belt by its small pulley.
var SheinblitCordBelt = define(&Table{
	ID: "sheinblit-cord-belt", Topic: Belts, Source: lang.T("Шейнбліт, 1991 і 2002 (з пам’яті)", "Sheinblit, 1991 and 2002 (from memory)"), Confidence: Recalled,
	Title:   lang.T("Допустиме корисне напруження кордшнурового паса", "Allowed useful stress of a cord belt"),
	Columns: []Column{column("d1", "$d_1$, мм", "$d_1$, mm"), column("k0", "$k_0$, МПа", "$k_0$, MPa")},
})
