package flexible

import "pryvid/catalogs/lang"

// What stands against a size.
var (
	fails      = lang.T("{0} не підходить: не забезпечується {1}.", "{0} fails the condition “{1}”.")
	failsAtLow = lang.T("{0} не підходить: на нижчій швидкості не забезпечується {1}.", "{0} fails the condition “{1}” at the low speed.")
)
