package project

import "pryvid/calc/internal/transmission/planetary"

func init() { further = append(further, planetary.Method) }
