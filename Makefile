# SPDX-License-Identifier: GPL-2.0
# Kbuild lists what is built; this file holds the commands that people type.

KDIR ?= /lib/modules/$(shell uname -r)/build

.PHONY: modules clean
modules:
	@scripts/check-kernel.sh '$(KDIR)'
	$(MAKE) -C '$(KDIR)' M='$(CURDIR)' modules

clean:
	$(MAKE) -C '$(KDIR)' M='$(CURDIR)' clean

include $(wildcard scripts/*.mk tests/*.mk tests/*/*.mk)
