#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static long n, m, days, u, *obs;

static double uniform(void) {
    u = (u * 1291 + 4621) % 1562501;
    return u / 1562501.0;
}

static void norm(long cols, double x[][cols], double p[][cols]) {
    for (long i = 0; i < n; i++) {
        double s = 0;
        for (long j = 0; j < cols; j++) s += x[i][j];
        for (long j = 0; j < cols; j++) p[i][j] = x[i][j] / s;
    }
}

static double improve(double a[][n], double b[][m]) {
    double (*alfa)[n] = calloc(days, sizeof *alfa), (*beta)[n] = calloc(days, sizeof *beta);
    double (*na)[n] = calloc(n, sizeof *na), (*nb)[m] = calloc(n, sizeof *nb);
    double *c = calloc(days, sizeof *c), like = 0;
    for (long t = 0; t < days; t++) {
        long k = obs[t];
        for (long j = 0; j < n; j++) {
            double s = 0;
            if (t == 0) s = 1;
            else for (long i = 0; i < n; i++) s += alfa[t - 1][i] * a[i][j];
            alfa[t][j] = s * b[j][k]; c[t] += alfa[t][j];
        }
        for (long j = 0; j < n; j++) alfa[t][j] /= c[t];
    }
    for (long i = 0; i < n; i++) beta[days - 1][i] = 1;
    for (long t = days - 2; t >= 0; t--) {
        long k = obs[t + 1];
        for (long i = 0; i < n; i++) {
            double s = 0;
            for (long j = 0; j < n; j++) {
                double w = a[i][j] * b[j][k] * beta[t + 1][j] / c[t + 1];
                s += w; na[i][j] += alfa[t][i] * w;
            }
            beta[t][i] = s;
        }
    }
    for (long t = 0; t < days; t++)
        for (long i = 0; i < n; i++) nb[i][obs[t]] += alfa[t][i] * beta[t][i];
    norm(n, na, a); norm(m, nb, b);
    for (long t = 0; t < days; t++) like += log(c[t]);
    free(alfa); free(beta); free(na); free(nb); free(c);
    return like;
}

int main(void) {
    n = 5; m = 6; days = 3650; u = 1966;
    double a[n][n], b[n][m];
    obs = malloc(days * sizeof *obs);
    long state = 1;
    for (long t = 0; t < days; t++) {
        if (uniform() < 0.25) state = 1 + (long)(n * uniform());
        long j = state - 1 + (long)(3 * uniform());
        obs[t] = (j < 1 ? 1 : j > m ? m : j) - 1;
    }
    for (long start = 1; start <= 4; start++) {
        for (long i = 0; i < n; i++) {
            for (long j = 0; j < n; j++) a[i][j] = 0.5 + uniform();
            for (long j = 0; j < m; j++) b[i][j] = 0.5 + uniform();
            a[i][i] += 2;
        }
        norm(n, a, a); norm(m, b, b);
        long iter = 0;
        double like, old = -1e10;
        for (;;) {
            iter++;
            like = improve(a, b);
            if (like - old < 0.05 || iter == 100) break;
            old = like;
        }
        printf("start%2ld  steps%4ld  log l%9.2f  spells", start, iter, like);
        for (long i = 0; i < n; i++) printf("%6.2f", 1 / (1 - a[i][i]));
        printf("\n");
    }
    free(obs);
}
