#include <math.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct Equations {
    long n;
    void (*slopes)(struct Equations *, double *, double *);
    double *state, coupling;
} Equations;

static void advance(Equations *e, double h) {
    long n = e->n;
    double k1[n], k2[n], k3[n], k4[n], trial[n], *state = e->state;
    e->slopes(e, state, k1);
    for (long i = 0; i < n; i++) trial[i] = state[i] + h / 2 * k1[i];
    e->slopes(e, trial, k2);
    for (long i = 0; i < n; i++) trial[i] = state[i] + h / 2 * k2[i];
    e->slopes(e, trial, k3);
    for (long i = 0; i < n; i++) trial[i] = state[i] + h * k3[i];
    e->slopes(e, trial, k4);
    for (long i = 0; i < n; i++) state[i] = state[i] + h / 6 * (k1[i] + 2 * k2[i] + 2 * k3[i] + k4[i]);
}

static void chain(Equations *e, double *y, double *dy) {
    long m = e->n / 2;
    for (long i = 0; i < m; i++) {
        double pull = 0;
        if (i > 0) pull = pull + y[i - 1] - y[i];
        if (i < m - 1) pull = pull + y[i + 1] - y[i];
        dy[i] = y[m + i];
        dy[m + i] = e->coupling * pull - sin(y[i]) - y[m + i] / 1024;
    }
}

int main(void) {
    Equations row = {40, chain, calloc(40, sizeof(double)), 0.5};
    double sum = 0;
    row.state[0] = 1;
    for (long tick = 1; tick <= 300000; tick++) {
        advance(&row, 1.0 / 512);
        sum += fabs(row.state[19]);
    }
    printf("%12.1f\n", sum);
}
