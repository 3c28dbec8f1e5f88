# A WebAssembly module of each grammar, for web-tree-sitter. On Debian it needs clang, lld and wasi-libc.

WASM_CC ?= clang
WASM_LD ?= wasm-ld
WASI_INCLUDE ?= /usr/include/wasm32-wasi

# web-tree-sitter loads Emscripten's form of a library and gives it the C functions, so only headers come from WASI.
WASM_CFLAGS = --target=wasm32-unknown-emscripten -isystem $(WASI_INCLUDE) -D__wasi__ \
	-std=c11 -fPIC -fvisibility=hidden -Os -DNDEBUG
WASM_LDFLAGS = --experimental-pic -shared --no-entry --allow-undefined --strip-debug

.PHONY: wasm

wasm: $(GRAMMARS:%=tree-sitter-%.wasm)

tree-sitter-%.wasm: $$(FOLDER.$$*)/src/parser.c $$(FOLDER.$$*)/src/scanner.c $(C_HEADERS)
	@mkdir -p build/wasm/$*
	$(WASM_CC) $(WASM_CFLAGS) -c $(FOLDER.$*)/src/parser.c -o build/wasm/$*/parser.o
	$(WASM_CC) $(WASM_CFLAGS) -c $(FOLDER.$*)/src/scanner.c -o build/wasm/$*/scanner.o
	$(WASM_LD) $(WASM_LDFLAGS) --export=tree_sitter_$* build/wasm/$*/parser.o build/wasm/$*/scanner.o -o $@
