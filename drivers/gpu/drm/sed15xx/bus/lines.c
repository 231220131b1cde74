// SPDX-License-Identifier: GPL-2.0
/* A panel's GPIO lines as one word. Only those that change are touched. */

#include <linux/bitmap.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/gpio/consumer.h>

#include "../compat.h"
#include "lines.h"

const struct sed15xx_pin_group sed15xx_pin_groups[SED15XX_PIN_GROUPS] = {
	[SED15XX_PINS_DATA]	= { "data", SED15XX_DATA },
	[SED15XX_PINS_DC]	= { "dc", SED15XX_DC },
	[SED15XX_PINS_RW]	= { "rw", SED15XX_RW },
	[SED15XX_PINS_RD]	= { "rd", SED15XX_RDS },
	[SED15XX_PINS_ENABLE]	= { "enable", SED15XX_STROBES },
	[SED15XX_PINS_WR]	= { "wr", SED15XX_STROBES },
	[SED15XX_PINS_SELECT]	= { "select", SED15XX_SELECTS },
	[SED15XX_PINS_RESET]	= { "reset", SED15XX_RESET },
};

void sed15xx_lines_count(struct sed15xx_wiring *wiring, struct device *dev)
{
	for (unsigned int pins = 0; pins < SED15XX_PIN_GROUPS; pins++)
		wiring->count[pins] = max(gpiod_count(dev, sed15xx_pin_groups[pins].name), 0);
}

/* The lines are left as they are, since the chips may have no power yet. */
int sed15xx_lines_claim(struct sed15xx_lines *lines, struct device *dev,
			const struct sed15xx_wiring *wiring)
{
	for (unsigned int pins = 0; pins < SED15XX_PIN_GROUPS; pins++) {
		const struct sed15xx_pin_group *group = &sed15xx_pin_groups[pins];

		for (unsigned int i = 0; i < wiring->count[pins]; i++) {
			unsigned int line = __ffs(group->lines) + i;

			lines->desc[line] = devm_gpiod_get_index(dev, group->name, i, GPIOD_ASIS);
			if (IS_ERR(lines->desc[line]))
				return dev_err_probe(dev, PTR_ERR(lines->desc[line]),
						     "cannot get line %u of %s-gpios\n", i,
						     group->name);
			lines->wired |= BIT(line);
		}
	}

	return 0;
}

/* Whether RES, which must be wired, is asserted by a high level. */
bool sed15xx_lines_reset_is_high(const struct sed15xx_lines *lines)
{
	return !gpiod_is_active_low(lines->desc[__ffs(SED15XX_RESET)]);
}

/* Downwards, so that RES, the selects and the strobes are settled before the data move. */
static int drive(struct sed15xx_lines *lines, u32 mask, u32 levels)
{
	while (mask) {
		unsigned int line = __fls(mask);
		int err;

		lines->outputs |= BIT(line);
		err = gpiod_direction_output(lines->desc[line], !!(levels & BIT(line)));
		if (err)
			return err;
		lines->known |= BIT(line);
		lines->levels = (lines->levels & ~BIT(line)) | (levels & BIT(line));
		mask &= ~BIT(line);
	}

	return 0;
}

/*
 * The first half of sed15xx_lines_set(), which a bus can do while it waits.
 * Lines that float, or that a failure left in doubt, are driven at once.
 */
int sed15xx_lines_prepare(struct sed15xx_lines *lines, struct sed15xx_change *change,
			  u32 mask, u32 levels)
{
	unsigned long values = 0;
	unsigned int count = 0;

	change->mask = mask & lines->known & (levels ^ lines->levels);
	for (u32 left = change->mask; left; left &= left - 1) {
		unsigned int line = __ffs(left);

		values |= (levels >> line & 1) << count;
		change->desc[count++] = lines->desc[line];
	}
	change->values = values;
	change->count = count;

	return drive(lines, mask & lines->wired & ~lines->known, levels);
}
EXPORT_SYMBOL_GPL(sed15xx_lines_prepare);

int sed15xx_lines_apply(struct sed15xx_lines *lines, struct sed15xx_change *change)
{
	int err;

	if (!change->count)
		return 0;

	lines->levels ^= change->mask;
	/* Every other call is for a strobe alone, which an array would make twice as dear. */
	if (change->count == 1)
		err = sed15xx_gpiod_set(change->desc[0], change->values);
	else
		err = gpiod_set_array_value_cansleep(change->count, change->desc, NULL,
						     &change->values);
	if (err)
		lines->known &= ~change->mask;

	return err;
}
EXPORT_SYMBOL_GPL(sed15xx_lines_apply);

/* Drive those lines of @mask that are wired to their bits of @levels. */
int sed15xx_lines_set(struct sed15xx_lines *lines, u32 mask, u32 levels)
{
	struct sed15xx_change change;

	return sed15xx_lines_prepare(lines, &change, mask, levels) ?:
	       sed15xx_lines_apply(lines, &change);
}
EXPORT_SYMBOL_GPL(sed15xx_lines_set);

/* Turn the lines of @mask to inputs: all that will, even if one fails. */
int sed15xx_lines_float(struct sed15xx_lines *lines, u32 mask)
{
	unsigned long driving = mask & lines->outputs;
	unsigned int line;
	int first_error = 0;

	lines->known &= ~mask;
	for_each_set_bit(line, &driving, SED15XX_LINES) {
		int err = gpiod_direction_input(lines->desc[line]);

		if (!err)
			lines->outputs &= ~BIT(line);
		first_error = first_error ?: err;
	}

	return first_error;
}
EXPORT_SYMBOL_GPL(sed15xx_lines_float);

int sed15xx_lines_get_data(struct sed15xx_lines *lines, u8 *byte)
{
	unsigned long values = 0;
	int err = gpiod_get_array_value_cansleep(BITS_PER_BYTE, lines->desc, NULL, &values);

	*byte = values;

	return err;
}
EXPORT_SYMBOL_GPL(sed15xx_lines_get_data);
