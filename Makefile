# `make test` needs Go and a C compiler. The other targets need the tools that .ci/run installs.

GRAMMARS := . $(wildcard grammars/*)
C_SOURCES := $(wildcard $(addsuffix /src/scanner.c,$(GRAMMARS))) $(wildcard internal/*/*.c)
C_WARNINGS := -std=c99 -Wall -Wextra -Wpedantic -Wshadow -Werror
PICTURED := $(addprefix examples/,text.cortex survey.enso orbit.epsil greeting.fol sensor.blackboard primes.bqn)

.PHONY: build generate test lint check

build:
	go build -o bin/literals ./cmd/literals

# ABI 14 loads in every editor release that we support.
generate:
	for grammar in $(GRAMMARS); do (cd $$grammar && tree-sitter generate --abi 14) || exit 1; done
	rm -rf editors/helix/queries
	go run ./internal/helix/generate editors/helix/queries
	go run ./internal/highlight/picture $(PICTURED) > docs/examples.svg

test:
	go test ./...

lint: node_modules
	golangci-lint run
	npm run --silent lint
	$(CC) $(C_WARNINGS) -fsyntax-only $(C_SOURCES)

check: generate lint test
	tree-sitter test --overview-only

# The go.mod keeps ./... out of the npm packages that ship Go files.
node_modules: package-lock.json
	npm ci
	touch $@/go.mod $@
