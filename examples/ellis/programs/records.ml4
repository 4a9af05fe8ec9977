% Figure 4.3-2: the records and references of ALGOL W.
pair = [int a; int b];
refpair = [pair ptr];
refpair y, z;
y <- refpair[pair[3; 4]];
z <- y;
a of ptr of z <- b of ptr of y
