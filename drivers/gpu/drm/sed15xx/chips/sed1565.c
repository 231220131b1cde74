// SPDX-License-Identifier: GPL-2.0
/* SED1565 and its descendants, the ST7565 and NT7534. */

#include <linux/export.h>

#include "common.h"

/* The ST7565's alone: on the other two this is a test command. */
#define CMD_BOOSTER	0xf8

#define BOOSTER		BIT(2)
#define SUPPLY_STEP_MS	50

/*
 * Inferred, for want of a data sheet: the parallel figures are those of the
 * SED1575 at its lowest voltage, and the clock is what modules are run at.
 */
static const struct sed15xx_timing sed1565_timings[] = {
	{
		.cycle_ns = 800, .idle_ns = 120, .pulse_ns = 120, .hold_ns = 30,
		.read_pulse_ns = 280, .read_release_ns = 200,
		.serial_hz = 4000000, .serial_setup_ns = 250, .serial_hold_ns = 250,
	},
};

/*
 * The vendor of the ST7565R modules follows "indicator off" with a zero. A chip
 * that expects no second byte takes it for a column address, which is harmless.
 */
static int sed1565_setup(struct sed15xx_chips *chips, unsigned int chip)
{
	unsigned int booster = sed15xx_setting(chips, SED15XX_BOOSTER_RATIO);

	return sed15xx_recover(chips, chip) ?: sed15xx_set_drive(chips, chip) ?:
	       sed15xx_send(chips, chip, SED15XX_IF(booster, CMD_BOOSTER),
			    SED15XX_IF(booster, booster > 4), CMD_INDICATOR(false), 0,
			    CMD_INVERSE(chips->inverse),
			    CMD_RATIO(sed15xx_setting(chips, SED15XX_RESISTOR_RATIO))) ?:
	       sed15xx_set_volume(chips, chip);
}

/* From cold the circuits start one by one, the booster first. */
static int sed1565_wake(struct sed15xx_chips *chips, unsigned int chip)
{
	u8 circuits = sed15xx_supply_circuits(chips), running = 0;
	int err;

	err = sed15xx_send(chips, chip, CMD_ALL_ON(false));
	if (err || chips->awake || !circuits)
		return err ?: sed15xx_send(chips, chip, CMD_SUPPLY(circuits));

	for (u8 circuit = BOOSTER; circuit; circuit >>= 1) {
		if (!(circuits & circuit))
			continue;
		if (running)
			sed15xx_sleep_ms(SUPPLY_STEP_MS);
		running |= circuit;
		err = sed15xx_send(chips, chip, CMD_SUPPLY(running));
		if (err)
			return err;
	}

	return 0;
}

/* All dots on with the display off is power save. Waking then steps the supply from nothing. */
static int sed1565_sleep(struct sed15xx_chips *chips, unsigned int chip)
{
	return sed15xx_send(chips, chip, CMD_ALL_ON(true), CMD_SUPPLY(0));
}

static const struct sed15xx_family sed1565_family = {
	.addressing = { .encode = sed15xx_encode_nibbles },
	.timings = sed1565_timings,
	.ram_columns = 132,
	.ram_lines = 64,
	.frame_hz = 60,
	.has_indicator_row = true,
	.has_segment_reverse = true,
	.has_readable_ram = true,
	.reset_shorts_lcd_supply = true,
	.soft_reset = sed15xx_recover_and_reset,
	.setup = sed1565_setup,
	.wake = sed1565_wake,
	.show = sed15xx_display_on,
	.hide = sed15xx_recover_and_hide,
	.sleep = sed1565_sleep,
	.set_contrast = sed15xx_set_volume,
	.set_inverse = sed15xx_set_inverse,
	.set_start_line = sed15xx_set_start_line,
	.detect = sed15xx_detect,
	.audit = sed15xx_audit,
};

#define SED1565_COMMON									\
	.family = &sed1565_family,							\
	.width = 128,									\
	.height = 64,									\
	.duties = { .min = 32, .max = 64, .step = 16 },					\
	.has_common_reverse = true,							\
	.segments[0] = { 0, 132 },							\
	.settings[SED15XX_START_LINE] = { .max = 63 },					\
	.settings[SED15XX_MAX_CONTRAST] = { .max = 63, .fallback = 63 },		\
	.settings[SED15XX_BIAS] = { .min = 7, .max = 9, .step = 2, .fallback = 9 },	\
	.settings[SED15XX_RESISTOR_RATIO] = { .max = 7, .fallback = 5 },		\
	.settings[SED15XX_SUPPLY_STAGES] = { .max = 3, .fallback = 3 },			\
	.settings[SED15XX_POWER_OFF_DELAY_MS] = { .max = 5000, .fallback = 100 }

const struct sed15xx_variant sed15xx_sed1565 = {
	SED1565_COMMON,
	.name = "SED1565",
};
EXPORT_SYMBOL_GPL(sed15xx_sed1565);

const struct sed15xx_variant sed15xx_st7565 = {
	SED1565_COMMON,
	.name = "ST7565",
	.settings[SED15XX_BOOSTER_RATIO] = { .min = 2, .max = 5, .fallback = 4 },
};
EXPORT_SYMBOL_GPL(sed15xx_st7565);

const struct sed15xx_variant sed15xx_nt7534 = {
	SED1565_COMMON,
	.name = "NT7534",
};
EXPORT_SYMBOL_GPL(sed15xx_nt7534);
