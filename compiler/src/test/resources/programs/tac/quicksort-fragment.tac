; One partition step, with the Dragon Book's line numbers and a jump past the last of them.
 1) a[0] = 0
 2) a[4] = 7
 3) a[8] = 2
 4) a[12] = 5
 5) i = 0
 6) v = a[12]
 7) i = i + 1
 8) t2 = 4 * i
 9) t3 = a[t2]
10) if t3 ≥ v goto (12)
11) goto (7)
12) write i
13) if i = 1 goto (15)
14) write 99
