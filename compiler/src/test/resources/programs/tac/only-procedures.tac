func main()
  if 1 < 2 goto yes else goto no
no:  write 0
yes: write 1
  return
