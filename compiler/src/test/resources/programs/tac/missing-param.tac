entry add x y
t1 = x + y
return t1
end
param 1
t2 = call add, 2
param t2
