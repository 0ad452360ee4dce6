package project

import "pryvid/calc/internal/transmission/opengear"

func init() { further = append(further, opengear.SpurMethod, opengear.BevelMethod) }
