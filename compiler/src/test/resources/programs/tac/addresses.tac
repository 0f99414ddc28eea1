; Louden's address arithmetic, records, blocks and a table of jumps.
.record point (x, y, z)
.global p point
.global q point
i = 2
t1 = i * elem_size(a)
t2 = &a + t1
*t2 = 40
write a[2]
t3 = &p + field_offset(p, z)
*t3 = 9
move &q, &p, 3
t4 = q[2]
write t4
switch i from 1 goto L1, L2 else L3
L1: write 100
L2: write 200
L3: check_index i in 0..t4
t5 = signed 255, 8
write t5
t6 = i && t4
write t6
t7 = 7 modulo 4
write t7
