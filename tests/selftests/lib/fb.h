/* SPDX-License-Identifier: GPL-2.0 */
/* A client of /dev/fbN, and the console on it. */
#ifndef SELFTEST_FB_H
#define SELFTEST_FB_H

#include <linux/fb.h>

#include "picture.h"

struct fb {
	int fd;
	uint32_t format;
	struct fb_var_screeninfo var;
	struct fb_fix_screeninfo fix;
};

struct fb fb_open(const struct panel *panel);
/* Write these rows of the picture with one write(). */
void fb_write_rows(const struct fb *fb, const struct picture *picture, int first, int count);
void *fb_map(const struct fb *fb);
/* Store the picture in a mapping. */
void fb_store(const struct fb *fb, void *map, const struct picture *picture);

/* Open, write() the whole picture, close. */
void fb_draw(const struct panel *panel, const struct picture *picture);
/* FBIOBLANK with FB_BLANK_POWERDOWN, FB_BLANK_UNBLANK and so on. */
void fb_blank(const struct panel *panel, int level);

/* Put tty1 on the panel, cleared and with no cursor, and return it open for writing. */
int console_attach(const struct panel *panel);
/* What the console should look like: its characters, from /dev/vcs1, in its font. */
struct picture *console_picture(const struct panel *panel, int tty);

#endif
