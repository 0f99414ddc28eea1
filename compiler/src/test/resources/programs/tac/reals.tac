; The assignment of the Dragon Book's first chapter, and mixed arithmetic.
.global position real
.global initial real
.global rate real
initial = 10
rate = 0.25
t1 = inttofloat(60)
t2 = rate * t1
t3 = initial + t2
position = t3
t4 = trunc position
write t4
n = 3
t5 = n / 2.0
t6 = - t5
w[1] = t6
t7 = w[1] * 100
t8 = round t7
write t8
if t5 > 1 goto L1
write 0
L1: param 2.0
param 10.0
t9 = call pow, 2
t10 = (int) t9
write t10
write position
write t5
