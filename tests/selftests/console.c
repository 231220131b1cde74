// SPDX-License-Identifier: GPL-2.0
/* The kernel's console on the panel, compared with its own font. */
#include "selftest.h"

static void expect_text(const struct panel *panel, int tty)
{
	struct picture *wanted = console_picture(panel, tty);

	CHECK(memchr(wanted->grey, BRIGHT, wanted->width * wanted->height), "the console is empty");
	expect_glass(panel, wanted);
}

static void type_and_scroll(const struct panel *panel)
{
	int tty = console_attach(panel);

	dprintf(tty, "Hello, glass");
	expect_text(panel, tty);
	for (int line = 0; line < panel->height / 8 + 3; line++)
		dprintf(tty, "\n%d: %x", line, random_u32());
	expect_text(panel, tty);
	dprintf(tty, "\n$");
	expect_text(panel, tty);

	/* Scroll down, insert a character and delete a line. */
	dprintf(tty, "\033[H\033Mtop\r\033[@>\n\033[M");
	expect_text(panel, tty);
	close(tty);
}

TEST(on_each_family, .panels = "family|lph7508|mt-12232d|turned-1575-90", .debug_panels = "module")
{
	type_and_scroll(panel);
}

/* On 6.12 the console writes far beyond a framebuffer whose pitch is not whole words. */
TEST(at_each_depth, .panels = "dogm128|odd-size|turned-1565-270", .unbound = true)
{
	step("16 bits a pixel");
	panel_bind_at_depth(panel, 16);
	type_and_scroll(panel);
	step("1 bit a pixel");
	panel_bind_at_depth(panel, 1);
	type_and_scroll(panel);
}

/* The colours of ls: directories, programs, links, archives, pictures and devices. */
TEST(colours_are_legible, .panels = "dogm128", .unbound = true)
{
	for (int bpp = 32; bpp >= 16; bpp /= 2) {
		int tty;

		step("%d bits a pixel", bpp);
		panel_bind_at_depth(panel, bpp);
		tty = console_attach(panel);
		for (int colour = 31; colour <= 37; colour++)
			dprintf(tty, "\033[1;%dm%d ", colour, colour);
		expect_text(panel, tty);
		close(tty);
	}
}
