package part

// Kind is the sort of a part. Within a section of the specification, made parts are listed in this order.
type Kind uint8

// Sub-assemblies.
const (
	Reducer Kind = iota
	Frame
	Guard
	WormWheel
	Gauge
	Vent
)

// Made parts.
const (
	Base Kind = iota + 20
	Lid
	PinionShaft
	Worm
	Shaft
	Wheel
	Rim
	Centre
	Pulley
	Sprocket
	Cup
	BlindCap
	ThroughCap
	Spacer
	GreaseRing
	Shims
	InspectionLid
	Gasket
	Plug
	OtherMade
)

// Standard items, which are listed by name.
const (
	Bolt Kind = iota + 60
	Screw
	Nut
	Washer
	Pin
	Key
	Bearing
	Seal
	RetainingRing
	Coupling
	Band // a belt or a chain
	OtherStandard
)

// Other items, and materials.
const (
	Motor Kind = 80
	Oil   Kind = 100
)

// Section is a heading of the specification.
type Section uint8

// The sections after the documents, in order.
const (
	Assemblies Section = iota
	Made
	Standard
	Bought
	Materials
)

// Section is where parts of the kind are listed.
func (k Kind) Section() Section {
	switch {
	case k < Base:
		return Assemblies
	case k < Bolt:
		return Made
	case k < Motor:
		return Standard
	case k < Oil:
		return Bought
	}
	return Materials
}
