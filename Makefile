# `make test` needs Go and a C compiler. The other targets need the tools that .ci/run installs.

GRAMMARS := . $(wildcard grammars/*)
C_SOURCES := $(wildcard $(addsuffix /src/scanner.c,$(GRAMMARS))) $(wildcard internal/*/*.c)
C_WARNINGS := -std=c11 -Wall -Wextra -Wpedantic -Wshadow -Werror
PICTURED := $(addprefix examples/,text.cortex survey.enso orbit.epsil greeting.fol sensor.blackboard primes.bqn)

.PHONY: build generate test lint check sanitize bench fuzz dist

build:
	go build -o bin/literals ./cmd/literals

# ABI 14 loads in every editor release that we support.
generate:
	for grammar in $(GRAMMARS); do (cd $$grammar && tree-sitter generate --abi 14) || exit 1; done
	go run ./internal/generate
	rm -rf editors/helix/queries
	go run ./cmd/literals/internal/helix/generate editors/helix/queries
	go run ./cmd/literals/internal/highlight/picture $(PICTURED) > docs/examples.svg

test:
	go test ./...

lint: node_modules
	golangci-lint run
	npm run --silent lint
	cd editors/neovim && selene --quiet .
	VIMRUNTIME=$$(nvim --clean --headless -c 'echo $$VIMRUNTIME' -c quit 2>&1) \
		lua-language-server --check editors/neovim --checklevel Hint --logpath "$$(mktemp -d)"
	$(CC) $(C_WARNINGS) -fsyntax-only $(C_SOURCES)

check: generate lint test
	tree-sitter test --overview-only

SANITIZERS := -fsanitize=undefined -fno-sanitize-recover=all

sanitize:
	go test -race ./cmd/... ./decode ./encode ./search ./internal/...
	CGO_CFLAGS='-O1 -g $(SANITIZERS)' CGO_LDFLAGS='$(SANITIZERS)' go test -asan ./decode ./internal/syntax

# DIR names a folder of real sources to measure in place of repeated examples.
# OTHER_BQN names the shared library of another BQN grammar, to measure ours against.
BENCH := .

bench:
	go test ./bench -run '^$$' -bench '$(BENCH)' -benchtime 1x -timeout 30m \
		-dir '$(abspath $(DIR))' -other-bqn '$(abspath $(OTHER_BQN))'

FUZZTIME := 5m

# By default, minimising each new input may take a minute in which nothing is fuzzed.
fuzz:
	for target in $$(go test -list Fuzz ./decode | grep ^Fuzz); do \
		go test ./decode -run '^$$' -fuzz "^$$target$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 20x || exit 1; \
	done

VERSION = $(shell sed -n 's/.*"version": "\(.*\)".*/\1/p' tree-sitter.json)
SOURCE = tree-sitter-literals-$(VERSION)
BINARY = literals-$(VERSION)-$(shell go env GOOS)-$(shell go env GOARCH)

# The sources of the last commit, and the command built from them for this system.
dist:
	rm -rf dist && mkdir -p dist/$(BINARY)
	git archive --prefix $(SOURCE)/ --output dist/$(SOURCE).tar.gz HEAD
	tar -xzf dist/$(SOURCE).tar.gz -C dist
	cd dist/$(SOURCE) && go build -trimpath -buildvcs=false -o ../$(BINARY)/ ./cmd/literals
	cp -R $(addprefix dist/$(SOURCE)/,LICENSE README.md docs examples) dist/$(BINARY)
	tar -czf dist/$(BINARY).tar.gz -C dist $(BINARY)
	rm -rf dist/$(SOURCE) dist/$(BINARY)

# The go.mod keeps ./... out of the npm packages that ship Go files.
node_modules: package-lock.json
	npm ci
	touch $@/go.mod $@
