% Section 2.4.6: displays 0 to 9, with a stack of constant size.
local Loop10 in
   proc {Loop10 I}
      if I==10 then skip
      else
         {Browse I}
         {Loop10 I+1}
      end
   end
   {Loop10 0}
end
