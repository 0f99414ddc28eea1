x = a + b * c
goto L9
wirte x
t1 = f(x)
if x < 3 L1
y = &t1
3 = x
