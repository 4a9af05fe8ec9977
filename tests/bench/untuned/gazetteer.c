#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { EXTENT = 16384, BUCKET = 6, PLACES = 30000, QUESTIONS = 85000 };

typedef struct Place { char *title; long length, x, y, people; struct Place *next; } Place;

typedef struct Search { void (*consider)(struct Search *, Place *); long x, y, reach; } Search;
typedef struct { Search search; Place *best; } Nearest;
typedef struct { Search search; const char *ending; long length, found, people; } Sheet;

typedef struct Square Square;
typedef struct {
    Square *(*add)(Square *, Place *);
    void (*visit)(Square *, Search *);
} Methods;
struct Square { const Methods *methods; long west, south, side; };
typedef struct { Square square; Place *first; long count; } Parish;
typedef struct { Square square; Square *part[4]; long half; } County;

static long seed;

static long draw(long limit) {
    seed = (seed * 163 + 11213) % 12582917;
    return seed % limit;
}

static bool touches(const Search *s, const Square *a) {
    return s->x + s->reach >= a->west && s->x - s->reach < a->west + a->side
        && s->y + s->reach >= a->south && s->y - s->reach < a->south + a->side;
}

static void nearest_consider(Search *s, Place *p) {
    long distance = labs(p->x - s->x) + labs(p->y - s->y);
    if (distance < s->reach) { s->reach = distance; ((Nearest *)s)->best = p; }
}

static void sheet_consider(Search *s, Place *p) {
    Sheet *sheet = (Sheet *)s;
    if (labs(p->x - s->x) <= s->reach && labs(p->y - s->y) <= s->reach
        && strcmp(p->title + p->length - sheet->length, sheet->ending) == 0) {
        sheet->found++; sheet->people += p->people;
    }
}

static Square *new_county(long west, long south, long side);

static Square *parish_add(Square *q, Place *p) {
    Parish *parish = (Parish *)q;
    p->next = parish->first; parish->first = p;
    if (++parish->count <= BUCKET || q->side == 1) return q;
    Square *divided = new_county(q->west, q->south, q->side);
    while ((p = parish->first)) { parish->first = p->next; divided = divided->methods->add(divided, p); }
    free(parish);
    return divided;
}
static void parish_visit(Square *q, Search *s) {
    for (Place *p = ((Parish *)q)->first; p; p = p->next) s->consider(s, p);
}
static const Methods parish_methods = {parish_add, parish_visit};

static Square *new_parish(long west, long south, long side) {
    Parish *p = malloc(sizeof *p);
    *p = (Parish){{&parish_methods, west, south, side}, NULL, 0};
    return &p->square;
}

static long quarter(const County *c, long x, long y) {
    return (x < c->square.west + c->half ? 0 : 1) + (y < c->square.south + c->half ? 0 : 2);
}
static Square *county_add(Square *q, Place *p) {
    County *c = (County *)q;
    long k = quarter(c, p->x, p->y);
    c->part[k] = c->part[k]->methods->add(c->part[k], p);
    return q;
}
static void county_visit(Square *q, Search *s) {
    County *c = (County *)q;
    long home = quarter(c, s->x, s->y);
    if (touches(s, c->part[home])) c->part[home]->methods->visit(c->part[home], s);
    for (long k = 0; k < 4; k++)
        if (k != home && touches(s, c->part[k])) c->part[k]->methods->visit(c->part[k], s);
}
static const Methods county_methods = {county_add, county_visit};

static Square *new_county(long west, long south, long side) {
    County *c = malloc(sizeof *c);
    c->square = (Square){&county_methods, west, south, side};
    c->half = side / 2;
    for (long i = 0; i < 4; i++) c->part[i] = new_parish(west + i % 2 * c->half, south + i / 2 * c->half, c->half);
    return &c->square;
}

int main(void) {
    static const char syllables[] = "barcoldenfarhalkinlanmornorsalthuwen";
    static const char *endings[] = {"by", "ford", "ham", "wick", "thorpe"};
    long walked = 0, longest = 0, namesakes = 0, neighbours = 0;
    Place *remotest = NULL;
    seed = 1974;
    Square *country = new_parish(0, 0, EXTENT);
    for (long i = 1; i <= PLACES; i++) {
        const char *ending = endings[draw(5)];
        long length = 6 + strlen(ending);
        char *title = malloc(length + 1);
        strcpy(title + 6, ending);
        for (long k = 1; k >= 0; k--) memcpy(title + 3 * k, syllables + 3 * draw(12), 3);
        long x = draw(EXTENT / 2);
        x += draw(EXTENT / 2);
        long y = draw(EXTENT);
        Place *p = malloc(sizeof *p);
        *p = (Place){title, length, x, y, 20 + draw(900), NULL};
        country = country->methods->add(country, p);
    }
    for (long i = 1; i <= QUESTIONS; i++) {
        long x = draw(EXTENT), y = draw(EXTENT);
        Nearest *near = malloc(sizeof *near);
        *near = (Nearest){{nearest_consider, x, y, 2 * EXTENT}, NULL};
        country->methods->visit(country, &near->search);
        walked += near->search.reach;
        if (near->search.reach > longest) { longest = near->search.reach; remotest = near->best; }
        const char *ending = endings[draw(5)];
        Sheet *map = malloc(sizeof *map);
        *map = (Sheet){{sheet_consider, x, y, 250}, ending, strlen(ending), 0, 0};
        country->methods->visit(country, &map->search);
        namesakes += map->found; neighbours += map->people;
        free(near); free(map);
    }
    printf("mean walk   %11.1f\nlongest walk%11ld to %s\n", (double)walked / QUESTIONS, longest, remotest->title);
    printf("names found %11ld\ntheir people%11ld\n", namesakes, neighbours);
}
