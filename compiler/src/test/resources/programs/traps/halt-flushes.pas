begin
  write('bye');
  halt(7)
end.
