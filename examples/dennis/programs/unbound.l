% The binding of y ends with its result expression.
let x = begin y := 1 res y + 1 end
in x + y
