package check

import (
	"slices"
	"testing"
)

func TestDrainYieldsWhatTheLoopAdds(t *testing.T) {
	var pending Pending[string]
	pending.Add("first")
	pending.Add("outer")
	var got []string
	for part := range pending.Drain() {
		got = append(got, part)
		if part == "outer" {
			pending.Add("inner")
		}
	}
	if want := []string{"outer", "inner", "first"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestDrainKeepsTheRestAfterABreak(t *testing.T) {
	var pending Pending[int]
	pending.Add(1)
	pending.Add(2)
	for range pending.Drain() {
		break
	}
	if rest := slices.Collect(pending.Drain()); !slices.Equal(rest, []int{1}) {
		t.Errorf("got %v, want [1]", rest)
	}
}
