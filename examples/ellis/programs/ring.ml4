% A recursive type, and the statement of figure 4.2-8 that makes a cycle.
r = [r link; int item];
r w;
int x;
x <- 1;
w <- r[share w; x];
link of w <- r[nil; 2]
