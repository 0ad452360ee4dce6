package flexible

import "pryvid/catalogs/lang"

// What stands against a size.
var (
	fails      = lang.T("{0} не задовольняє умову «{1}».", "{0} fails the condition “{1}”.")
	failsAtLow = lang.T("{0} не задовольняє умову «{1}» на нижчій швидкості.", "{0} fails the condition “{1}” at the low speed.")
)
