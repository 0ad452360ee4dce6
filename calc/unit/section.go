package unit

// secondMoment is counted from the far end, clear of the other dimensions.
const secondMoment = ^dimension(0)

// MM4 is the unit of a section's second moment.
var MM4 = define("мм⁴", "mm⁴", secondMoment, MM.size*MM3.size, "")
