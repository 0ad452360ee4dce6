package unit

// Spelled reports whether a text is some unit, in any of its spellings.
func Spelled(text string) bool { return bare(text) != "" && find(text, None) != nil }
