% Section 2.4.1: displays 169, 2, 1, 10 and stat(hello).
local A B C D in
   A=11 B=2 C=A+B D=C*C
   {Browse D}
end

local X in
   X=1
   local X in X=2 {Browse X} end
   {Browse X}
end

local Y LB in
   Y=10
   proc {LB X ?Z}
      if X>=Y then Z=X else Z=Y end
   end
   local Y=15 Z in {LB 5 Z} {Browse Z} end
end

local P Q in
   proc {Q X} {Browse stat(X)} end
   proc {P X} {Q X} end
   local Q in
      proc {Q X} {Browse dyn(X)} end
      {P hello}
   end
end
