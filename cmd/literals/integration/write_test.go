//go:build integration

package integration

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

var oneToTwo = []string{"search", "--number", "1", "--replace", "2", "--write"}

// The tests write as root, or as user 60001, who is in the groups 60001 and 60002.
var (
	asRoot *syscall.Credential
	asUser = &syscall.Credential{Uid: 60001, Gid: 60001, Groups: []uint32{60002}}
)

// usersFolder returns a new folder that belongs to the user, as do the files in it.
func usersFolder(t *testing.T, namesAndTexts ...string) string {
	t.Helper()
	if os.Geteuid() != 0 {
		t.Fatal("this test gives files to other users, so it has to run as root")
	}
	dir := fixture.Write(t, t.TempDir(), namesAndTexts...)
	run(t, dir, "chmod", "755", filepath.Dir(dir), filepath.Dir(configHome))
	run(t, dir, "chown", "-R", "60001:60001", ".")
	return dir
}

func runAs(user *syscall.Credential, dir string, args ...string) (printed string, status int) {
	command := exec.Command(literals, args...)
	command.Dir, command.Env = dir, environment
	command.SysProcAttr = &syscall.SysProcAttr{Credential: user}
	output, _ := command.CombinedOutput()
	return string(output), command.ProcessState.ExitCode()
}

// metadata returns the mode, owner, group, ACL and extended attributes of a file.
func metadata(t *testing.T, dir, name string) string {
	t.Helper()
	return run(t, dir, "stat", "-c", "%a %u %g", name) + run(t, dir, "getfattr", "-d", "-m", "-", "-e", "hex", name)
}

func expectNoTemporaryFile(t *testing.T, dir string) {
	t.Helper()
	if left := run(t, dir, "find", ".", "-name", ".literals-*"); left != "" {
		t.Errorf("left behind:\n%s", left)
	}
}

func TestAWriteKeepsAllAboutAFileOrLeavesItAlone(t *testing.T) {
	for _, c := range []struct {
		user           *syscall.Credential
		setup, refusal string
	}{
		{asUser, "chmod 600 a.bqn; setfacl -m u:60003:rw a.bqn", ""},
		{asUser, "setfattr -n user.origin -v here a.bqn; setfattr -n user.empty a.bqn", ""},
		{asUser, "setfacl -d -m u:60003:rw .", ""},
		{asUser, "setfacl -d -m u:60003:rw .; setfacl -m g:60004:r a.bqn", ""},
		{asUser, "chgrp 60002 a.bqn; chmod 6775 a.bqn", ""},
		{asUser, "chgrp 60004 .; chmod g+s .", ""},
		{asRoot, "chmod 4750 a.bqn; setfacl -m u:60003:r a.bqn; setfattr -n trusted.origin -v here a.bqn", ""},

		{asUser, "chmod 444 a.bqn", "read-only"},
		{asRoot, "chmod 444 a.bqn", "read-only"},
		{asUser, "chmod 464 a.bqn", "permission denied"},
		{asUser, "chown 60003 a.bqn", "permission denied"},
		{asUser, "chown 60003:60002 a.bqn; chmod 664 a.bqn", "owner and group cannot be kept"},
		{asUser, "chgrp 60004 a.bqn", "owner and group cannot be kept"},
		{asUser, "chgrp 60004 . a.bqn; chmod g+s . a.bqn", "mode cannot be kept"},
		{asUser, "setfattr -n security.origin -v here a.bqn", "extended attributes cannot be kept"},
		{asUser, "chmod 555 .", "cannot make a file in its folder"},
	} {
		t.Run(c.setup, func(t *testing.T) {
			dir := usersFolder(t, "a.bqn", "1")
			run(t, dir, "sh", "-ec", c.setup)
			before := metadata(t, dir, "a.bqn")
			printed, status := runAs(c.user, dir, oneToTwo...)

			text := fixture.Read(t, filepath.Join(dir, "a.bqn"))
			isWritten := status == 0 && text == "2"
			isRefused := status == 2 && text == "1" &&
				strings.HasPrefix(printed, "literals: a.bqn: ") && strings.Contains(printed, c.refusal)
			if c.refusal == "" && !isWritten || c.refusal != "" && !isRefused {
				t.Errorf("got status %d, the text %q and\n%s", status, text, printed)
			}
			if after := metadata(t, dir, "a.bqn"); after != before {
				t.Errorf("it had\n%sand has\n%s", before, after)
			}
			expectNoTemporaryFile(t, dir)
		})
	}
}

func TestAFailedWriteNamesTheUsersFile(t *testing.T) {
	long := "1" + strings.Repeat("\n", 5000)
	dir := fixture.Write(t, t.TempDir(), "a.bqn", long, "b.bqn", "1")
	printed, err := try(dir, "sh", append([]string{"-c", `ulimit -f 1; "$@"`, "sh", literals}, oneToTwo...)...)
	if err == nil || !strings.Contains(printed, "literals: a.bqn: file too large") {
		t.Errorf("got %v and\n%s", err, printed)
	}
	if fixture.Read(t, dir+"/a.bqn") != long || fixture.Read(t, dir+"/b.bqn") != "2" {
		t.Error("a.bqn should be as it was, and b.bqn changed")
	}
	expectNoTemporaryFile(t, dir)
}

// quickCompiler makes `literals install` use a script in place of the C compiler.
func quickCompiler(t *testing.T, script string) {
	t.Helper()
	dir := fixture.Write(t, t.TempDir(), "cc", script)
	run(t, dir, "chmod", "755", filepath.Dir(dir))
	usual := environment
	environment = append(environment[:len(usual):len(usual)], "CC=sh "+filepath.Join(dir, "cc"))
	t.Cleanup(func() { environment = usual })
}

func TestInstallKeepsAllAboutAFileOrLeavesItAlone(t *testing.T) {
	const name, mine = "languages.toml", "# mine\n"
	quickCompiler(t, "echo >parser.so")
	for setup, isRefused := range map[string]bool{
		"setfacl -m u:60003:rw $0; setfattr -n user.origin -v here $0": false,
		"chmod 444 $0":                       true,
		"chown 60003:60002 $0; chmod 664 $0": true,
	} {
		dir := usersFolder(t, name, mine)
		run(t, dir, "sh", "-ec", setup, name)
		before := metadata(t, dir, name)
		printed, status := runAs(asUser, dir, "install", "helix", "--dir", ".")
		isAsItWas := fixture.Read(t, filepath.Join(dir, name)) == mine
		if isAsItWas != isRefused || (status == 2) != isRefused || !strings.Contains(printed, name) {
			t.Errorf("%s: got status %d and\n%s", setup, status, printed)
		}
		if after := metadata(t, dir, name); after != before {
			t.Errorf("%s: it had\n%sand has\n%s", setup, before, after)
		}
		run(t, dir, "test", "-f", "runtime/queries/fol/highlights.scm")
		expectNoTemporaryFile(t, dir)
	}
}
