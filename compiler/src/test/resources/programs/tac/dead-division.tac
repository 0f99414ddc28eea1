write 1
z = 0
t1 = 5 / z
write 2
