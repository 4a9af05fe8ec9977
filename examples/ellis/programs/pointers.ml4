% Figure 4.3-8: PL/1 accepts the assignment of q to p, and ML-4 does not.
m1 = [int j; int k];
ptrm1 = [m1 ptr];
ptrm2 = [int ptr];
ptrm1 p;
ptrm2 q;
p <- ptrm1[m1[nil; nil]];
q <- ptrm2[nil];
p <- q;
k of ptr of p <- 5
