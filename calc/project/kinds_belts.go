package project

import (
	"pryvid/calc/internal/transmission/flatbelt"
	"pryvid/calc/internal/transmission/polyvbelt"
	"pryvid/calc/internal/transmission/toothedbelt"
)

func init() { further = append(further, flatbelt.Method, polyvbelt.Method, toothedbelt.Method) }
