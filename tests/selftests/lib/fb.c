// SPDX-License-Identifier: GPL-2.0
/* A client of /dev/fbN, and the console on it. */
#include <linux/kd.h>

#include "internal.h"

/* KD_FONT_OP_GET gives every glyph this many rows. */
#define GLYPH_ROWS	32
#define MAX_GLYPHS	512

struct fb fb_open(const struct panel *panel)
{
	struct fb fb = { .fd = MUST(open(panel->fb, O_RDWR)) };

	MUST(ioctl(fb.fd, FBIOGET_VSCREENINFO, &fb.var));
	MUST(ioctl(fb.fd, FBIOGET_FSCREENINFO, &fb.fix));
	fb.format = fb.var.bits_per_pixel == 32 ? DRM_FORMAT_XRGB8888 :
		    fb.var.bits_per_pixel == 16 ? DRM_FORMAT_RGB565 : DRM_FORMAT_C1;
	CHECK_EQ(fb.var.bits_per_pixel, format_bpp(fb.format));
	CHECK_EQ(fb.var.xres, panel->width);
	CHECK_EQ(fb.var.yres, panel->height);
	return fb;
}

void fb_write_rows(const struct fb *fb, const struct picture *picture, int first, int count)
{
	unsigned int pitch = fb->fix.line_length;
	uint8_t *bytes = calloc(first + count, pitch);

	picture_encode(picture, (struct area){ 0, first, picture->width, count }, fb->format,
		       bytes, pitch);
	CHECK_EQ(MUST(pwrite(fb->fd, bytes + first * pitch, count * pitch, first * pitch)),
		 count * pitch);
	free(bytes);
}

void *fb_map(const struct fb *fb)
{
	void *map = mmap(NULL, fb->fix.smem_len, PROT_READ | PROT_WRITE, MAP_SHARED, fb->fd, 0);

	CHECK(map != MAP_FAILED, "mapping the framebuffer: %s", strerror(errno));
	return map;
}

void fb_store(const struct fb *fb, void *map, const struct picture *picture)
{
	picture_encode(picture, picture_area(picture), fb->format, map, fb->fix.line_length);
}

void fb_draw(const struct panel *panel, const struct picture *picture)
{
	struct fb fb = fb_open(panel);

	fb_write_rows(&fb, picture, 0, picture->height);
	close(fb.fd);
}

void fb_blank(const struct panel *panel, int level)
{
	struct fb fb = fb_open(panel);

	MUST(ioctl(fb.fd, FBIOBLANK, level));
	close(fb.fd);
}

int console_attach(const struct panel *panel)
{
	struct fb_con2fbmap map = { .console = 1 };
	struct fb fb = fb_open(panel);
	int tty = MUST(open("/dev/tty1", O_RDWR | O_NOCTTY));

	map.framebuffer = atoi(panel->fb + strlen("/dev/fb"));
	MUST(ioctl(fb.fd, FBIOPUT_CON2FBMAP, &map));
	close(fb.fd);
	dprintf(tty, "\033c\033[?25l");
	return tty;
}

struct picture *console_picture(const struct panel *panel, int tty)
{
	static uint8_t glyphs[MAX_GLYPHS][GLYPH_ROWS];
	struct console_font_op font = {
		.op = KD_FONT_OP_GET,
		.width = 8,
		.height = GLYPH_ROWS,
		.charcount = MAX_GLYPHS,
		.data = glyphs[0],
	};
	struct picture *picture = picture_dark(panel);
	struct winsize size;
	size_t length;
	uint8_t *cells = (uint8_t *)file_load("/dev/vcs1", &length);

	MUST(ioctl(tty, KDFONTOP, &font));
	MUST(ioctl(tty, TIOCGWINSZ, &size));
	CHECK_EQ(size.ws_col, panel->width / font.width);
	CHECK_EQ(size.ws_row, panel->height / font.height);

	for (unsigned int y = 0; y < size.ws_row * font.height; y++)
		for (unsigned int x = 0; x < size.ws_col * font.width; x++) {
			uint8_t code = cells[y / font.height * size.ws_col + x / font.width];

			if (glyphs[code][y % font.height] & 0x80 >> x % font.width)
				*pixel(picture, x, y) = BRIGHT;
		}
	free(cells);
	return picture;
}
