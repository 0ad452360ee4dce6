package tolerance

import "pryvid/catalogs/lang"

// What the assembly drawing and the note both ask of an assembled reducer.
var (
	Grease = lang.T("Літол-24", "Litol-24")
	RunIn  = lang.T("1 год", "1 h")
)

// EndPlay is a shaft's in its bearings, in millimetres.
func EndPlay(tapered bool) lang.Text {
	if tapered {
		return lang.T("0,05…0,1", "0.05…0.1")
	}
	return lang.T("0,2…0,5", "0.2…0.5")
}
