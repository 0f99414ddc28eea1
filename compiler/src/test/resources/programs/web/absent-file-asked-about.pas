program Absent(output);
var font:packed file of 0..255;
begin reset(font,'Fonts:absent.tfm ');
if eof(font)then writeln('no font');
close(font);
rewrite(font,'Fonts:new.tfm','/O');writeln(erstat(font)<>0);
reset(font,'   ','/O');writeln(erstat(font)<>0);
rewrite(font,'new.tfm','/O');writeln(erstat(font):1);
end.
