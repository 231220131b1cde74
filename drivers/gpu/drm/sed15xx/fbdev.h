/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SED15XX_FBDEV_H
#define SED15XX_FBDEV_H

struct fb_ops;
struct sed15xx;

#ifdef CONFIG_DRM_FBDEV_EMULATION
void sed15xx_fbdev_setup(struct sed15xx *sed);
void sed15xx_fbdev_draw_in_mono(struct fb_ops *ops);
#else
static inline void sed15xx_fbdev_setup(struct sed15xx *sed) { }
#endif

#endif
