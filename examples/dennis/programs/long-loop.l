% The short and the long loop need the same number of nodes at once.
begin
   i := 0;
   sum := 0;
   while i < 10000 do i := i + 1; sum := sum + i end
res sum
end
