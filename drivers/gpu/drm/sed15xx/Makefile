# SPDX-License-Identifier: GPL-2.0

sed15xx-y := contrast.o curve.o debugfs.o display.o drv.o heal.o indicator.o kms.o pack.o \
	     plan.o power.o ram.o scroll.o sequence.o supplies.o sysfs.o temperature.o \
	     bus/lines.o \
	     chips/chips.o chips/common.o chips/sed1520.o chips/sed1560.o chips/sed1565.o \
	     chips/sed1575.o chips/sed1590.o \
	     describe/describe.o describe/glass.o describe/reader.o describe/settings.o \
	     describe/wiring.o
sed15xx-$(CONFIG_DRM_FBDEV_EMULATION) += fbdev.o fbdev_mono.o
sed15xx-spi-y := bus/spi.o
sed15xx-parallel-y := bus/parallel.o

obj-$(CONFIG_DRM_SED15XX) += sed15xx.o
obj-$(CONFIG_DRM_SED15XX_SPI) += sed15xx-spi.o
obj-$(CONFIG_DRM_SED15XX_PARALLEL) += sed15xx-parallel.o

# For compat.h, what the preprocessor cannot find out: are the words $(3) in the header $(2)?
sed15xx-has = $(shell grep -qsw '$(3)' $(srctree)/include/$(2) && echo -DSED15XX_HAVE_$(1))

ccflags-y += $(call sed15xx-has,ATOMIC_COMMIT,drm/drm_atomic.h,struct drm_atomic_commit)
ccflags-y += $(call sed15xx-has,CREATE_STATE,drm/drm_crtc.h,atomic_create_state)
ccflags-y += $(call sed15xx-has,IMPORT_NO_MAP,drm/drm_gem_shmem_helper.h,drm_gem_shmem_prime_import_no_map)
