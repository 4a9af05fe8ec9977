% Section 4.2: the types are right, but b of x is empty.
s1 = [int a; s2 b];
s2 = [int c];
s1 x;
x <- s1[3; nil];
c of b of x <- 4
