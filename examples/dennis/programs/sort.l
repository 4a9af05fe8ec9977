% Sorts an array by insertion.
begin
   a := construct {1: 31, 2: 4, 3: 15, 4: 9, 5: 26};
   i := 2;
   while a has i do
      j := i;
      while if j > 1 then a[j - 1] > a[j] else false do
         a := append j: a[j - 1] to append j - 1: a[j] to a;
         j := j - 1
      end;
      i := i + 1
   end
res a
end
