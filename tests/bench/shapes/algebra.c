#include <stdio.h>

typedef enum { FIXED, UNKNOWN, SUM, PRODUCT } Kind;
typedef struct Term { Kind kind; double c; struct Term *a, *b; } Term;

/* The terms of one formula are given up together. */
static Term pool[1 << 20];
static long used, seed = 9;

static Term *term(Kind kind, double c, Term *a, Term *b) { pool[used] = (Term){kind, c, a, b}; return &pool[used++]; }
static int equals(Term *t, double number) { return t->kind == FIXED && t->c == number; }
static long roll(long n) { seed = seed * 16807 % 2147483647; return seed % n; }

static Term *plus(Term *a, Term *b) {
    if (equals(a, 0)) return b;
    if (equals(b, 0)) return a;
    return a->kind == FIXED && b->kind == FIXED ? term(FIXED, a->c + b->c, 0, 0) : term(SUM, 0, a, b);
}

static Term *times(Term *a, Term *b) {
    return equals(a, 0) || equals(b, 1) ? a : equals(b, 0) || equals(a, 1) ? b : term(PRODUCT, 0, a, b);
}

static double height(Term *t, double x) {
    switch (t->kind) {
    case FIXED: return t->c;
    case UNKNOWN: return x;
    case SUM: return height(t->a, x) + height(t->b, x);
    default: return height(t->a, x) * height(t->b, x);
    }
}

static Term *slope(Term *t) {
    switch (t->kind) {
    case FIXED: return term(FIXED, 0, 0, 0);
    case UNKNOWN: return term(FIXED, 1, 0, 0);
    case SUM: return plus(slope(t->a), slope(t->b));
    default: return plus(times(slope(t->a), t->b), times(t->a, slope(t->b)));
    }
}

static Term *invent(long depth) {
    if (depth == 0) return roll(3) == 0 ? term(FIXED, roll(5) / 4.0, 0, 0) : term(UNKNOWN, 0, 0, 0);
    Term *a = invent(depth - 1), *b = invent(roll(depth));
    return roll(2) == 0 ? plus(a, b) : times(a, b);
}

int main(void) {
    double total = 0;
    for (long i = 1; i <= 20000; i++) {
        used = 0;
        Term *t = slope(slope(invent(6)));
        for (long j = 1; j <= 8; j++) total += height(t, j / 16.0);
    }
    printf("%14.0f\n", total);
}
