package project

import "pryvid/calc/internal/support/spline"

func init() { further = append(further, spline.Method) }
