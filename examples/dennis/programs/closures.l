% A function keeps the environment in which it was made: 1 + 5 + 5 = 11.
let adder = proc(n): proc(x): x + n in
let twice = proc(f): proc(x): apply f(apply f(x)) in
let addTen = apply twice(apply adder(5)) in
let n = 1000 in
apply addTen(1)
