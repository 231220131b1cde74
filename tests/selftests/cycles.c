// SPDX-License-Identifier: GPL-2.0
/* What common work costs in bus cycles, counted at the pins. */
#include "selftest.h"

/* The targets' panel: a 128x64 ST7565, with an 8x8 font. */
#define REFERENCE	.panels = "st7565-spi"

static struct picture *begin(const struct panel *panel)
{
	attr_write(panel, "refresh_interval_ms", "0");
	return show_noise(panel);
}

/* Write the whole picture, as a program without damage does. */
static long cost_of(const struct panel *panel, const struct picture *picture)
{
	cycles_start(panel);
	fb_draw(panel, picture);
	expect_glass(panel, picture);
	return cycles_spent(panel);
}

static long cost_of_text(const struct panel *panel, int tty, const char *characters)
{
	cycles_start(panel);
	dprintf(tty, "%s", characters);
	expect_glass(panel, console_picture(panel, tty));
	return cycles_spent(panel);
}

TEST(full_frame, REFERENCE)
{
	begin(panel);
	CHECK_RANGE(cost_of(panel, picture_noise(panel)), 900, 1050);
}

TEST(same_frame_again, .panels = "family|wiring", .debug_panels = "sed1575-spi")
{
	CHECK_EQ(cost_of(panel, begin(panel)), 0);
}

TEST(one_digit, REFERENCE)
{
	struct picture *picture = begin(panel);

	step("inside a page");
	picture_invert(picture, (struct area){ 61, 24, 6, 8 });
	CHECK_RANGE(cost_of(panel, picture), 6, 9);
	step("across two pages");
	picture_invert(picture, (struct area){ 29, 43, 6, 8 });
	CHECK_RANGE(cost_of(panel, picture), 12, 20);
}

TEST(two_corners, REFERENCE)
{
	struct picture *picture = begin(panel);

	picture_invert(picture, (struct area){ 0, 0, 8, 8 });
	picture_invert(picture, (struct area){ 120, 56, 8, 8 });
	CHECK_RANGE(cost_of(panel, picture), 16, 24);
}

TEST(typed_character, REFERENCE)
{
	int tty;

	begin(panel);
	tty = console_attach(panel);
	CHECK_RANGE(cost_of_text(panel, tty, "\033[4;7H*"), 1, 11);
	CHECK_RANGE(cost_of_text(panel, tty, "M"), 1, 11);
}

TEST(console_scrolls, REFERENCE)
{
	int tty;

	begin(panel);
	tty = console_attach(panel);
	/* Ten lines take the start line once round the RAM. */
	for (int line = 0; line < 8 + 10; line++) {
		step("line %d", line);
		cost_of_text(panel, tty, text("%08x%07x", random_u32(), random_u32() >> 4));
		CHECK_RANGE(cost_of_text(panel, tty, "\n"), line >= 7, 150);
	}
}

TEST(chart_scrolls_by_a_dot, REFERENCE)
{
	struct picture *picture = begin(panel);

	for (int round = 0; round < 12; round++) {
		step("dot %d", round);
		picture_scroll(picture, round < 10 ? 1 : -1);
		CHECK_RANGE(cost_of(panel, picture), 1, 150);
	}
}

/* A move by up to a page changes two pages of RAM, and perhaps the margin and the indicator's. */
TEST(start_line_follows, .panels = "scrolls|four-1520", .debug_panels = "offset-1520|duty-49")
{
	static const int moves[] = { 8, 1, -3, -8, 5, 8, 8 };
	struct picture *picture = begin(panel);
	int moved = 0;

	for (unsigned int i = 0; i < ARRAY_SIZE(moves); i++) {
		long before = emulator_register(panel, 0, "start_line");

		step("move %u, by %d", i, moves[i]);
		picture_scroll(picture, moves[i]);
		CHECK_RANGE(cost_of(panel, picture), 1, 4 * (panel->width + 4 * 4));
		moved += emulator_register(panel, 0, "start_line") != before;
		CHECK_EQ(emulator_state(panel, "spare_driven"), 0);
	}
	CHECK_RANGE(moved, 2, ARRAY_SIZE(moves));

	step("drawing on a moved picture");
	picture_invert(picture, random_area(picture));
	cost_of(panel, picture);
}

/* Thirty bytes, and one address where scanning across would take thirty. */
TEST(tall_change_scans_down, .panels = "sed1590-80")
{
	struct picture *picture = begin(panel);

	picture_invert(picture, (struct area){ 77, 0, 1, 240 });
	CHECK_RANGE(cost_of(panel, picture), 30, 30 + 7);
}

TEST(small_change_on_large_glass, .panels = "largest", .stock_only = true)
{
	struct picture *picture = begin(panel);

	picture_invert(picture, (struct area){ 477, 120, 6, 8 });
	CHECK_RANGE(cost_of(panel, picture), 6, 6 + 7);
}
