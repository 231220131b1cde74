#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: check-kernel.sh KDIR
# Say what to install when the kernel in KDIR cannot build the driver.
set -eu

kdir=${1:?usage: check-kernel.sh KDIR}

fail() {
	printf 'sed15xx: %s\n' "$@" >&2
	exit 1
}

enabled() { grep -qx "CONFIG_$1=[ym]" "$kdir/include/config/auto.conf"; }

if [ ! -e "$kdir/Makefile" ] || [ ! -e "$kdir/include/config/auto.conf" ]; then
	case $kdir in
	*/lib/modules/*/build) release=$(basename "$(dirname "$kdir")") ;;
	*) release=$(uname -r) ;;
	esac
	fail "there are no kernel headers in $kdir." \
		"Install them: sudo apt install linux-headers-$release" \
		"or set KDIR to a kernel tree in which 'make modules_prepare' has run."
fi

release=$(cut -sd'"' -f2 "$kdir/include/generated/utsrelease.h" 2>/dev/null) ||
	fail "$kdir is not prepared: run 'make modules_prepare' in it."
if [ "$(printf '6.12\n%s\n' "${release%%[!0-9.]*}" | sort -V | head -n 1)" != 6.12 ]; then
	fail "Linux $release is too old: the driver needs 6.12 or later." \
		"Raspberry Pi OS: sudo apt update && sudo apt full-upgrade, then reboot." \
		"Debian 12: install linux-image-6.12-ARCH and linux-headers-6.12-ARCH, then reboot."
fi

missing=
for option in MODULES DRM DRM_KMS_HELPER DRM_GEM_SHMEM_HELPER GPIOLIB BACKLIGHT_CLASS_DEVICE; do
	enabled $option || missing="$missing CONFIG_$option"
done
[ -z "$missing" ] ||
	fail "Linux $release was built without:$missing" \
		"Install your distribution's standard kernel (on Debian, linux-image-ARCH)," \
		"or build the driver inside your kernel's tree: see scripts/add-to-kernel.sh."

optional() { enabled "$1" || echo "sed15xx: note: without CONFIG_$1 there is no $2." >&2; }
optional SPI_MASTER "SPI bus driver"
optional DRM_FBDEV_EMULATION "/dev/fbN or console"
optional IIO "temperature compensation"
optional LEDS_CLASS "indicator LED"
