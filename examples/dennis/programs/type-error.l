% Even an error deep in a recursion leaves no node behind.
let count = rec count(n): if n = 0 then 'none' else 1 + apply count(n - 1)
in apply count(5)
