# SPDX-License-Identifier: GPL-2.0
# The overlays, the fonts and the package.

OUT ?= out

.PHONY: overlays deb install uninstall
overlays:
	@scripts/packaging/overlays.sh '$(OUT)'

deb:
	@scripts/packaging/deb.sh '$(OUT)'

# With DESTDIR the files are only laid out there, for other distributions' packagers.
install:
ifdef DESTDIR
	@scripts/packaging/stage.sh '$(DESTDIR)'
else
	@scripts/packaging/install.sh
endif

uninstall:
	apt-get -y purge sed15xx-dkms
