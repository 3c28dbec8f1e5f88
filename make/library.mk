# The C library, which holds all the grammars. It needs only a C compiler.

PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
DATADIR ?= $(PREFIX)/share
PCLIBDIR ?= $(LIBDIR)/pkgconfig
CFLAGS ?= -O2

# In a folder of our own, they replace no queries of another grammar called bqn or fol.
QUERYDIR = $(DATADIR)/tree-sitter/queries/literals

LIBRARY := libtree-sitter-literals
HEADER := tree_sitter/tree-sitter-literals.h
PKG_CONFIG_FILE := tree-sitter-literals.pc
OBJECTS := $(foreach name,$(GRAMMARS),build/c/$(name)/parser.o build/c/$(name)/scanner.o)

ifeq ($(shell uname),Darwin)
SHARED := $(LIBRARY).dylib
SHARED_WITH_ABI := $(LIBRARY).$(ABI).dylib
SHARED_FLAGS = -dynamiclib -Wl,-install_name,$(LIBDIR)/$(SHARED_WITH_ABI)
else
SHARED := $(LIBRARY).so
SHARED_WITH_ABI := $(LIBRARY).so.$(ABI)
SHARED_FLAGS = -shared -Wl,-soname,$(SHARED_WITH_ABI)
endif

.PHONY: library install uninstall

library: build/c/$(LIBRARY).a build/c/$(SHARED)

# build/c/bqn/parser.o is made from parser.c in the folder of bqn.
build/c/%.o: $$(FOLDER.$$(*D))/src/$$(*F).c $(C_HEADERS)
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(CFLAGS) -std=c11 -fPIC -c $< -o $@

build/c/$(LIBRARY).a: $(OBJECTS)
	rm -f $@
	$(AR) rcs $@ $^

build/c/$(SHARED): $(OBJECTS)
	$(CC) $(LDFLAGS) $(SHARED_FLAGS) $^ -o $@

define install_queries
	install -d '$(DESTDIR)$(QUERYDIR)/$(1)'
	install -m 644 $(QUERIES.$(1))/*.scm '$(DESTDIR)$(QUERYDIR)/$(1)'

endef

install: library
	install -d '$(DESTDIR)$(LIBDIR)' '$(DESTDIR)$(PCLIBDIR)' '$(DESTDIR)$(INCLUDEDIR)/tree_sitter'
	install -m 644 build/c/$(LIBRARY).a '$(DESTDIR)$(LIBDIR)'
	install -m 755 build/c/$(SHARED) '$(DESTDIR)$(LIBDIR)/$(SHARED_WITH_ABI)'
	ln -sf $(SHARED_WITH_ABI) '$(DESTDIR)$(LIBDIR)/$(SHARED)'
	install -m 644 bindings/c/$(HEADER) '$(DESTDIR)$(INCLUDEDIR)/$(HEADER)'
	sed -e 's|@PREFIX@|$(PREFIX)|' \
		-e 's|@LIBDIR@|$(LIBDIR)|' \
		-e 's|@INCLUDEDIR@|$(INCLUDEDIR)|' \
		-e 's|@QUERYDIR@|$(QUERYDIR)|' \
		-e 's|@VERSION@|$(VERSION)|' \
		bindings/c/$(PKG_CONFIG_FILE).in > '$(DESTDIR)$(PCLIBDIR)/$(PKG_CONFIG_FILE)'
	chmod 644 '$(DESTDIR)$(PCLIBDIR)/$(PKG_CONFIG_FILE)'
	$(foreach name,$(GRAMMARS),$(call install_queries,$(name)))

uninstall:
	rm -f $(foreach file,$(LIBRARY).a $(SHARED) $(SHARED_WITH_ABI),'$(DESTDIR)$(LIBDIR)/$(file)')
	rm -f '$(DESTDIR)$(INCLUDEDIR)/$(HEADER)' '$(DESTDIR)$(PCLIBDIR)/$(PKG_CONFIG_FILE)'
	rm -rf '$(DESTDIR)$(QUERYDIR)'
