#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { HALF = 64, REACH = 96, VIEWS = 120, SLICES = 18 };
static const double pi = 3.14159265358979;

typedef struct { double density[2 * HALF + 1][2 * HALF + 1]; } Picture;
typedef struct { double measured[2 * REACH + 1], filtered[2 * REACH + 1], c, s; } Projection;
#define AT(p, x, y) ((p)->density[(x) + HALF][(y) + HALF])

static double ramp[4 * REACH + 1];
static long seed;

static long draw(long limit) {
    seed = (seed * 1741 + 52891) % 1000003;
    return seed % limit;
}

static long larger(long a, long b) { return a > b ? a : b; }
static long smaller(long a, long b) { return a < b ? a : b; }

static void add_disc(Picture *p, long cx, long cy, long radius, double extra) {
    for (long x = larger(-HALF, cx - radius); x <= smaller(HALF, cx + radius); x++)
        for (long y = larger(-HALF, cy - radius); y <= smaller(HALF, cy + radius); y++)
            if ((x - cx) * (x - cx) + (y - cy) * (y - cy) <= radius * radius) AT(p, x, y) += extra;
}

static double distance(const Picture *p, const Picture *other) {
    double sum = 0;
    for (long x = -HALF; x <= HALF; x++)
        for (long y = -HALF; y <= HALF; y++) {
            double d = AT(p, x, y) - AT(other, x, y);
            sum += d * d;
        }
    return sqrt(sum) / (2 * HALF + 1);
}

static Projection *new_projection(double angle) {
    Projection *p = calloc(1, sizeof *p);
    p->c = cos(angle); p->s = sin(angle);
    return p;
}

static void expose(Projection *p, const Picture *slice) {
    double *measured = p->measured + REACH;
    for (long x = -HALF; x <= HALF; x++)
        for (long y = -HALF; y <= HALF; y++) {
            double amount = AT(slice, x, y);
            if (amount > 0) {
                double place = x * p->c + y * p->s;
                long k = floor(place);
                measured[k] += (k + 1 - place) * amount;
                measured[k + 1] += (place - k) * amount;
            }
        }
    for (long k = -REACH; k <= REACH; k++) measured[k] += (draw(201) - 100) * 0.005;
}

static void sharpen(Projection *p) {
    for (long k = -REACH; k <= REACH; k++)
        for (long j = -REACH; j <= REACH; j++)
            p->filtered[k + REACH] += p->measured[j + REACH] * ramp[k - j + 2 * REACH];
}

static double reading(const Projection *p, double place) {
    const double *filtered = p->filtered + REACH;
    long k = floor(place);
    return filtered[k] + (place - k) * (filtered[k + 1] - filtered[k]);
}

static void smear(const Projection *p, Picture *result) {
    for (long x = -HALF; x <= HALF; x++)
        for (long y = -HALF; y <= HALF; y++) AT(result, x, y) += reading(p, x * p->c + y * p->s) * pi / VIEWS;
}

int main(void) {
    Picture *rebuilt = NULL;
    double worst = 0, total = 0;
    seed = 1971;
    for (long i = -2 * REACH; i <= 2 * REACH; i++) ramp[i + 2 * REACH] = -2 / (pi * pi * (4 * i * i - 1));
    for (long number = 1; number <= SLICES; number++) {
        Picture *original = calloc(1, sizeof *original);
        free(rebuilt);
        rebuilt = calloc(1, sizeof *rebuilt);
        add_disc(original, 0, 0, 58, 1);
        for (long i = 1; i <= 9; i++) {
            long x = draw(61) - 30, y = draw(61) - 30, radius = 3 + draw(10);
            add_disc(original, x, y, radius, 0.25 * (1 + draw(4)));
        }
        for (long i = 0; i < VIEWS; i++) {
            Projection *shot = new_projection(i * pi / VIEWS);
            expose(shot, original); sharpen(shot); smear(shot, rebuilt);
            free(shot);
        }
        double deviation = distance(rebuilt, original);
        total += deviation; worst = fmax(worst, deviation);
        free(original);
    }
    printf("slices        %9d\nmean deviation%9.5f\nworst         %9.5f\nlast profile  ", SLICES, total / SLICES, worst);
    for (long x = -40; x <= 40; x += 20) printf("%9.3f", AT(rebuilt, x, 0));
    printf("\n");
    free(rebuilt);
}
