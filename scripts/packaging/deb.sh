#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Usage: deb.sh DIR. Build the Debian package in DIR and print its path.
# shellcheck source=scripts/packaging/lib.sh
. "$(dirname "$0")/lib.sh"

command -v dpkg-deb >/dev/null ||
	die "this is not Debian: lay the files out with 'make install DESTDIR=...' instead"

"$here/stage.sh" "$work/package"
mkdir -p "$work/package/DEBIAN" "$1"
install -m644 "$here/control" "$work/package/DEBIAN"
for script in postinst prerm; do
	sed "s/@VERSION@/$version/g" "$here/$script" >"$work/package/DEBIAN/$script"
	chmod 755 "$work/package/DEBIAN/$script"
done
dpkg-deb --root-owner-group --build "$work/package" "$1/sed15xx-dkms_${version}_all.deb" >/dev/null
echo "$1/sed15xx-dkms_${version}_all.deb"
