// SPDX-License-Identifier: GPL-2.0
/* Contrast is one value behind two files, and never passes its ceiling. */
#include <poll.h>
#include <sys/param.h>

#include "states.h"

static const char *const setters[] = { "contrast", BRIGHTNESS };
static const char *const getters[] = { "contrast", "backlight/*/actual_brightness", BRIGHTNESS };

static void expect_contrast(const struct panel *panel, int value)
{
	expect_register(panel, "volume", value);
	for (unsigned int i = 0; i < ARRAY_SIZE(getters); i++)
		CHECK_EQ(attr_number(panel, getters[i]), value);
}

static void expect_ceiling(const struct panel *panel, int ceiling)
{
	CHECK_EQ(attr_number(panel, "max_contrast"), ceiling);
	CHECK_EQ(attr_number(panel, "backlight/*/max_brightness"), ceiling);
	attr_write(panel, "contrast", "%d", ceiling);
	for (unsigned int i = 0; i < ARRAY_SIZE(setters); i++)
		CHECK_EQ(attr_try_write(panel, setters[i], "%d", ceiling + 1), -EINVAL);
	expect_contrast(panel, ceiling);
}

TEST(every_value, .panels = "switched|ceiling !family1520", .debug_panels = "ceiling")
{
	int steps = panel_is(panel, "family1560|family1590") ? 32 : 64;
	int ceiling = panel_number(panel, "properties.epson,max-contrast", steps - 1);
	struct picture *picture = show_noise(panel);

	expect_contrast(panel, panel_number(panel, "properties.epson,contrast",
					    MIN(steps / 2, ceiling)));
	for (int value = 0; value <= ceiling; value++) {
		step("%d through %s", value, setters[value % 2]);
		attr_write(panel, setters[value % 2], "%d\n", value);
		expect_contrast(panel, value);
	}
	expect_ceiling(panel, ceiling);
	expect_glass_now(panel, picture);
}

TEST(rated_voltage, .panels = "rated")
{
	int rating = panel_number(panel, "facts.millivolts", 0);
	int ceiling = 63;

	/* Ask the chip which is the highest volume that it can bear. */
	expect_state(panel, ON);
	do {
		emulator_control(panel, "set 0 volume %d", ceiling);
	} while (emulator_register(panel, 0, "lcd_millivolts") > rating && ceiling--);
	attr_write(panel, "contrast", "0");
	expect_ceiling(panel, ceiling);
}

static bool was_notified(struct pollfd *file)
{
	char value[16];
	bool notified = MUST(poll(file, 1, 500)) && file->revents & POLLPRI;

	MUST(pread(file->fd, value, sizeof(value), 0));
	return notified;
}

TEST(notification, .panels = "heal !family1520", .debug_panels = "family1575")
{
	for (int i = 0; i < 4; i++) {
		char *path = file_find(text("%s/%s", panel->sysfs, getters[i / 2]));
		struct pollfd file = { MUST(open(path, O_RDONLY)), POLLPRI };

		step("writing %s, watching %s", setters[i % 2], getters[i / 2]);
		was_notified(&file);
		CHECK(!was_notified(&file), "a notification with no change");
		attr_write(panel, setters[i % 2], "%d", i);
		CHECK(was_notified(&file), "no notification");
	}
}

TEST(another_framebuffer_blanks, .panels = "heal !family1520", .debug_panels = "family1575")
{
	struct panel *other = panel_find("bare-1565");
	struct picture *picture = show_noise(panel);

	panel_plug(other);
	panel_bind(other);
	attr_write(panel, "contrast", "7");
	cycles_start(panel);
	/* The backlight core only counts a framebuffer that it has seen unblank. */
	for (int i = 0; i < 2; i++) {
		fb_blank(other, FB_BLANK_UNBLANK);
		fb_blank(other, FB_BLANK_POWERDOWN);
		expect_state(other, SLEEP);
	}
	CHECK_EQ(cycles_spent(panel), 0);
	expect_state(panel, ON);
	expect_contrast(panel, 7);
	expect_glass_now(panel, picture);
}
