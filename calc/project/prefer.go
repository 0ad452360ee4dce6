package project

import "pryvid/calc/internal/prefer"

// Prefer is the given that names the rules of automatic choice. It is no part of the assignment.
// Its default keeps the design of a project that lacks it; a new project has its method's Start.
var Prefer = prefer.Given
