package arrangement

// Vec is a place or a direction.
type Vec struct{ X, Y, Z float64 }

// Up is against gravity.
var Up = Vec{Z: 1}

// Times scales a vector.
func (a Vec) Times(k float64) Vec { return Vec{k * a.X, k * a.Y, k * a.Z} }

// Plus adds two vectors.
func (a Vec) Plus(b Vec) Vec { return Vec{a.X + b.X, a.Y + b.Y, a.Z + b.Z} }

// Dot is the scalar product.
func (a Vec) Dot(b Vec) float64 { return a.X*b.X + a.Y*b.Y + a.Z*b.Z }

// Cross is the vector product.
func (a Vec) Cross(b Vec) Vec { return Vec{a.Y*b.Z - a.Z*b.Y, a.Z*b.X - a.X*b.Z, a.X*b.Y - a.Y*b.X} }
