uses crt;
begin
  clrscr;
  textcolor(yellow);
  gotoxy(10, 5);
  write('ab');
  writeln(' ', wherex, ' ', wherey, ' ', textattr, ' ', readkey);
  sound(440);
  repeat until keypressed
end.
