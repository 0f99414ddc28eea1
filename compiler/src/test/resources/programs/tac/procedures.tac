; Recursion, a call among the parameters of another, a closure and a nested procedure.
entry gcd(a, b)
    if b == 0 goto done
    t1 = a % b
    param b
    param t1
    t2 = call gcd, 2
    return t2
done:
    return a

entry outer n
.local total
    total = 0
    param closure(add)
    call twice, 1
    return total
end

entry add k
.in outer
    t1 = k * n
    total = total + t1
end

entry twice f
    param 1
    call *f, 1
    param 2
    call *f, 1
end

x = 84
param x
x = 5
begin_args
arg 90
arg 120
t1 = call gcd
param t1
t2 = call gcd, 2
write t2
param 7
y = call outer, 1
write y
