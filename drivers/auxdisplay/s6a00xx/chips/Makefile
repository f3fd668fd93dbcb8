# SPDX-License-Identifier: GPL-2.0

s6a00xx-y += chips/board.o chips/hd44780-common.o chips/ks0073-common.o
s6a00xx-y += chips/ssd1803-common.o
s6a00xx-y += chips/s6a0069.o chips/s6a0072.o chips/s6a0073.o chips/s6a0094.o
s6a00xx-y += chips/aip31068.o chips/ssd1803a.o chips/st703x.o chips/us2066.o chips/ws0010.o
