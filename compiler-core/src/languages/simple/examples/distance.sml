00 +1020  read a
01 +1021  read b
02 +2020  load a
03 +3121  subtract b
04 +4106  negative?
05 +4007
06 +3323  times -1
07 +2122  store
08 +1122  write
09 +4300  halt
23 -0001
