// An allocator for a parse whose tree is read once and then dropped.
//
// Tree-sitter allocates and frees a small block for nearly every token. While a
// thread has an arena in use, those blocks are cut from large chunks, and the
// tree is dropped by freeing the chunks, with no walk over its nodes. On any
// other thread, and at any other time, the functions here are the C library's.
//
// The allocator also bounds a parse that has a limit. At the end of a very broken
// text, one step of tree-sitter's can take quadratic memory, and that step does not
// ask whether to stop. Only a jump out of an allocation ends it.

#include "syntax.h"

#include <setjmp.h>
#include <stdlib.h>
#include <string.h>

enum {
    GRAIN = 16,          // sizes are multiples of this
    LARGEST_SMALL = 512, // a larger block gets a chunk of its own
    FIRST_CHUNK = 16 << 10,
    LARGEST_CHUNK = 1 << 20,
};

// Its blocks follow it.
typedef struct Chunk {
    struct Chunk *previous, *next;
} Chunk;

// What precedes each block: the block's size, itself included.
typedef uint64_t Header;

typedef struct FreeBlock {
    struct FreeBlock *next;
} FreeBlock;

struct LiteralsArena {
    Chunk chunks;      // the head of a ring of them
    char *next, *end;  // the unused part of the newest chunk
    size_t chunk_size; // of the next one
    FreeBlock *freed[LARGEST_SMALL / GRAIN + 1]; // by size

    size_t room;    // how many more bytes it may take
    jmp_buf escape; // for when that is too few
};

static _Thread_local LiteralsArena *in_use;

// A parse outside an arena, whose large blocks are counted.
typedef struct {
    LiteralsInput input;
    size_t until_trial; // how many more bytes of them it may ask for, before that is a cause for doubt
    jmp_buf escape;
} Watch;

static _Thread_local Watch *watched;

// Tree-sitter does not check for NULL, so its own allocator stops the process too.
static void *checked(void *memory, size_t size) {
    if (!memory && size > 0) abort();
    return memory;
}

static void *add_chunk(LiteralsArena *arena, size_t size) {
    if (size > arena->room) longjmp(arena->escape, 1);
    arena->room -= size;
    Chunk *chunk = checked(malloc(sizeof(Chunk) + size), size);
    *chunk = (Chunk){&arena->chunks, arena->chunks.next};
    chunk->previous->next = chunk->next->previous = chunk;
    return chunk + 1;
}

static Chunk *unlink_chunk(Header *large) {
    Chunk *chunk = (Chunk *)large - 1;
    chunk->previous->next = chunk->next;
    chunk->next->previous = chunk->previous;
    return chunk;
}

static size_t block_size(size_t asked) { return (asked + sizeof(Header) + GRAIN - 1) / GRAIN * GRAIN; }

static Header *cut(LiteralsArena *arena, size_t size) {
    if (size > LARGEST_SMALL) return add_chunk(arena, size);
    FreeBlock *freed = arena->freed[size / GRAIN];
    if (freed) {
        arena->freed[size / GRAIN] = freed->next;
        return (Header *)freed;
    }
    if ((size_t)(arena->end - arena->next) < size) {
        arena->next = add_chunk(arena, arena->chunk_size);
        arena->end = arena->next + arena->chunk_size;
        if (arena->chunk_size < LARGEST_CHUNK) arena->chunk_size *= 2;
    }
    arena->next += size;
    return (Header *)(arena->next - size);
}

// An ordinary parse cannot free its blocks after a jump, so it has to jump early. Once it has asked for
// unusually much, a trial in an arena shows whether it will stay within its limits.
static void count_block(size_t size) {
    Watch *watch = watched;
    if (!watch || size <= LARGEST_SMALL) return;
    if (size <= watch->until_trial) {
        watch->until_trial -= size;
        return;
    }
    watched = NULL;
    LiteralsArenaTree trial = literals_parse_in_arena(watch->input);
    literals_free_arena(trial.arena);
    if (!trial.tree) longjmp(watch->escape, 1);
}

static void *allocate(size_t asked) {
    if (!in_use) {
        count_block(asked);
        return checked(malloc(asked), asked);
    }
    Header *header = cut(in_use, block_size(asked));
    *header = block_size(asked);
    return header + 1;
}

static void *allocate_zeroed(size_t count, size_t size) {
    if (!in_use) return checked(calloc(count, size), count * size);
    return memset(allocate(count * size), 0, count * size);
}

static void release(void *block) {
    if (!in_use || !block) {
        free(block);
        return;
    }
    Header *header = (Header *)block - 1;
    size_t size = *header;
    if (size > LARGEST_SMALL) {
        in_use->room += size;
        free(unlink_chunk(header));
        return;
    }
    FreeBlock *freed = (FreeBlock *)header;
    freed->next = in_use->freed[size / GRAIN];
    in_use->freed[size / GRAIN] = freed;
}

static void *reallocate(void *block, size_t asked) {
    if (!in_use) {
        count_block(asked);
        return checked(realloc(block, asked), asked);
    }
    if (!block) return allocate(asked);
    size_t room = ((Header *)block)[-1] - sizeof(Header);
    if (asked <= room) return block;
    void *larger = memcpy(allocate(asked), block, room);
    release(block);
    return larger;
}

void literals_use_arenas(void) { ts_set_allocator(allocate, allocate_zeroed, reallocate, release); }

static TSTree *parse_or_escape(jmp_buf escape, LiteralsInput input, const TSTree *old) {
    if (setjmp(escape)) return NULL;
    return literals_parse(input, old);
}

// As literals_parse, and within the limit of memory too if tree-sitter has this allocator.
TSTree *literals_parse_watched(LiteralsInput input, const TSTree *old) {
    enum { USUAL_BYTES = 8 << 20, USUAL_FOR_EACH_BYTE = 32 };
    Watch watch = {.input = input, .until_trial = USUAL_BYTES + (size_t)input.length * USUAL_FOR_EACH_BYTE};
    watched = input.bytes > 0 ? &watch : NULL;
    TSTree *tree = parse_or_escape(watch.escape, input, old);
    watched = NULL;
    return tree;
}

// Parses in a new arena. If tree-sitter has another allocator, the arena is NULL and the tree an ordinary one.
LiteralsArenaTree literals_parse_in_arena(LiteralsInput input) {
    LiteralsArena *arena = checked(calloc(1, sizeof *arena), sizeof *arena);
    arena->chunks = (Chunk){&arena->chunks, &arena->chunks};
    arena->chunk_size = FIRST_CHUNK;
    arena->room = input.bytes > 0 ? input.bytes : SIZE_MAX;
    in_use = arena;
    TSTree *tree = parse_or_escape(arena->escape, input, NULL);
    in_use = NULL;
    if (arena->chunks.next != &arena->chunks) return (LiteralsArenaTree){tree, arena};
    free(arena);
    return (LiteralsArenaTree){tree, NULL};
}

void literals_free_arena(LiteralsArena *arena) {
    for (Chunk *chunk = arena->chunks.next, *next; chunk != &arena->chunks; chunk = next) {
        next = chunk->next;
        free(chunk);
    }
    free(arena);
}
