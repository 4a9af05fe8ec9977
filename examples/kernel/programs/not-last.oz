% The addition comes after the call, so the stack grows.
local Sum in
   proc {Sum I ?Result}
      if I==0 then Result=0 else Result={Sum I-1}+I end
   end
   {Browse {Sum 10000}}
end
