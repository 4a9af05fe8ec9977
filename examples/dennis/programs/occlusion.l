% There are no side effects: an assignment only occludes the outer x (section 2.3).
begin
   x := 1;
   bump := proc(n): begin x := x + n res x end;
   y := apply bump(10);
   if y > x then () else y := 0 end
res construct {'x': x, 'y': y}
end
