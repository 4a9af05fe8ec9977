% Section 2.4.3: Res is free, so the statement cannot run.
local Arg1 Arg2 in
   Arg1=111*111
   Arg2=999*999
   Res=Arg1+Arg2
end
