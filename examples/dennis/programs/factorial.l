% 10! = 3628800. A recursive function makes no cycle (rule E7).
let factorial = rec f(n): if n = 0 then 1 else n * apply f(n - 1)
in apply factorial(10)
