{$C-,A+,D-}program Checked;
var small:0..9;k:integer;
begin k:=10;small:=k;end.
