% Section 2.2.8: B is 24, though the addition is tried before A is bound.
local A B in
   thread B=A+1 end
   thread {Browse B} A=23 end
   if B==24 then {Browse B} else skip end
end
