package job

// The jobs. Each is done by one function of app/worker.
var (
	// Note writes the note as the file with this ending.
	Note = Job[Ending, MIME]{"note"}
	// DXF writes a figure for CAD.
	DXF = Job[LineIndex, MIME]{"dxf"}
	// Drawings draws a drive's sheets for the screen.
	Drawings = Job[struct{}, Album]{"drawings"}
	// DrawingFile writes some of them as a file.
	DrawingFile = Job[Printing, MIME]{"drawing-file"}
	// SampleTable gives a table of one variant, to show how the columns are named.
	SampleTable = Job[struct{}, string]{"sample-table"}
	// Class works the table of variants in the order's file, and gives the answers for Excel.
	Class = Job[ClassChoice, Answers]{"class"}
	// ClassArchive packs every variant's files as a zip. Of the Answers it gives only Archive.
	ClassArchive = Job[ClassChoice, Answers]{"class-archive"}
	// Search looks for better designs, and offers them as it goes.
	Search = Job[Criterion, Findings]{"search"}
)

type (
	// Ending names a kind of file, such as ".pdf".
	Ending string
	// MIME is the media type of a reply's file.
	MIME string
	// LineIndex is a line's place among all the lines of the project's result.
	LineIndex int
	// Criterion is what a search makes least.
	Criterion string
)

// MaxTableBytes is the most of a table of variants that the page reads.
const MaxTableBytes = 10 << 20

// ClassChoice says which sheet of a workbook holds a class, and in which form an archive has its notes.
type ClassChoice struct {
	Sheet string
	Note  Ending
}

// Answers are what the screen shows of a class's answers.
type Answers struct {
	// Summary is paragraphs. With Sheets it asks for one of them to be chosen, and there is nothing else.
	Summary  HTML
	Sheets   []string
	Warnings []HTML
	// Head and Rows are the table's top left corner.
	Head []string
	Rows [][]string
	// Workbook and CSV are the whole table.
	Workbook, CSV Span
	// Archive says what an archive would hold or has come to, or why the class is not Archivable.
	Archive    HTML
	Archivable bool
}

// Findings are a search's outcome, ready to be shown.
type Findings struct {
	// Status and Plot come when the search has ended.
	Status, Plot HTML
	// Cards start with the project as it is.
	Cards []Card
}

// Card describes a design.
type Card struct {
	// Name is empty for the project as it is.
	Name string
	Text HTML
	// Project is the file that the card stands for.
	Project string
}
