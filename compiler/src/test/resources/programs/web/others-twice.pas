program Twice;
begin case 1 of others:;
others:;end;end.
