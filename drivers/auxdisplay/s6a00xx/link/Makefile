# SPDX-License-Identifier: GPL-2.0

s6a00xx-y += link/pace.o link/ram.o link/registers.o link/shift.o
