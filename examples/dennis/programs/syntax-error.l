let double = proc(x): 2 * x
in double(4)
