#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct Formula Formula;
typedef struct Cell { Formula *hd; struct Cell *tl; } Cell;
typedef bool Rule(Formula *f, Cell *p, Cell *l, Cell *q, Cell *r);
typedef struct { Rule *left, *right; } Methods;
struct Formula { const Methods *methods; char c; Formula *a, *b; };

static long u, axioms, steps;
static char *pos;

static long rnd(long n) {
    u = (u * 211 + 1663) % 9999991;
    return u * n / 9999991;
}

static Cell *cons(Formula *hd, Cell *tl) {
    Cell *x = malloc(sizeof *x);
    *x = (Cell){hd, tl};
    return x;
}

static bool valid(Cell *p, Cell *l, Cell *q, Cell *r) {
    steps++;
    if (l) return l->hd->methods->left(l->hd, p, l->tl, q, r);
    if (r) return r->hd->methods->right(r->hd, p, l, q, r->tl);
    return false;
}

static bool suppose(Formula *f, Cell *p, Cell *l, Cell *q, Cell *r) {
    Cell *x = cons(f, l);
    bool ok = valid(p, x, q, r);
    free(x);
    return ok;
}

static bool claim(Formula *f, Cell *p, Cell *l, Cell *q, Cell *r) {
    Cell *x = cons(f, r);
    bool ok = valid(p, l, q, x);
    free(x);
    return ok;
}

static bool among(Formula *f, Cell *x) {
    for (; x; x = x->tl)
        if (x->hd->c == f->c) { axioms++; return true; }
    return false;
}

static bool atom_left(Formula *f, Cell *p, Cell *l, Cell *q, Cell *r) {
    if (among(f, q)) return true;
    Cell *x = cons(f, p);
    bool ok = valid(x, l, q, r);
    free(x);
    return ok;
}
static bool atom_right(Formula *f, Cell *p, Cell *l, Cell *q, Cell *r) {
    if (among(f, p)) return true;
    Cell *x = cons(f, q);
    bool ok = valid(p, l, x, r);
    free(x);
    return ok;
}

static bool not_left(Formula *f, Cell *p, Cell *l, Cell *q, Cell *r) { return claim(f->a, p, l, q, r); }
static bool not_right(Formula *f, Cell *p, Cell *l, Cell *q, Cell *r) { return suppose(f->a, p, l, q, r); }

static bool and_left(Formula *f, Cell *p, Cell *l, Cell *q, Cell *r) {
    Cell *x = cons(f->b, l);
    bool ok = suppose(f->a, p, x, q, r);
    free(x);
    return ok;
}
static bool and_right(Formula *f, Cell *p, Cell *l, Cell *q, Cell *r) {
    return claim(f->a, p, l, q, r) && claim(f->b, p, l, q, r);
}

static bool or_left(Formula *f, Cell *p, Cell *l, Cell *q, Cell *r) {
    return suppose(f->a, p, l, q, r) && suppose(f->b, p, l, q, r);
}
static bool or_right(Formula *f, Cell *p, Cell *l, Cell *q, Cell *r) {
    Cell *x = cons(f->b, r);
    bool ok = claim(f->a, p, l, q, x);
    free(x);
    return ok;
}

static bool if_left(Formula *f, Cell *p, Cell *l, Cell *q, Cell *r) {
    return claim(f->a, p, l, q, r) && suppose(f->b, p, l, q, r);
}
static bool if_right(Formula *f, Cell *p, Cell *l, Cell *q, Cell *r) {
    Cell *x = cons(f->b, r);
    bool ok = suppose(f->a, p, l, q, x);
    free(x);
    return ok;
}

static const Methods atom = {atom_left, atom_right}, negation = {not_left, not_right},
    conjunction = {and_left, and_right}, disjunction = {or_left, or_right}, implication = {if_left, if_right};

static void invent(long n) {
    if (rnd(4) == 0) *pos++ = 'N';
    if (n == 0) { *pos++ = 'p' + rnd(4); return; }
    *pos++ = "KAC"[rnd(3)];
    long k = rnd(n);
    invent(k); invent(n - 1 - k);
}

static Formula *make(const Methods *methods, char c, Formula *a, Formula *b) {
    Formula *f = malloc(sizeof *f);
    *f = (Formula){methods, c, a, b};
    return f;
}

static Formula *read_formula(void) {
    char c = *pos++;
    if (c >= 'p') return make(&atom, c, NULL, NULL);
    Formula *a = read_formula();
    if (c == 'N') return make(&negation, 0, a, NULL);
    Formula *b = read_formula();
    return make(c == 'K' ? &conjunction : c == 'A' ? &disjunction : &implication, 0, a, b);
}

static void release(Formula *f) {
    if (f->a) release(f->a);
    if (f->b) release(f->b);
    free(f);
}

int main(void) {
    u = 1960;
    for (long size = 5; size <= 40; size *= 2) {
        long proved = 0, letters = 0;
        char *shortest = NULL;
        axioms = steps = 0;
        for (long n = 1; n <= 24000; n++) {
            char *line = pos = malloc(4 * size + 3);
            invent(size);
            *pos = 0;
            letters += pos - line;
            pos = line;
            Formula *f = read_formula();
            if (claim(f, NULL, NULL, NULL, NULL)) {
                proved++;
                if (!shortest || strlen(line) < strlen(shortest)) { free(shortest); shortest = line; }
            }
            if (line != shortest) free(line);
            release(f);
        }
        printf("size%3ld  letters%8ld  theorems%6ld  steps%9ld  axioms%8ld\n", size, letters, proved, steps, axioms);
        if (size <= 20) printf("  such as %s\n", shortest);
        free(shortest);
    }
}
