#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { FLIGHTS = 3000, SCANS = 150 };
static const double range_noise = 30, bearing_noise = 0.002, gust = 0.5, period = 2;
static long seed = 1960;

typedef struct { long rows, columns; double cell[]; } Matrix;
#define AT(m, i, j) ((m)->cell[(i) * (m)->columns + (j)])

static Matrix *matrix(long rows, long columns) {
    Matrix *m = calloc(1, sizeof *m + rows * columns * sizeof(double));
    m->rows = rows; m->columns = columns;
    return m;
}

static Matrix *times(const Matrix *a, const Matrix *b) {
    if (a->columns != b->rows) { fputs("the matrices do not fit\n", stderr); exit(1); }
    Matrix *m = matrix(a->rows, b->columns);
    for (long i = 0; i < a->rows; i++)
        for (long j = 0; j < b->columns; j++) {
            double sum = 0;
            for (long k = 0; k < a->columns; k++) sum += AT(a, i, k) * AT(b, k, j);
            AT(m, i, j) = sum;
        }
    return m;
}

static Matrix *plus(const Matrix *a, double factor, const Matrix *b) {
    Matrix *m = matrix(a->rows, a->columns);
    for (long i = 0; i < a->rows; i++)
        for (long j = 0; j < a->columns; j++) AT(m, i, j) = AT(a, i, j) + factor * AT(b, i, j);
    return m;
}

static Matrix *transposed(const Matrix *a) {
    Matrix *m = matrix(a->columns, a->rows);
    for (long i = 0; i < a->rows; i++)
        for (long j = 0; j < a->columns; j++) AT(m, j, i) = AT(a, i, j);
    return m;
}

static Matrix *diagonal(long size, double element) {
    Matrix *m = matrix(size, size);
    for (long i = 0; i < size; i++) AT(m, i, i) = element;
    return m;
}

static Matrix *inverse(const Matrix *a) {
    double det = AT(a, 0, 0) * AT(a, 1, 1) - AT(a, 0, 1) * AT(a, 1, 0);
    Matrix *m = matrix(2, 2);
    AT(m, 0, 0) = AT(a, 1, 1) / det; AT(m, 0, 1) = -AT(a, 0, 1) / det;
    AT(m, 1, 0) = -AT(a, 1, 0) / det; AT(m, 1, 1) = AT(a, 0, 0) / det;
    return m;
}

static double noise(double deviation) {
    long sum = 0;
    for (long i = 0; i < 12; i++) { seed = (seed * 1366 + 150889) % 714025; sum += seed; }
    return (sum / 714025.0 - 6) * deviation;
}

static double sq(double x) { return x * x; }
static void replace(Matrix **m, Matrix *by) { free(*m); *m = by; }

int main(void) {
    double raw_error = 0, track_error = 0, speed_error = 0;
    Matrix *motion = diagonal(4, 1), *drift = matrix(4, 4), *radar = diagonal(2, sq(range_noise));
    AT(motion, 0, 2) = AT(motion, 1, 3) = period;
    AT(drift, 2, 2) = AT(drift, 3, 3) = sq(gust);
    AT(radar, 1, 1) = sq(bearing_noise);
    for (long flight = 0; flight < FLIGHTS; flight++) {
        double x = 60000 + noise(4000), y = noise(15000), vx = noise(30), vy = noise(90);
        Matrix *state = matrix(4, 1), *spread = diagonal(4, 10000);
        AT(state, 0, 0) = x; AT(state, 1, 0) = y;
        for (long scan = 0; scan < SCANS; scan++) {
            x += period * vx; y += period * vy; vx += noise(gust); vy += noise(gust);
            double range = sqrt(sq(x) + sq(y)) + noise(range_noise), bearing = atan(y / x) + noise(bearing_noise);
            replace(&state, times(motion, state));
            Matrix *t = times(motion, spread), *u = transposed(motion);
            replace(&t, times(t, u));
            replace(&spread, plus(t, 1, drift));
            double px = AT(state, 0, 0), py = AT(state, 1, 0), r = sqrt(sq(px) + sq(py));
            Matrix *slope = matrix(2, 4), *surprise = matrix(2, 1);
            AT(slope, 0, 0) = px / r; AT(slope, 0, 1) = py / r;
            AT(slope, 1, 0) = -py / sq(r); AT(slope, 1, 1) = px / sq(r);
            AT(surprise, 0, 0) = range - r; AT(surprise, 1, 0) = bearing - atan(py / px);
            replace(&u, transposed(slope));
            Matrix *cross = times(spread, u);
            replace(&t, times(slope, cross)); replace(&t, plus(t, 1, radar)); replace(&t, inverse(t));
            Matrix *gain = times(cross, t);
            replace(&t, times(gain, surprise));
            replace(&state, plus(state, 1, t));
            replace(&t, times(gain, slope)); replace(&t, times(t, spread));
            replace(&spread, plus(spread, -1, t));
            raw_error += sq(range * cos(bearing) - x) + sq(range * sin(bearing) - y);
            track_error += sq(AT(state, 0, 0) - x) + sq(AT(state, 1, 0) - y);
            free(t); free(u); free(slope); free(surprise); free(cross); free(gain);
        }
        speed_error += sq(AT(state, 2, 0) - vx) + sq(AT(state, 3, 0) - vy);
        free(state); free(spread);
    }
    printf("error of the radar%9.2f\n", sqrt(raw_error / (FLIGHTS * SCANS)));
    printf("error of the track%9.2f\n", sqrt(track_error / (FLIGHTS * SCANS)));
    printf("error of the speed%9.2f\n", sqrt(speed_error / FLIGHTS));
    free(motion); free(drift); free(radar);
}
