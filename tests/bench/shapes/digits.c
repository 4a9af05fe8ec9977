#include <stdio.h>
#include <stdlib.h>

typedef struct { long length, limb[]; } Number;

static Number *number(long length) {
    Number *x = calloc(length + 1, sizeof(long));
    x->length = length;
    return x;
}

static Number *trim(Number *x) {
    while (x->length > 1 && x->limb[x->length - 1] == 0) x->length--;
    return x;
}

static Number *small(long n) { Number *x = number(1); x->limb[0] = n; return x; }

static Number *plus(Number *a, Number *b) {
    Number *sum = number((a->length > b->length ? a->length : b->length) + 1);
    long carry = 0;
    for (long i = 0; i < sum->length; i++) {
        if (i < a->length) carry += a->limb[i];
        if (i < b->length) carry += b->limb[i];
        sum->limb[i] = carry % 10000; carry /= 10000;
    }
    return trim(sum);
}

static Number *times(Number *a, Number *b) {
    Number *product = number(a->length + b->length);
    for (long i = 0; i < a->length; i++) {
        long carry = 0;
        for (long j = 0; j < b->length; j++) {
            carry += product->limb[i + j] + a->limb[i] * b->limb[j];
            product->limb[i + j] = carry % 10000; carry /= 10000;
        }
        product->limb[i + b->length] = carry;
    }
    return trim(product);
}

int main(void) {
    Number *a = small(1), *b = small(1), *factorial = small(1), *c;
    long check = 0;
    for (long i = 1; i <= 40000; i++) { c = plus(a, b); free(a); a = b; b = c; }
    for (long i = 2; i <= 6000; i++) { c = times(small(i), factorial); free(factorial); factorial = c; }
    c = times(times(b, factorial), factorial);
    for (long i = 0; i < c->length; i++) check = (check * 31 + c->limb[i]) % 1000003;
    printf("%ld%8ld\n", c->length, check);
}
