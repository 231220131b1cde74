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

# For compat.h, what the preprocessor cannot find out: is $(1) in include/drm/$(2)?
sed15xx-has = $(shell grep -qsw '$(1)' $(srctree)/include/drm/$(2) && echo -DSED15XX_HAVE_$(3))

ccflags-y += $(call sed15xx-has,struct drm_atomic_commit;,drm_modeset_helper_vtables.h,ATOMIC_COMMIT)
ccflags-y += $(call sed15xx-has,drm_atomic_helper_crtc_create_state,drm_atomic_state_helper.h,CREATE_STATE)
