/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Every difference between the supported kernels. Stable kernels take parts of
 * new interfaces, so each is found by its feature and none by a version number.
 */
#ifndef SED15XX_COMPAT_H
#define SED15XX_COMPAT_H

#include <linux/gpio/consumer.h>

#include <drm/drm_fbdev_shmem.h>

/* The tag of the structure that holds a commit. */
#ifdef SED15XX_HAVE_ATOMIC_COMMIT
#define sed15xx_commit		drm_atomic_commit
#else
#define sed15xx_commit		drm_atomic_state
#endif

#ifdef SED15XX_HAVE_CREATE_STATE
#define SED15XX_CRTC_FIRST_STATE \
	.atomic_create_state = drm_atomic_helper_crtc_create_state
#define SED15XX_CONNECTOR_FIRST_STATE \
	.atomic_create_state = drm_atomic_helper_connector_create_state
#else
#define SED15XX_CRTC_FIRST_STATE	.reset = drm_atomic_helper_crtc_reset
#define SED15XX_CONNECTOR_FIRST_STATE	.reset = drm_atomic_helper_connector_reset
#endif

/* DRM_GEM_SHMEM_DRIVER_OPS, less its dumb_create. */
#ifdef SED15XX_HAVE_IMPORT_NO_MAP
#define SED15XX_PRIME_IMPORT	.gem_prime_import = drm_gem_shmem_prime_import_no_map
#else
#define SED15XX_PRIME_IMPORT	.gem_prime_import_sg_table = drm_gem_shmem_prime_import_sg_table
#endif

#ifdef DRM_FBDEV_SHMEM_DRIVER_OPS
#if __has_include("drm/clients/drm_client_setup.h")
#include <drm/clients/drm_client_setup.h>
#else
#include <drm/drm_client_setup.h>
#endif
#define sed15xx_client_setup	drm_client_setup_with_color_mode
#else
#define DRM_FBDEV_SHMEM_DRIVER_OPS	/* nothing, so it must come last */
#define sed15xx_client_setup	drm_fbdev_shmem_setup
#endif

/* Older kernels do not say whether setting a line failed. */
static inline int sed15xx_gpiod_set(struct gpio_desc *desc, int value)
{
	return __builtin_choose_expr(__same_type(gpiod_set_value_cansleep(desc, value), int),
				     gpiod_set_value_cansleep(desc, value),
				     (gpiod_set_value_cansleep(desc, value), 0));
}

#endif
