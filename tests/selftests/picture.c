// SPDX-License-Identifier: GPL-2.0
/* Every panel shows, dot for dot, what is written to its framebuffer. */
#include "selftest.h"

static void draw_and_expect(const struct panel *panel, const struct picture *picture)
{
	fb_draw(panel, picture);
	expect_glass(panel, picture);
}

/* Glass that is not there may be on another module with the same chip, so it stays undriven. */
static void check_margins(const struct panel *panel)
{
	CHECK_EQ(emulator_state(panel, "spare_driven"), 0);
	CHECK_EQ(emulator_state(panel, "icons_driven"), 0);
}

/* Change a few dots either side of each chip's edge, and at the ends of the glass. */
static void cross_chip_edges(const struct panel *panel, struct picture *picture)
{
	char *segments = panel_fact(panel, "glass.segments");
	int edge = 0, first, last, used;

	while (sscanf(segments, "%d %d%n", &first, &last, &used) == 2) {
		/* The SED1590's chips share one run of segments, 160 to each. */
		int width = abs(last - first) + 1;
		int stride = panel_is(panel, "family1590") ? 160 : width;

		for (int x = edge + stride; x <= edge + width && x < panel->width; x += stride) {
			step("across the edge at %d", x);
			picture_invert(picture, (struct area){ x - 1, 5, 2, 7 });
			draw_and_expect(panel, picture);
		}
		edge += width;
		segments += used;
	}
}

TEST(dot_for_dot, .panels = "picture", .debug_panels = "family|wiring|awkward")
{
	struct picture *picture;

	step("after the probe");
	CHECK(EVENTUALLY(emulator_state(panel, "lit")), "the panel never lights");
	expect_first_lit(panel, picture_dark(panel));

	step("border");
	draw_and_expect(panel, picture_border(panel));
	check_margins(panel);

	step("noise");
	picture = show_noise(panel);
	if (!panel->rotation)
		cross_chip_edges(panel, picture);

	step("opposite corners");
	picture_invert(picture, (struct area){ 0, 0, 1, 1 });
	picture_invert(picture, (struct area){ panel->width - 1, panel->height - 1, 1, 1 });
	draw_and_expect(panel, picture);

	step("inverted");
	panel->inverted = !panel->inverted;
	attr_write(panel, "invert", "%d", panel->inverted);
	expect_glass(panel, picture);
	check_margins(panel);
}
