# `make test` needs Go and a C compiler, and `make install` only the compiler.
# The other targets need the tools that .ci/run installs.

include make/grammars.mk

# This version of tree-sitter's interface loads in every editor release that we support.
ABI := 14

FOLDERS := $(foreach name,$(GRAMMARS),$(FOLDER.$(name)))
C_HEADERS := $(wildcard common/*.h $(FOLDERS:%=%/src/*.h) $(FOLDERS:%=%/src/tree_sitter/*.h))
C_SOURCES := $(FOLDERS:%=%/src/scanner.c) $(wildcard internal/*/*.c)
PICTURED := $(addprefix examples/,text.cortex survey.enso orbit.epsil greeting.fol sensor.blackboard primes.bqn)

.PHONY: build generate test lint check sanitize bench fuzz dist clean

build:
	go build -o bin/literals ./cmd/literals

generate:
	go run ./internal/generate
	for folder in $(FOLDERS); do (cd $$folder && tree-sitter generate --abi $(ABI)) || exit 1; done
	rm -rf editors/helix/queries
	go run ./cmd/literals/internal/helix/generate editors/helix/queries
	go run ./cmd/literals/internal/highlight/picture $(PICTURED) > docs/examples.svg

test:
	go test ./...

WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Werror
C_WARNINGS := -std=c11 $(WARNINGS)
NODE_INCLUDE = "$$(node -p 'path.resolve(process.execPath, "../../include/node")')"
PYTHON_INCLUDE = "$$(python3 -c 'import sysconfig; print(sysconfig.get_path("include"))')"
TREE_SITTER_INCLUDE = "$$(go list -m -f '{{.Dir}}' github.com/tree-sitter/go-tree-sitter)/include"

lint: node_modules
	golangci-lint run
	npm run --silent lint
	cd editors/neovim && selene --quiet .
	VIMRUNTIME=$$(nvim --clean --headless -c 'echo $$VIMRUNTIME' -c quit 2>&1) \
		lua-language-server --check editors/neovim --checklevel Hint --logpath "$$(mktemp -d)"
	$(CC) $(C_WARNINGS) -fsyntax-only $(C_SOURCES) bindings/c/tree_sitter/*.h
	$(CC) $(C_WARNINGS) -fsyntax-only -isystem $(PYTHON_INCLUDE) bindings/python/*/binding.c
	$(CC) $(C_WARNINGS) -fsyntax-only -I bindings/c -isystem $(TREE_SITTER_INCLUDE) test/packages/programs/*.c
	$(CXX) $(WARNINGS) -fsyntax-only -isystem $(NODE_INCLUDE) -isystem node_modules/node-addon-api bindings/node/*.cc
	ruff check --quiet && ruff format --check --quiet
	mypy
	rustfmt --check bindings/rust/*.rs test/packages/programs/*.rs examples/mixed/*.rs
	cargo clippy --quiet -- --deny warnings
	shellcheck --external-sources .ci/run .ci/check-api .ci/tools.sh make/*.sh

check: generate lint test
	tree-sitter test --overview-only

SANITIZERS := -fsanitize=undefined -fno-sanitize-recover=all

sanitize:
	go test -race ./cmd/... ./decode ./literal ./languages/... ./encode ./search ./internal/...
	CGO_CFLAGS='-O1 -g $(SANITIZERS)' CGO_LDFLAGS='$(SANITIZERS)' \
		go test -asan ./decode ./literal ./languages/... ./internal/syntax

# DIR names a folder of real sources to measure in place of repeated examples.
# OTHER_BQN names the shared library of another BQN grammar, to measure ours against.
BENCH := .

bench:
	go test ./bench -run '^$$' -bench '$(BENCH)' -benchtime 1x -timeout 30m \
		-dir '$(abspath $(DIR))' -other-bqn '$(abspath $(OTHER_BQN))'

FUZZTIME := 5m

# By default, minimising each new input may take a minute in which nothing is fuzzed.
fuzz:
	for package in ./literal $$(go list ./languages/...); do \
		for target in $$(go test -list Fuzz $$package | grep ^Fuzz); do \
			go test $$package -run '^$$' -fuzz "^$$target$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 20x || exit 1; \
		done; \
	done

# SYSTEMS names others to build the command for, such as windows-amd64, or is `all`.
dist:
	make/dist.sh $(VERSION) $(SYSTEMS)

clean:
	rm -rf bin build dist target *.wasm *.egg-info

# The checks need no install script, and that of tree-sitter-cli would download a binary.
# The go.mod keeps ./... out of the npm packages that ship Go files.
node_modules: package-lock.json
	npm ci --ignore-scripts
	touch $@/go.mod $@

# In these files, $$ in a prerequisite is expanded once the target is known.
.SECONDEXPANSION:
include make/library.mk make/wasm.mk
