00 +1020  read n
01 +2020  load n
02 +4108  negative: stop
03 +4208  zero: stop
04 +1120  write n
05 +3121  subtract one
06 +2120  store n
07 +4002  again
08 +4300  halt
21 +0001  one
