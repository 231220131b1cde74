#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# In the demo's guest: let the driver load by itself, then show a picture or a shell.
plug
for _ in $(seq 50); do
	[ -e /dev/fb0 ] || sleep 0.1
done
if [ ! -e /dev/fb0 ]; then
	dmesg | grep sed15xx
	echo "the panel has no framebuffer"
	exit 1
fi
glass=$(echo /sys/kernel/debug/sed15xx-emulator/*/glass)
controls=/sys/class/graphics/fb0/device

if [ -e /picture ]; then
	# A driven dot is dark, and so must the picture's dark parts be.
	echo 1 >$controls/invert
	echo diffusion >$controls/dither
	cat /picture >/dev/fb0
	exec relay "$glass" </dev/null
fi

echo 0 >/sys/class/graphics/fbcon/cursor_blink
printf '\033c' >/dev/tty1
shell() {
	PS1='# ' TERM=linux setsid sh -c 'exec sh <>/dev/tty1 >&0 2>&0'
}

if [ -z "$LIVE" ]; then
	shell &
	for command in clear 'uname -sm' 'cat /proc/fb' 'ls /dev/dri'; do
		sleep 0.5
		echo "$command"
	done | relay "$glass"
else
	stty raw -echo
	relay "$glass" </dev/console &
	# In the background it would ignore Ctrl-C, and so would its commands.
	shell
fi
