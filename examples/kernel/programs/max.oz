% Section 2.4.5: C is bound to 5.
local Max C in
   proc {Max X Y ?Z}
      if X>=Y then Z=X else Z=Y end
   end
   {Max 3 5 C}
   {Browse C}
end
