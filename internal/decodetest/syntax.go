package decodetest

import (
	"flag"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// Faults describes the diagnostics of src with the syntax check, as a [Row] does but with no values.
func Faults(t testing.TB, language literal.Language, src string) string {
	t.Helper()
	file := Source(t, language, src, literal.WithSyntaxCheck())
	return Summary(src, &literal.File{Diagnostics: file.Diagnostics})
}

// CheckFaults checks the [Faults] of each row.
func CheckFaults(t *testing.T, language literal.Language, rows []Row) {
	t.Helper()
	for _, r := range rows {
		if got := Faults(t, language, r.Src); got != r.Want {
			t.Errorf("%s %.200q\n got %.300s\nwant %.300s", language, r.Src, got, r.Want)
		}
	}
}

// CheckSyntaxMessages checks that each source has one diagnostic under the syntax check, with the message given.
func CheckSyntaxMessages(t *testing.T, language literal.Language, messages map[string]string) {
	t.Helper()
	for src, want := range messages {
		found := Source(t, language, src, literal.WithSyntaxCheck()).Diagnostics
		if len(found) != 1 || found[0].Message != want {
			t.Errorf("%s %q\n got %v\nwant %s", language, src, found, want)
		}
	}
}

// CheckAccepted checks that the syntax check has nothing to say of any of the sources.
func CheckAccepted(t *testing.T, language literal.Language, sources ...string) {
	t.Helper()
	for _, src := range sources {
		CheckFaults(t, language, []Row{{src, ""}})
	}
}

var slipRounds = flag.Int("slips", 300, "how many random slips to make in the samples of each language")

// slipTokens splits a source into words, runs of blanks and single marks.
var slipTokens = regexp.MustCompile(`\w+|[ \t]+|(?s:.)`)

// CheckSlips makes seeded random slips in a document of the language's samples, and undoes most of them.
// After each edit the document has to have the diagnostics of a fresh one.
func CheckSlips(t *testing.T, language literal.Language, samples []string) {
	t.Helper()
	const samplesPerDocument, slipsPerDocument = 4, 10
	random := rand.New(rand.NewPCG(7, 8))
	words := slipTokens.FindAllString(strings.Join(samples, "\n"), -1)
	for range *slipRounds / slipsPerDocument {
		src := ""
		for range samplesPerDocument {
			src += samples[random.IntN(len(samples))] + "\n"
		}
		document, _ := literal.NewDocument(language, []byte(src), literal.WithLocalSyntaxCheck())
		for range slipsPerDocument {
			r, text := randomSlip(random, document.Source(), words)
			old := string(document.Source()[r.Start:r.End])
			checkSlip(t, language, document, r, text)
			if random.IntN(4) > 0 {
				checkSlip(t, language, document, literal.Range{Start: r.Start, End: r.Start + len(text)}, old)
			}
		}
		document.Close()
	}
}

// randomSlip deletes a token of src, adds one of words before it, or puts one in its place.
func randomSlip(random *rand.Rand, src []byte, words []string) (r literal.Range, text string) {
	places := append(slipTokens.FindAllIndex(src, -1), []int{len(src), len(src)})
	place := places[random.IntN(len(places))]
	r, text = literal.Range{Start: place[0], End: place[1]}, words[random.IntN(len(words))]
	switch random.IntN(3) {
	case 0:
		text = ""
	case 1:
		r.End = r.Start
	}
	return r, text
}

func checkSlip(t *testing.T, language literal.Language, document *literal.Document, r literal.Range, text string) {
	t.Helper()
	before := string(document.Source())
	if err := document.Edit(r, text); err != nil {
		t.Fatal(err)
	}
	src := string(document.Source())
	if fresh := Source(t, language, src, literal.WithLocalSyntaxCheck()); !SameFile(document.File(), fresh) {
		t.Fatalf("%s %q with %q at %v:\n got %v\nwant %v",
			language, before, text, r, document.File().Diagnostics, fresh.Diagnostics)
	}
}
