#include <math.h>
#include <stdio.h>

static void exchange(double *x, double *y) { double t = *x; *x = *y; *y = t; }

static void transform(double *re, double *im, long n) {
    for (long i = 0, j = 0; i <= n - 2; i++) {
        if (i < j) { exchange(&re[i], &re[j]); exchange(&im[i], &im[j]); }
        long k = n / 2;
        while (k <= j) { j -= k; k /= 2; }
        j += k;
    }
    for (long half = 1; half < n; half *= 2)
        for (long m = 0; m < half; m++) {
            double wr = cos(3.141592653589793 * m / half), wi = -sin(3.141592653589793 * m / half);
            for (long i = m; i < n; i += 2 * half) {
                long j = i + half;
                double tr = wr * re[j] - wi * im[j], ti = wr * im[j] + wi * re[j];
                re[j] = re[i] - tr; im[j] = im[i] - ti;
                re[i] += tr; im[i] += ti;
            }
        }
}

int main(void) {
    long seed = 17, total = 0;
    for (long signal = 1; signal <= 5000; signal++) {
        double re[1024], im[1024] = {0};
        for (long i = 0; i < 1024; i++) {
            seed = seed * 16807 % 2147483647;
            re[i] = sin(i * (5 + signal % 400) / 163.0) + seed / 2147483647.0 - 0.5;
        }
        transform(re, im, 1024);
        long loudest = 1;
        for (long i = 2; i < 512; i++)
            if (re[i] * re[i] + im[i] * im[i] > re[loudest] * re[loudest] + im[loudest] * im[loudest]) loudest = i;
        total += loudest;
    }
    printf("%ld\n", total);
}
