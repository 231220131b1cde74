#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Build the package outside the checkout, where root's files would be in the way,
# and install it.
# shellcheck source=scripts/packaging/lib.sh
. "$(dirname "$0")/lib.sh"

[ "$(id -u)" = 0 ] || die "installing needs root: sudo make install"
# DKMS runs make again, and must not inherit this one's variables.
unset MAKEFLAGS MAKELEVEL
chmod 755 "$work"
deb=$("$here/deb.sh" "$work")
apt_install --reinstall "$deb"
