#include <stdio.h>
#include <stdlib.h>

typedef struct { long size; char *alive; } Board;

static long mod(long a, long b) { long r = a % b; return r < 0 ? r + b : r; }

static Board *board(long size) {
    Board *b = malloc(sizeof *b);
    b->size = size;
    b->alive = calloc(size * size, 1);
    return b;
}

static long neighbours(Board *b, long row, long column) {
    long count = 0;
    for (long r = row - 1; r <= row + 1; r++)
        for (long c = column - 1; c <= column + 1; c++)
            if (b->alive[mod(r, b->size) * b->size + mod(c, b->size)]) count++;
    return b->alive[row * b->size + column] ? count - 1 : count;
}

static Board *successor(Board *b) {
    Board *next = board(b->size);
    for (long r = 0; r < b->size; r++)
        for (long c = 0; c < b->size; c++) {
            long n = neighbours(b, r, c);
            next->alive[r * b->size + c] = n == 3 || (n == 2 && b->alive[r * b->size + c]);
        }
    free(b->alive);
    free(b);
    return next;
}

int main(void) {
    long seed = 3, population = 0;
    Board *world = board(150);
    for (long i = 0; i < 150 * 150; i++) {
        seed = seed * 16807 % 2147483647;
        world->alive[i] = seed % 3 == 0;
    }
    for (long generation = 1; generation <= 400; generation++) world = successor(world);
    for (long i = 0; i < 150 * 150; i++) population += world->alive[i];
    printf("%ld\n", population);
}
