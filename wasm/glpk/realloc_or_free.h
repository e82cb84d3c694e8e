// Included ahead of GLPK's env/alloc.c. That file takes a block off its list before reallocating it, so that when
// realloc fails nothing refers to the block, and glp_free_env cannot release it.
#include <stdlib.h>

static void *realloc_or_free(void *block, size_t size) {
    void *moved = realloc(block, size);
    if (!moved) free(block);
    return moved;
}

#define realloc realloc_or_free
