// The four entry points that a scanner with no state leaves empty.

#ifndef TREE_SITTER_LITERALS_STATELESS_H_
#define TREE_SITTER_LITERALS_STATELESS_H_

#include <stddef.h>

#define STATELESS_SCANNER(name)                                                                                \
    void *tree_sitter_##name##_external_scanner_create(void) { return NULL; }                                  \
    void tree_sitter_##name##_external_scanner_destroy(void *payload) { (void)payload; }                       \
    unsigned tree_sitter_##name##_external_scanner_serialize(void *payload, char *buffer) {                    \
        (void)payload, (void)buffer;                                                                           \
        return 0;                                                                                              \
    }                                                                                                          \
    void tree_sitter_##name##_external_scanner_deserialize(void *payload, const char *buffer, unsigned size) { \
        (void)payload, (void)buffer, (void)size;                                                               \
    }

#endif
