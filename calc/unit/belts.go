package unit

// The load and the mass of a belt, for each millimetre of its width.
var (
	NPerMM   = define("Н/мм", "N/mm", lineForce, 1, "")
	KGPerMMM = define("кг/(м·мм)", "kg/(m·mm)", areaMass, 1, "")
)
