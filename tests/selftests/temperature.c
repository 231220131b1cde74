// SPDX-License-Identifier: GPL-2.0
/* Contrast follows the curve of the "thermal" panels around the user's setting. */
#include "states.h"

#define INTERVAL_MS	1000

static void expect_volume_at(const struct panel *panel, int millidegrees, int volume)
{
	step("at %d", millidegrees);
	emulator_control(panel, "temperature %d", millidegrees);
	sleep_ms(INTERVAL_MS * 5 / 4);
	CHECK_EQ(emulator_register(panel, 0, "volume"), volume);
}

TEST(follows_the_curve, .panels = "thermal", .debug_panels = "family1575")
{
	static const struct {
		int setting, millidegrees, volume;
	} steps[] = {
		{ 16, 25000, 16 }, { 16, 0, 22 }, { 16, -20000, 28 }, { 16, 70000, 8 },
		/* Rounded to the nearest step, on both slopes. */
		{ 16, 11000, 19 }, { 16, 15500, 17 }, { 16, 43000, 13 }, { 16, 47000, 13 },
		/* Flat beyond the ends, however far. */
		{ 16, -40000, 28 }, { 16, 2147483647, 8 }, { 16, -2147483647, 28 },
		/* Held between zero and the ceiling. */
		{ 25, -20000, 30 }, { 3, 70000, 0 }, { 10, 70000, 2 },
		/* Within the hysteresis of the last reading that counted, and then past it. */
		{ 16, 10000, 19 }, { 16, 13000, 19 }, { 16, 7000, 19 }, { 16, 12000, 19 },
		{ 16, 13001, 18 },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(steps); i++) {
		if (!i || steps[i].setting != steps[i - 1].setting)
			attr_write(panel, "contrast", "%d", steps[i].setting);
		expect_volume_at(panel, steps[i].millidegrees, steps[i].volume);
		CHECK_EQ(attr_number(panel, "contrast"), steps[i].setting);
		CHECK_EQ(attr_number(panel, BRIGHTNESS), steps[i].setting);
	}
}

TEST(sensor_fails, .panels = "thermal", .debug_panels = "family1575")
{
	log_allow("temperature");
	expect_volume_at(panel, 0, 22);
	emulator_control(panel, "fail thermometer 1 1000");
	for (int i = 0; i < 20; i++)
		expect_volume_at(panel, 70000, 22);
	CHECK_RANGE(log_count("temperature"), 0, 1);
	attr_write(panel, "contrast", "10");
	expect_register(panel, "volume", 16);
	emulator_control(panel, "fail thermometer 0 0");
	expect_volume_at(panel, 70000, 2);
}

TEST(sensor_fails_from_the_start, .panels = "thermal family1575", .unbound = true)
{
	log_allow("temperature");
	emulator_control(panel, "fail thermometer 1 1000");
	panel_bind(panel);
	expect_volume_at(panel, 0, 16);
	emulator_control(panel, "fail thermometer 0 0");
	expect_volume_at(panel, 0, 22);
}

TEST(cools_while_dark, .panels = "thermal", .debug_panels = "family1575")
{
	for (enum state state = ON; state < STATES; state = next_state(panel, state)) {
		if (state == ON)
			continue;
		expect_volume_at(panel, 25000, 16);
		enter_state(panel, state);
		cycles_start(panel);
		emulator_control(panel, "temperature -20000");
		sleep_ms(3 * INTERVAL_MS);
		CHECK_EQ(cycles_spent(panel), 0);
		enter_state(panel, ON);
		CHECK_EQ(emulator_register(panel, 0, "volume"), 28);
	}
	suspend_guest();
	expect_volume_at(panel, 70000, 8);
}
