#include <math.h>
#include <stdio.h>
#include <string.h>

static long size, seed;

static long draw(long limit) {
    seed = (seed * 1366 + 150889) % 714025;
    return seed * limit / 714025;
}

static double product(double a[][size + 2], double b[][size + 2]) {
    double sum = 0;
    for (long i = 1; i <= size; i++)
        for (long j = 1; j <= size; j++) sum += a[i][j] * b[i][j];
    return sum;
}

static void outflow(double field[][size + 2], double cooling, double flow[][size + 2]) {
    for (long i = 1; i <= size; i++)
        for (long j = 1; j <= size; j++)
            flow[i][j] = (4 + cooling) * field[i][j]
                - field[i - 1][j] - field[i + 1][j] - field[i][j - 1] - field[i][j + 1];
}

static void solve(double source[][size + 2], double cooling, double temperature[][size + 2]) {
    double residual[size + 2][size + 2], direction[size + 2][size + 2], flow[size + 2][size + 2];
    memset(direction, 0, sizeof direction);
    for (long i = 1; i <= size; i++)
        for (long j = 1; j <= size; j++) {
            temperature[i][j] = 0;
            residual[i][j] = direction[i][j] = source[i][j];
        }
    double error = product(residual, residual);
    while (sqrt(error) > 1e-8) {
        outflow(direction, cooling, flow);
        double stride = error / product(direction, flow);
        for (long i = 1; i <= size; i++)
            for (long j = 1; j <= size; j++) {
                temperature[i][j] += stride * direction[i][j];
                residual[i][j] -= stride * flow[i][j];
            }
        double previous = error;
        error = product(residual, residual);
        for (long i = 1; i <= size; i++)
            for (long j = 1; j <= size; j++)
                direction[i][j] = residual[i][j] + error / previous * direction[i][j];
    }
}

int main(void) {
    seed = 1822; size = 120;
    for (long layout = 1; layout <= 4; layout++) {
        double source[size + 2][size + 2], temperature[size + 2][size + 2], total = 0;
        memset(source, 0, sizeof source);
        for (long part = 1; part <= 12; part++) {
            long top = 1 + draw(size - 5), left = 1 + draw(size - 5), power = 1 + draw(4);
            for (long i = top; i <= top + 4; i++)
                for (long j = left; j <= left + 4; j++) source[i][j] += power;
        }
        solve(source, 0.0005 * layout, temperature);
        long row = 1, column = 1;
        for (long i = 1; i <= size; i++)
            for (long j = 1; j <= size; j++) {
                total += temperature[i][j];
                if (temperature[i][j] > temperature[row][column]) { row = i; column = j; }
            }
        printf("layout%2ld  mean%7.2f  hottest%7.2f at%4ld%4ld\n",
               layout, total / (size * size), temperature[row][column], row, column);
    }
}
