# SPDX-License-Identifier: GPL-2.0

s6a00xx-y += link/halves.o link/pace.o link/ram.o link/registers.o link/shift.o
