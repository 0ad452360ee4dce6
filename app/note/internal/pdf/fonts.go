package pdf

import (
	"pryvid/app/internal/pdffile"
	"pryvid/app/note/internal/typeset"
)

const metrics = "/FontBBox[-550 -310 1350 1010]/Ascent 891/Descent -216/CapHeight 655"

var descriptors = [...]pdffile.Descriptor{
	typeset.Regular: {Name: "PryvidSerif-Regular", Traits: "/Flags 6/ItalicAngle 0/StemV 80" + metrics},
	typeset.Italic:  {Name: "PryvidSerif-Italic", Traits: "/Flags 70/ItalicAngle -16/StemV 75" + metrics},
	typeset.Bold:    {Name: "PryvidSerif-Bold", Traits: "/Flags 6/ItalicAngle 0/StemV 140" + metrics},
}
