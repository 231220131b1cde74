#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: boot-overlays.sh [--remove]
# Copy the overlays to a Raspberry Pi's boot partition, where dpkg cannot own files
# as it is FAT. Also run after each kernel upgrade, which may refill that folder.
set -eu

for boot in /boot/firmware /boot; do
	[ -e $boot/config.txt ] || continue
	if [ "${1-}" = --remove ]; then
		rm -f $boot/overlays/sed15xx-*.dtbo
		rmdir $boot/overlays 2>/dev/null || true
	else
		mkdir -p $boot/overlays
		cp /usr/share/sed15xx/overlays/*.dtbo $boot/overlays/
	fi
	break
done
