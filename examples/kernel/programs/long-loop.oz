% Ten thousand last calls need no more stack than ten.
local Sum in
   proc {Sum I Total ?Result}
      if I==0 then Result=Total else {Sum I-1 Total+I Result} end
   end
   {Browse {Sum 10000 0}}
end
