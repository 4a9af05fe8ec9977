% The first power of two above 1000 is 1024 (rule 3).
iterate x from 1 by 2 * x while x <= 1000
