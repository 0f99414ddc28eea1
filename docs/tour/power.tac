entry power b e
    if e == 0 goto L1
    t1 = e - 1
    param b
    param t1
    t2 = call power, 2
    t3 = b * t2
    return t3
L1: return 1
end

param 2
param 10
x = call power, 2
write x
