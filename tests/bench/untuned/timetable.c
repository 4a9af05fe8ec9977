#include <stdio.h>
#include <stdlib.h>

typedef struct Exam { long hour; struct Clash *clashes; } Exam;
typedef struct Clash { Exam *other; long students; struct Clash *next; } Clash;

static long seed = 21;
static long roll(long n) { seed = seed * 16807 % 2147483647; return seed % n; }

static void clash(Exam *a, Exam *b, long n) {
    Clash *c = malloc(sizeof *c);
    *c = (Clash){b, n, a->clashes};
    a->clashes = c;
}

static long cost(Exam *e, long hour) {
    long sum = 0;
    for (Clash *c = e->clashes; c; c = c->next)
        sum += c->other->hour == hour ? 10 * c->students : labs(c->other->hour - hour) == 1 ? c->students : 0;
    return sum;
}

int main(void) {
    Exam *exams[400];
    long total = 0;
    for (long i = 0; i < 400; i++) exams[i] = calloc(1, sizeof(Exam));
    for (long i = 0; i < 4000; i++) {
        Exam *a = exams[roll(400)], *b = exams[roll(400)];
        long n = 1 + roll(30);
        if (a != b) { clash(a, b, n); clash(b, a, n); }
    }
    for (long slack = 100; slack >= 1; slack--)
        for (long i = 0; i < 20000; i++) {
            Exam *a = exams[roll(400)];
            long n = roll(12), change = cost(a, n) - cost(a, a->hour);
            if (change <= roll(slack)) a->hour = n;
        }
    for (long i = 0; i < 400; i++) total += cost(exams[i], exams[i]->hour);
    printf("%ld\n", total);
}
