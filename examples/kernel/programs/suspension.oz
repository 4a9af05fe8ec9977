% Section 2.4.1: nothing binds Y, so the program stops, without an error.
local X Y Z in
   X=10
   if X>=Y then Z=X else Z=Y end
end
