% Section 2.4.5, part 2: the caller's Y is ignored, and C is bound to 5.
local LowerBound Y C in
   Y=5
   proc {LowerBound X ?Z}
      if X>=Y then Z=X else Z=Y end
   end
   local Y in
      Y=10
      {LowerBound 3 C}
   end
   {Browse C}
end
