package estimate

import (
	"math"

	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

// Motor goes by the 4A catalogue, the only one with prices. Any other motor is
// taken as the 4A of its speed that is nearest in power, scaled to its own.
func Motor(power, speed float64) sheet.Estimate {
	const pricePerKg = 2.5
	like, scale := likeMotor(power, speed)
	// The catalogue's cost is relative to the fastest motor of the same power.
	fastest, fastestScale := likeMotor(power, 3000)
	size := like.Frame.Num
	return sheet.Estimate{
		Mass: scale * size("mass_kg"),
		Size: scale * box(size("l30_length"), size("h31_height"), size("d30_width")).Size,
		Cost: pricePerKg * like.Cost * fastestScale * fastest.Frame.Num("mass_kg"),
	}
}

func likeMotor(power, speed float64) (like *catalogs.Motor, scale float64) {
	least := math.Inf(1)
	for _, m := range catalogs.Motors() {
		// The speed comes first, and is some 5 % below the synchronous one.
		if off := math.Abs(0.95*m.Sync-speed)*1e3 + max(m.Power/power, power/m.Power); m.Cost > 0 && off < least {
			like, least = m, off
		}
	}
	return like, math.Pow(power/like.Power, 0.75)
}

// Bearing is a rolling bearing, whose rings and rollers fill part of its section.
func Bearing(bore, outer, width float64) sheet.Estimate {
	const filled = 0.65
	return bearings.Of(filled * max(0, Disc(outer, width)-Disc(bore, width)))
}

// Coupling is a coupling of this outline.
func Coupling(diameter, length float64) sheet.Estimate {
	const filled = 0.3
	return Steel.Of(filled * Disc(diameter, length)).Plus(box(length, diameter, diameter))
}
