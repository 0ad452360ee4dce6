package project

import "pryvid/calc/internal/support/machine"

func init() { further = append(further, machine.Method) }
