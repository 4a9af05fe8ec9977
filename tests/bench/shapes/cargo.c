#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static long seed;

static long between(long low, long high) {
    seed = (seed * 1541 + 2957) % 1000003;
    return low + seed % (high - low + 1);
}

static void optimise(const long *weight, const long *fee, long count, long payload, bool *chosen) {
    long (*best)[payload + 1] = calloc(count + 1, sizeof *best);
    for (long crate = 1; crate <= count; crate++)
        for (long room = 0; room <= payload; room++) {
            best[crate][room] = best[crate - 1][room];
            if (weight[crate] <= room) {
                long taken = best[crate - 1][room - weight[crate]] + fee[crate];
                if (taken > best[crate][room]) best[crate][room] = taken;
            }
        }
    for (long crate = count, room = payload; crate >= 1; crate--) {
        chosen[crate] = best[crate][room] != best[crate - 1][room];
        if (chosen[crate]) room -= weight[crate];
    }
    free(best);
}

static void greedy(const long *weight, const long *fee, long count, long payload, bool *chosen) {
    long order[count + 1];
    for (long crate = 1; crate <= count; crate++) {
        long place = crate;
        while (place > 1 && fee[crate] * weight[order[place - 1]] > fee[order[place - 1]] * weight[crate]) {
            order[place] = order[place - 1];
            place--;
        }
        order[place] = crate;
    }
    for (long place = 1; place <= count; place++) {
        long crate = order[place];
        chosen[crate] = weight[crate] <= payload;
        if (chosen[crate]) payload -= weight[crate];
    }
}

static long total(const long *amount, const bool *chosen, long count) {
    long sum = 0;
    for (long crate = 1; crate <= count; crate++)
        if (chosen[crate]) sum += amount[crate];
    return sum;
}

int main(void) {
    long earned = 0, usual = 0, spare = 0, improved = 0;
    seed = 747;
    for (long flight = 1; flight <= 400; flight++) {
        long count = between(30, 70), payload = between(2500, 5000);
        long weight[count + 1], fee[count + 1];
        bool plan[count + 1], habit[count + 1];
        for (long crate = 1; crate <= count; crate++) {
            weight[crate] = between(40, 450);
            fee[crate] = 3 * weight[crate] + between(0, 400);
        }
        optimise(weight, fee, count, payload, plan);
        greedy(weight, fee, count, payload, habit);
        long good = total(fee, plan, count), fair = total(fee, habit, count);
        if (good > fair) improved++;
        earned += good; usual += fair;
        spare += payload - total(weight, plan, count);
    }
    printf("best loading    %10ld\nrule of thumb   %10ld\nflights improved%10ld\nkilograms spare %10ld\n",
           earned, usual, improved, spare);
}
