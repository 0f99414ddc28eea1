end = 4
length = 9
minus = length - end
label := minus - 2
read = minus minus
write[1] = label * read
write write[1]
